// Package termtest is the far end of a terminal connection, for tests: it types,
// and reads the screen that the output makes.
package termtest

import (
	"flag"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
)

// Patience is how long to wait for anything. It is long, for a loaded machine.
const Patience = 30 * time.Second

// Overlap is for TestMain. Tests at a terminal mostly wait, so it lets more of them run
// at once than there are cores, unless -parallel says otherwise.
func Overlap() {
	_ = flag.Set("test.parallel", strconv.Itoa(max(runtime.GOMAXPROCS(0), 8)))
}

// Keys that are not characters.
const (
	Escape = "\x1b"
	CtrlC  = "\x03"
	CtrlP  = "\x10"
	CtrlQ  = "\x11"
	Up     = "\x1b[A"
	Down   = "\x1b[B"
	Right  = "\x1b[C"
	End    = "\x1b[F"
	PgUp   = "\x1b[5~"
	PgDn   = "\x1b[6~"
	F1     = "\x1bOP"
	F11    = "\x1b[23~"
	F12    = "\x1b[24~"
)

// Terminal is an emulated terminal.
type Terminal struct {
	tb       testing.TB
	keyboard io.Writer
	changed  chan struct{}
	stall    sync.Mutex

	mu       sync.Mutex
	screen   *vt.Emulator
	modes    map[ansi.Mode]bool
	received int
	keyFlags []int // the stack of kitty's keyboard protocol, if it has one
}

// New returns a terminal that types into a connection, and shows what comes out of it.
func New(tb testing.TB, connection io.ReadWriter, width, height int) *Terminal {
	tb.Helper()
	t := &Terminal{
		tb: tb, keyboard: connection, changed: make(chan struct{}, 1),
		screen: vt.NewEmulator(width, height), modes: map[ansi.Mode]bool{},
	}
	t.screen.SetScrollbackSize(1)
	t.screen.SetCallbacks(vt.Callbacks{
		EnableMode:  func(mode ansi.Mode) { t.modes[mode] = true },
		DisableMode: func(mode ansi.Mode) { t.modes[mode] = false },
	})
	go func() { _, _ = io.Copy(t, connection) }()
	return t
}

// SupportReleases gives the terminal kitty's keyboard protocol, as far as keeping and
// reporting its flags. The test sends the keys.
func (t *Terminal) SupportReleases() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.keyFlags = []int{0}
	t.screen.RegisterCsiHandler(ansi.Command('>', 0, 'u'), func(params ansi.Params) bool {
		flags, _, _ := params.Param(0, 0)
		t.keyFlags = append(t.keyFlags, flags)
		return true
	})
	t.screen.RegisterCsiHandler(ansi.Command('<', 0, 'u'), func(ansi.Params) bool {
		t.keyFlags = t.keyFlags[:max(len(t.keyFlags)-1, 1)]
		return true
	})
	t.screen.RegisterCsiHandler(ansi.Command('?', 0, 'u'), func(ansi.Params) bool {
		_, _ = fmt.Fprintf(t.keyboard, "\x1b[?%du", t.keyFlags[len(t.keyFlags)-1])
		return true
	})
}

// KeyFlags returns the flags of that protocol that the program has switched on.
func (t *Terminal) KeyFlags() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	if len(t.keyFlags) == 0 {
		return 0
	}
	return t.keyFlags[len(t.keyFlags)-1]
}

// WantsReleases reports whether they include the one for keys coming up.
func (t *Terminal) WantsReleases() bool { return t.KeyFlags()&2 != 0 }

// Write shows output.
func (t *Terminal) Write(output []byte) (int, error) {
	t.stall.Lock()
	defer t.stall.Unlock()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.received += len(output)
	select {
	case t.changed <- struct{}{}:
	default:
	}
	return t.screen.Write(output)
}

// Stall stops taking output until the function returned is called.
func (t *Terminal) Stall() (resume func()) {
	t.stall.Lock()
	return sync.OnceFunc(t.stall.Unlock)
}

// Received returns the number of bytes shown so far.
func (t *Terminal) Received() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.received
}

// Resize changes the size of the screen. It does not tell the program.
func (t *Terminal) Resize(width, height int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.screen.Resize(width, height)
}

// String returns the text on the screen.
func (t *Terminal) String() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.screen.String()
}

// Restored reports whether the modes that a full-screen program sets are as a shell
// expects them.
func (t *Terminal) Restored() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	wraps, wasSet := t.modes[ansi.ModeAutoWrap]
	return !t.screen.IsAltScreen() && !t.screen.CursorHidden() && (wraps || !wasSet) && len(t.keyFlags) <= 1 &&
		!t.modes[ansi.ModeBracketedPaste] && !t.modes[ansi.ModeMouseNormal] && !t.modes[ansi.ModeMouseExtSgr]
}

// Type sends keys, all in one write.
func (t *Terminal) Type(keys string) {
	t.tb.Helper()
	if _, err := io.WriteString(t.keyboard, keys); err != nil {
		t.tb.Fatal(err)
	}
}

// Alt sends a character with Alt, in the form that no delay can split or merge.
func (t *Terminal) Alt(char rune) {
	t.tb.Helper()
	t.Type(fmt.Sprintf("\x1b[%d;3u", char))
}

// Paste sends text as a bracketed paste.
func (t *Terminal) Paste(text string) {
	t.tb.Helper()
	t.Type(ansi.BracketedPasteStart + text + ansi.BracketedPasteEnd)
}

// Click waits for some text, and clicks on its first character.
func (t *Terminal) Click(text string) {
	t.tb.Helper()
	t.mouse(text, "\x1b[<0;%[1]d;%[2]dM\x1b[<0;%[1]d;%[2]dm")
}

// WheelUp waits for some text, and turns the wheel over it.
func (t *Terminal) WheelUp(text string) {
	t.tb.Helper()
	t.mouse(text, "\x1b[<64;%d;%dM")
}

func (t *Terminal) mouse(text, report string) {
	t.tb.Helper()
	before, _, _ := strings.Cut(t.Expect(text), text)
	lines := strings.Split(before, "\n")
	t.Type(fmt.Sprintf(report, ansi.StringWidth(lines[len(lines)-1])+1, len(lines)))
}

// Expect waits until the screen has all the texts at once, and returns it.
func (t *Terminal) Expect(texts ...string) (screen string) {
	t.tb.Helper()
	t.Await(fmt.Sprintf("%q", texts), func() bool {
		screen = t.String()
		return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(screen, text) })
	})
	return screen
}

// ExpectNo waits until some text is not on the screen.
func (t *Terminal) ExpectNo(text string) {
	t.tb.Helper()
	t.Await(fmt.Sprintf("%q to go", text), func() bool { return !strings.Contains(t.String(), text) })
}

// Await waits for a condition, or ends the test with a picture of the screen.
func (t *Terminal) Await(what string, condition func() bool) {
	t.tb.Helper()
	for began := time.Now(); !condition(); {
		if time.Since(began) > Patience {
			t.tb.Fatalf("waited in vain for %s:\n%s", what, t)
		}
		select {
		case <-t.changed:
		case <-time.After(20 * time.Millisecond):
		}
	}
}
