//go:build unix

package cli

import (
	"regexp"
	"strings"
	"testing"

	"minib/emu/internal/ui/terminal/termtest"
)

func TestTheSidePanelIsOpenAndLive(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Expect("PC ", "Slot 8", "wait_for_input", "Memory", " MHz")
	cycles := regexp.MustCompile(`Cycles \S+`)
	first := cycles.FindString(u.String())
	u.Await("the cycles to be counted", func() bool { return cycles.FindString(u.String()) != first })

	u.Type("answer=6*7\r")
	u.Alt('.')
	u.Expect("ANSWER = 42")
	u.Click("PS/2")
	u.ExpectNo("ANSWER = 42")
	u.Click("BASIC Stack")
	u.Alt(',')
	u.Expect("Memory")
	u.Alt('v')
	u.ExpectNo("Memory")
}

func TestABreakpointOpensTheCommandLine(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Paste("10 FOR I%=1 TO 2\n20 PRINT \"pass \";I%\n30 NEXT\n")
	u.Alt('d')
	u.Type("brea\tline 20\rcontinue\rrun\r")
	u.Expect("Debugger: Breakpoint 1", "Alt-P Run")
	u.Alt('s')
	u.Expect("pass 1", "Line 30")
	u.Alt('b')
	u.Expect("Line 20", "I% = 1", "Debugger: Stepped back")
	u.Alt('p')
	u.Expect("Line 20", "I% = 2", "Debugger: Breakpoint 1")

	u.Type("nonsense\r")
	u.Expect("! ")
	u.Type("print 6*7\r" + termtest.Up + "*10\r")
	u.Expect("› print 6*7*10", " 420")
	u.Type("delete 1\rc\r")
	u.Expect("pass 2")
	u.Type("print 5*5\r")
	u.Expect("        25")
}

func TestKeysWaitThroughAPauseAndAStepBack(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Type("print 6")
	u.Alt('p')
	u.Type("back 300\r")
	u.Expect("Stepped back")
	u.Type(termtest.CtrlC + "*7\r")
	u.Expect("Paused: Alt-P")
	u.Alt('p')
	u.Expect(">PRINT 6*7", "        42")
}

func TestAltDLeavesOpenTheCommandLineThatAStopOpened(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Alt('p')
	registers := regexp.MustCompile(`A=\w\w X=\w\w Y=\w\w `) // their values depend on the moment
	u.Await("the registers, not wrapped", func() bool { return registers.MatchString(u.Expect("Debugger: Paused")) })
	u.Alt('d')
	u.Type("print 6*7\r")
	u.Expect("42 (&2A)")
	u.Type("c\rprint 5*5\r")
	u.Expect("Transcript", "\n >PRINT 5*5")
}

func TestAMachineThatHasGoneBackIsNotSavedWithLaterFiles(t *testing.T) {
	t.Parallel()
	state := t.TempDir()
	u := sitAt(t, "--state", state)
	u.Paste("10 K%=1\n20 F%=OPENOUT \"data\"\n30 K%=42:PRINT \"<do\"+\"ne>\"\nRUN\n")
	u.Expect("<done>")
	u.Alt('d')
	u.Type("break line 20\rreverse\r")
	u.Expect("Debugger: Breakpoint 1")
	u.Alt('w')
	u.Type("past\r")
	u.Expect("Not saved")
	u.Type(termtest.CtrlQ)
	u.expectTidyExit(0)
	if got := minib(t, state, "PRINT K%+1\n", "run", "--state", state, "--resume"); !strings.HasSuffix(got.stdout, "  43\n>") {
		t.Errorf("resumed: %+v", got)
	}
}

func TestATraceIsFollowedBesideTheTranscript(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Alt('d')
	u.Type("trace oswrch\rcontinue\rvdu 12,65,66,67,68,69,70,71,72:a=get\r")
	u.Expect("\n ABCDEFGH", "Alt-D to type here", "OSWRCH 72 'H'")
}

func TestARegisterAndAByteAreEditedInThePanel(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Paste("!&900=&60EAEA:CLS\n")
	u.Alt('d')
	u.Type("break &901\rcontinue\rprint ~usr(&900) and &ff\r")
	u.Expect("Debugger: Breakpoint 1")
	u.Alt('=')
	u.Type(termtest.Right + "4f")
	u.Expect("A 4F")
	u.Type("\x07" + "70\r" + "c0de") // Ctrl-G
	u.Expect("0070 C0 DE")
	u.Alt('p')
	u.Type("print ~!&70 and &ffff\r")
	u.Expect("        4F", "      DEC0")
}
