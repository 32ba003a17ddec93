package live

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"minib/emu/internal/board"
	"minib/emu/internal/debug"
	"minib/emu/internal/host/state"
	"minib/kbd"
	"minib/osrom"
)

const (
	ms      = time.Millisecond
	escape  = "\x1b"
	pangram = `THE QUICK "BROWN" FOX; JUMPS@OVER 1000 LAZY DOGS!!`
)

// bench runs a machine against a host clock of its own, which keeps perfect time.
type bench struct {
	*testing.T
	*machine
	clock time.Time
	speed int
}

func newBench(t *testing.T, config board.Config, program ...string) *bench {
	t.Helper()
	b, err := board.New(config)
	if err != nil {
		t.Fatal(err)
	}
	bench := &bench{t, newMachine(b, debug.New(b), new(state.Keeper), 1), time.Unix(1e9, 0), 1}
	for _, line := range program {
		bench.keys.paste(line + "\r")
	}
	bench.wait(400 * ms)
	for bench.keys.waiting() {
		bench.wait(100 * ms)
	}
	bench.wait(100 * ms)
	bench.transcript = scrollback{}
	return bench
}

func (b *bench) wait(d time.Duration) {
	for end := b.clock.Add(d); b.clock.Before(end); b.clock = b.clock.Add(ms) {
		for until := b.CPU.Cycles + uint64(b.speed)*millisecond; b.CPU.Cycles < until; {
			b.keys.serve(b.clock)
			b.keys.serve(b.clock) // as the real loop does, either side of a nap
			b.step(until)
		}
	}
}

// strike types text as a terminal would report it, with a gap after each key.
func (b *bench) strike(text string, gap time.Duration) {
	for _, char := range text {
		stroke, _ := kbd.StrokeFor(char, false)
		if stroke.Key == kbd.KeyEscape {
			b.interrupt()
		}
		b.keys.strike(stroke, b.clock)
		b.wait(gap)
	}
}

// expect waits up to ten seconds for some output.
func (b *bench) expect(want string) {
	b.Helper()
	for range 100 {
		b.wait(100 * ms)
		if strings.Contains(b.transcript.text().String(), want) {
			return
		}
	}
	b.Fatalf("no %q in:\n%s", want, b.transcript.text())
}

func TestNoKeyIsLostOrDoubled(t *testing.T) {
	for name, program := range map[string]string{
		"at a prompt":              `INPUT LINE A$`,
		"with a hasty auto-repeat": `OSCLI "FX11,3":OSCLI "FX12,1":INPUT LINE A$`,
		"with the hastiest":        `OSCLI "FX11,1":OSCLI "FX12,1":INPUT LINE A$`,
		"with that, while busy":    `OSCLI "FX11,1":OSCLI "FX12,1":T=TIME+100:REPEAT UNTIL TIME>T:INPUT LINE A$`,
		"with interrupts off":      `P%=&900:[OPT 0:SEI:LDA #4:.L DEX:BNE L:DEY:BNE L:SEC:SBC #1:BNE L:CLI:RTS:]:FOR I=1 TO 3:CALL &900:NEXT:INPUT LINE A$`,
		"while busy":               `T=TIME+300:REPEAT UNTIL TIME>T:INPUT LINE A$`,
		"while printing":           `FOR I=1 TO 150:PRINT I:NEXT:INPUT LINE A$`,
		"in an INKEY(0) loop":      `A$="":REPEAT K$=INKEY$(0):A$=A$+K$:UNTIL K$=CHR$13`,
		"in one that scans too":    `A$="":REPEAT K$=INKEY$(0):A$=A$+K$:S=INKEY(-1):UNTIL K$=CHR$13`,
	} {
		for _, gap := range []time.Duration{0, 3 * ms, 40 * ms} {
			t.Run(fmt.Sprint(name, "/", gap), func(t *testing.T) {
				b := newBench(t, board.Config{}, program+`:PRINT "<";A$;">"`)
				b.strike(pangram+"\r", gap)
				b.expect("<" + pangram)
			})
		}
	}
}

func TestCapsLock(t *testing.T) {
	b := newBench(t, board.Config{})
	b.strike("pP", 0)
	b.keys.strike(kbd.Stroke{Key: kbd.KeyCapsLock}, b.clock)
	b.strike("pP", 0)
	b.keys.strike(kbd.Stroke{Key: kbd.KeyCapsLock}, b.clock)
	b.keys.paste("pP")
	b.strike("p", 0)
	b.expect("PPpPpPP")
}

// game prints each change in the state of the Z key.
const game = `W=0:REPEAT D=INKEY(-98):IF D=W UNTIL 0 ELSE W=D:PRINT MID$("downup",1-4*(D=0),4):UNTIL 0`

func TestAKeyStaysDownForAGameWhileTheTerminalRepeatsIt(t *testing.T) {
	for _, speed := range []int{1, 8} {
		b := newBench(t, board.Config{}, game)
		b.speed = speed
		b.strike(strings.Repeat("z", 30), 33*ms)
		if got := b.transcript.text().String(); got != "down\n" {
			t.Errorf("speed %d, held: %q", speed, got)
		}
		b.wait(2 * repeatGap)
		if got := b.transcript.text().String(); got != "down\nup\n" {
			t.Errorf("speed %d, let go: %q", speed, got)
		}
	}
}

func TestAKeyStaysDownUntilItIsReleased(t *testing.T) {
	b := newBench(t, board.Config{}, game)
	b.keys.keyDown(kbd.Stroke{Key: kbd.KeyZ})
	b.strike("x", 2*time.Second)
	if got := b.transcript.text().String(); got != "down\n" {
		t.Errorf("held: %q", got)
	}
	b.keys.keyUp(kbd.KeyZ)
	b.wait(100 * ms)
	b.keys.keyDown(kbd.Stroke{Key: kbd.KeyZ})
	b.keys.keyUp(kbd.KeyZ)
	b.expect("down\nup\ndown\nup\n")
}

