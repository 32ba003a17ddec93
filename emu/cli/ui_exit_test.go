//go:build unix

package cli

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"minib/emu/internal/ui/terminal/termtest"
)

func TestEveryExitSavesTheSessionAndRestoresTheTerminal(t *testing.T) {
	t.Parallel()
	for name, leave := range map[string]func(*user){
		"Ctrl-Q": func(u *user) { u.Type(termtest.CtrlQ); u.expectTidyExit(0) },
		"the menu": func(u *user) {
			u.Type(termtest.F11)
			u.Expect("Esc closes")
			u.Click("Quit")
			u.expectTidyExit(0)
		},
		"with input waiting": func(u *user) { u.Type(termtest.CtrlQ + strings.Repeat(" \x7f", 1000)); u.expectTidyExit(0) },
		"*QUIT":              func(u *user) { u.Type("*quit 3\r"); u.expectTidyExit(3) },
		"SIGTERM":            func(u *user) { u.signal(syscall.SIGTERM); u.expectTidyExit(143) },
		"SIGINT":             func(u *user) { u.signal(syscall.SIGINT); u.expectTidyExit(130) },
		"SIGQUIT":            func(u *user) { u.signal(syscall.SIGQUIT); u.expectTidyExit(131) },
		"a hang-up":          func(u *user) { u.master.Close(); u.expectStatus(129) },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			state := t.TempDir()
			u := sitAt(t, "--state", state)
			u.Type("k%=6*7:print k%\r")
			u.Expect("        42")
			leave(u)
			if got := minib(t, state, "\x15PRINT K%+1\n", "run", "--state", state, "--resume"); !strings.Contains(got.stdout, "43") {
				t.Errorf("resumed: %+v", got)
			}
		})
	}
}

func TestWhatWasTypedJustBeforeQuittingCanBeResumed(t *testing.T) {
	t.Parallel()
	state := t.TempDir()
	u := sitAt(t, "--state", state)
	u.Type("10 rem kept\r" + termtest.CtrlQ)
	u.expectTidyExit(0)

	u = sitAt(t, "--state", state)
	u.Expect("minib --resume")
	u.Type(termtest.CtrlQ)
	u.expectTidyExit(0)

	u = onTerminal(t, uiCommandIn(t, t.TempDir(), nil, "--state", state, "--resume"), 80, 24)
	u.Expect(">10 REM kept")
	u.Type("list\r")
	u.Expect("   10 REM kept")
}

func TestSuspendingLendsTheTerminalToTheShell(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.signal(syscall.SIGTSTP)
	u.Await("the terminal to be restored", func() bool { return u.Restored() && *u.currentModes() == *u.modes })
	u.Await("it to carry on", func() bool {
		u.signal(syscall.SIGCONT) // the first may come before it has stopped
		return !u.Restored() && strings.Contains(u.String(), "Ctrl-Q Quit")
	})
	u.Paste("PRINT 6*7\n")
	u.Expect("        42")
	u.Type(termtest.CtrlQ)
	u.expectTidyExit(0)
}

func TestNamedSnapshots(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Type("k%=42\r")
	u.choose("save a snap")
	u.Type("my work\r")
	u.Expect("Saved the machine as my work")
	u.Type("k%=0\r")
	u.choose("load a snap")
	u.Expect("Esc closes")
	u.Click("my work")
	u.Expect("Loaded my work")
	u.Type("print k%+1\r")
	u.Expect("        43")
}

func TestANamedSnapshotCanRewriteItsFileOnEveryRun(t *testing.T) {
	t.Parallel()
	dir, state := t.TempDir(), t.TempDir()
	u := sitAt(t, "--dir", dir, "--state", state)
	u.Paste("REPEAT F=OPENOUT\"SCORE\":PRINT#F,TIME:CLOSE#F:PRINT \"Saved\":INPUT A$:UNTIL 0\n")
	u.Expect("\n Saved", "\n ?") // or the snapshot might have that prompt still to print
	u.choose("save a snap")
	u.Type("level\r")
	u.Expect("Saved the machine as level")
	for range 2 {
		if got := minib(t, dir, "\n", "run", "--state", state, "--snapshot", "level"); got.stdout != "\nSaved\n?" {
			t.Errorf("got %+v", got)
		}
	}
}

// floods scrolls for a second of emulated time, saves a file, and carries on.
const floods = "REPEAT PRINT RND:UNTIL TIME>100:*SAVE done 0 +1\nREPEAT PRINT RND:UNTIL 0\n"

func TestAStalledConnectionStopsNeitherTheMachineNorTheKeys(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	u := onTerminal(t, uiCommandIn(t, dir, nil), 132, 43)
	u.Expect("\n BASIC")
	resume := u.Stall()
	defer resume()
	for range 100 { // these fill the connection
		u.Alt('r')
		u.signal(syscall.SIGWINCH)
	}
	u.Paste(floods)
	u.Await("the machine to get on", func() bool {
		_, err := os.Stat(filepath.Join(dir, "done"))
		return err == nil
	})
	u.Type(termtest.CtrlC + "print 6*7\r")
	resume()
	u.Expect(">PRINT 6*7", "Ctrl-Q Quit")
}

func TestAJamIsExplainedAndBreakRecovers(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Type("?&900=2:call &900\r")
	u.Expect("jammed on opcode &02 at &0900")
	u.Type(termtest.F12 + "print 6*7\r")
	u.Expect("        42")
	u.ExpectNo("jammed")
}

func TestAFileIsRunAtOnce(t *testing.T) {
	t.Parallel()
	dir := directory(t, map[string]string{"hello": "#!/usr/bin/env minib\nPRINT 6*7\n"})
	onTerminal(t, uiCommandIn(t, dir, nil, "hello"), 80, 24).Expect("        42", "Ctrl-Q Quit")
	if got, want := minib(t, dir, "", "hello"), (result{stdout: "        42\n"}); got != want {
		t.Errorf("as a script in a pipeline: got %+v, want %+v", got, want)
	}
}

func TestWithNoTerminalItPointsToRun(t *testing.T) {
	t.Parallel()
	if got := minib(t, t.TempDir(), "PRINT 1\n"); got.status != statusUsage || got.stdout != "" || !strings.Contains(got.stderr, "minib run") {
		t.Errorf("got %+v", got)
	}
}
