package tui

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"sync"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"minib/emu/internal/board"
	"minib/emu/internal/debug"
	"minib/emu/internal/host/state"
	"minib/emu/internal/run/live"
	"minib/emu/internal/ui/terminal"
	"minib/emu/internal/ui/terminal/termtest"
)

// pipeTty is a terminal device made of a pipe with no buffer.
type pipeTty struct {
	io.ReadWriteCloser
	mu      sync.Mutex
	size    tcell.WindowSize
	resized func()
}

func (*pipeTty) Start() error { return nil }
func (*pipeTty) Stop() error  { return nil }
func (*pipeTty) Drain() error { return nil }

func (p *pipeTty) NotifyResize(resized func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.resized = resized
}

func (p *pipeTty) WindowSize() (tcell.WindowSize, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.size, nil
}

// user has the whole UI running in this process, where the race detector can see it.
type user struct {
	*termtest.Terminal
	tty  *pipeTty
	term *terminal.Terminal
}

// Keys that termtest lacks. Escape is in the form that no following text can turn into Alt.
const (
	escape       = "\x1b[27u"
	left         = "\x1b[D"
	altLeft      = "\x1b[1;3D"
	altBackspace = "\x1b[127;3u"
	ctrlF        = "\x06"
	ctrlG        = "\x07"
	ctrlR        = "\x12"
	ctrlY        = "\x19"
	ctrlK        = "\x0b"
	ctrlU        = "\x15"
	ctrlW        = "\x17"
	ctrlEnd      = "\x1b[1;5F"
	ctrlZ        = "\x1a"
	backspace    = "\x7f"
)

func TestMain(m *testing.M) {
	os.Setenv("LC_ALL", "C.UTF-8")
	termtest.Overlap()
	m.Run()
}

func sitAt(t *testing.T, width, height int) *user {
	t.Helper()
	return sitWith(t, width, height, Options{})
}

func sitWith(t *testing.T, width, height int, options Options) *user {
	t.Helper()
	near, far := termtest.Pipe()
	u := &user{Terminal: termtest.New(t, far, width, height)}
	u.tty = &pipeTty{ReadWriteCloser: near, size: tcell.WindowSize{Width: width, Height: height}}
	b, err := board.New(board.Config{Dir: t.TempDir()})
	if err == nil {
		u.term, err = terminal.New(u.tty, "xterm-256color")
	}
	if err != nil {
		t.Fatal(err)
	}
	debugger := debug.New(b)
	debugger.Interactive = true
	session := live.New(b, debugger, new(state.Keeper), 1)
	var running sync.WaitGroup
	running.Go(func() { session.Run(t.Context()) })
	running.Go(func() {
		if err := Run(t.Context(), u.term, session, options); err != nil {
			t.Error(err)
		}
	})
	t.Cleanup(func() {
		running.Wait()
		_ = b.Close()
	})
	u.Expect("\n >")
	u.Await("BASIC to start reading", session.AwaitsCommand)
	return u
}

func (u *user) resize(width, height int) {
	u.Resize(width, height)
	u.tty.mu.Lock()
	u.tty.size = tcell.WindowSize{Width: width, Height: height}
	resized := u.tty.resized
	u.tty.mu.Unlock()
	resized()
}

func TestAKeySendsOnlyTheCellsThatItChanges(t *testing.T) {
	t.Parallel()
	u := sitAt(t, 80, 24)
	u.Alt('v')
	u.ExpectNo("Stack")
	u.Type("a")
	u.Expect("\n >A")
	before := u.term.Sent()
	u.Type("b")
	u.Expect("\n >AB")
	if sent := u.term.Sent() - before; sent > 300 {
		t.Errorf("%d bytes", sent)
	}
}

func TestNoOutputPilesUpBehindAStalledTerminal(t *testing.T) {
	t.Parallel()
	u := sitAt(t, 80, 24)
	resume := u.Stall()
	defer resume()
	before := u.term.Sent()
	for range 200 {
		u.Type(termtest.CtrlP)
		u.Alt('r')
		u.resize(80, 24)
	}
	const fewFrames = 40_000
	if queued := u.term.Sent() - before; queued > fewFrames {
		t.Errorf("%d bytes are waiting", queued)
	}
	u.Type("print 6*7\r")
	resume()
	u.Expect("        42")
}

func TestItSurvivesRandomKeysClicksAndResizes(t *testing.T) {
	t.Parallel()
	keys := []string{
		termtest.CtrlP, termtest.CtrlC, termtest.Up, termtest.Down, termtest.Right, termtest.End, termtest.PgUp,
		termtest.PgDn, termtest.F12, "\r", "\r", "\t", "\x7f", " ", "日", "\u0301", "\xff", "\x1b[200~help\nx\x1b[201~",
		ctrlF, ctrlG, ctrlR, ctrlZ, left, escape, "\x1b[101;3u", "\x1b[61;3u", "\x1b[47;3u", "4",
		"\x1b[?27u", "\x1b[?0u", "\x1b[57441;2u", "\x1b[57441;1:3u", "\x1b[122;;122u", "\x1b[1;1:3A",
	}
	u := sitAt(t, 80, 24)
	random := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		switch letter := 'a' + random.Int32N(26); random.IntN(12) {
		case 0:
			u.resize(1+random.IntN(1+random.IntN(180)), 1+random.IntN(1+random.IntN(60)))
		case 1, 2:
			u.Alt(letter)
		case 3, 4:
			button := []int{0, 0, 64, 65}[random.IntN(4)]
			u.Type(fmt.Sprintf("\x1b[<%d;%d;%dM\x1b[<0;%[2]d;%[3]dm", button, 1+random.IntN(80), 1+random.IntN(24)))
		case 5, 6:
			u.Type(string(letter))
		default:
			u.Type(keys[random.IntN(len(keys))])
		}
	}
	u.resize(80, 24)
	u.Alt('r') // closes any dialog
	u.Type(termtest.CtrlP + "no such thing")
	u.Expect(`Look up "no such thing"`, "Ctrl-Q Quit")
}

func TestThrottle(t *testing.T) {
	const ms, frame = time.Millisecond, 3000
	var pace throttle
	start := time.Now()
	if wait := pace.delay(start, false); wait > 0 {
		t.Errorf("the first frame waits %v", wait)
	}
	now, sent := start, 0
	for ; now.Sub(start) < 10*time.Second; sent += frame {
		now = now.Add(max(pace.delay(now, false), ms))
		pace.spend(now, frame)
	}
	if rate := sent / 10; rate < 14_000 || rate > 16_000 {
		t.Errorf("a busy program sends %d bytes a second", rate)
	}
	pace.inputAt = now
	if pace.delay(now, true) > 0 || pace.delay(now, false) <= 0 {
		t.Error("only the echo of a key should go ahead of the rate")
	}
}