func TestADriverThatPollsWithInterruptsOffGetsKeys(t *testing.T) {
	b := newBench(t, board.Config{}, `P%=&900:[OPT 0:SEI:LDA #2:STA &FE6D:.L BIT &FE6D:BEQ L:CLI:RTS:]:T=TIME+9:REPEAT UNTIL TIME>T:CALL &900:PRINT "heard"`)
	b.wait(time.Second)
	if got := b.transcript.text().String(); got != "" {
		t.Fatalf("before the key: %q", got)
	}
	b.strike("x", 0)
	b.expect("heard")
}

func TestAGameSeesEveryTapThoughItReadsNoCharacters(t *testing.T) {
	const taps = 2 * mostUnread
	b := newBench(t, board.Config{}, game)
	b.strike(strings.Repeat("z", taps), 200*ms)
	if got := strings.Count(b.transcript.text().String(), "down\nup\n"); got != taps {
		t.Errorf("saw %d of %d", got, taps)
	}
}

func TestEscapeGetsPastKeysThatAreNotBeingRead(t *testing.T) {
	b := newBench(t, board.Config{}, "REPEAT UNTIL FALSE")
	b.strike(pangram, 30*ms)
	b.strike(escape, 0)
	b.strike("PRINT 6*7\r", 0)
	b.expect("Escape\n>PRINT 6*7\n        42")
}

func TestKeysAfterEscapeSurviveItsAcknowledgement(t *testing.T) {
	b := newBench(t, board.Config{}, `A$=STRING$(250,"x"):REPEAT PRINT A$:UNTIL FALSE`)
	b.strike(escape+"PRINT 6*7\r", 0)
	b.expect("        42")
}

func TestEscapeFollowsKeysThatAre(t *testing.T) {
	b := newBench(t, board.Config{})
	b.strike("10 REM KEPT\r"+escape+"LIST\r", 0)
	b.expect("   10 REM KEPT")
}

func TestEscapeCancelsAPaste(t *testing.T) {
	b := newBench(t, board.Config{})
	b.keys.paste(strings.Repeat("A%=A%+1\n", 1000))
	b.wait(500 * ms)
	b.strike(escape+"PRINT A%>0 AND A%<100\r", 0)
	b.expect("-1")
}

func TestOnlyAPasteThatIsBeingReadIsHurried(t *testing.T) {
	b := newBench(t, board.Config{})
	b.keys.paste("REPEAT UNTIL FALSE\nPRINT\n")
	b.wait(10 * ms)
	if !b.keys.hurried() {
		t.Error("not hurried at the prompt")
	}
	b.wait(time.Second)
	if b.keys.hurried() || b.keys.backlog() != len("PRINT\n") {
		t.Errorf("in the loop: hurried is %v, with %d to type", b.keys.hurried(), b.keys.backlog())
	}
}

func TestALatchedKeyStaysDownUnderOthers(t *testing.T) {
	b := newBench(t, board.Config{}, `REPEAT A=GET:T=TIME+30:REPEAT UNTIL TIME>T:PRINT ;INKEY(-1);:UNTIL 0`)
	b.keys.latch(kbd.KeyLeftShift)
	b.strike("!", time.Second)
	b.keys.latch(kbd.KeyLeftShift)
	b.strike("!", time.Second)
	b.expect("-10")
}

func TestARestoredMachineHasNoKeyStuckDown(t *testing.T) {
	b := newBench(t, board.Config{})
	b.Press(kbd.KeyX)
	b.wait(10 * ms)
	b.restarted()
	b.wait(2 * time.Second)
	if b.transcript.text().String() != "X" {
		t.Errorf("got %q", b.transcript.text())
	}
}

func TestKeysAreNotKeptWaitingByALongReplay(t *testing.T) {
	b := newBench(t, board.Config{})
	b.strike("?&70=1\r", 0)
	b.wait(time.Minute)
	present := b.CPU.Cycles
	b.debug("watch &70")
	b.debug("reverse")
	if present-b.CPU.Cycles < board.Cycles(10*time.Second) {
		t.Fatalf("it went back only %d cycles:\n%s", present-b.CPU.Cycles, b.console.text())
	}
	b.strike("PRINT 6*7\r", 0)
	b.debug("delete 1")
	b.debug("continue")
	for caughtUp := false; !caughtUp; {
		caughtUp = b.catchUp(0)
	}
	if b.debugger.Replaying() {
		t.Fatal("it is replaying in real time")
	}
	b.expect("        42")
}

func TestAnOSThatNeverAsksStillGetsKeysAndPastes(t *testing.T) {
	// This is the built-in OS, with its writes to the wait register sent elsewhere.
	deaf := strings.ReplaceAll(string(osrom.Image()), "\x8D\xD2\xFC", "\x8D\xD7\xFC")
	b := newBench(t, board.Config{OS: board.ROM{Image: []byte(deaf)}})
	b.strike("REM "+pangram+"\r", 0)
	b.keys.paste("PRINT \"Pasted\";6*7\n")
	b.expect(pangram + "\n>PRINT \"Pasted\";6*7\nPasted42")
}

// The menu types its commands as a paste, and the next thing chosen may need Escape.
func TestACommandWhoseReturnHasJustBeenPastedIsNotInterrupted(t *testing.T) {
	t.Parallel()
	b := newBench(t, board.Config{})
	b.keys.paste("PRINT 6*7\r")
	for b.keys.waiting() {
		b.wait(ms)
	}
	b.strike(escape, ms)
	b.expect("        42\n>\nEscape")
}
