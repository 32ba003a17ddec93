//go:build unix

package cli

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"minib/emu/internal/ui/terminal/termtest"
)

// forever prints "<running>" when it starts, which neither its own echo nor the panel shows.
const forever = `PRINT "<run"+"ning>":REPEAT UNTIL FALSE` + "\n"

// keyCodes prints the code of each key, and then a comma.
const keyCodes = "*FX4,1\n*FX225,140\nPRINT \"<rea\"+\"dy>\":REPEAT PRINT ;GET;\",\";:UNTIL 0\n"

// longProgram returns lines that add up the numbers to n, and their own lengths.
func longProgram(n int) (listing, result string) {
	const filler = "The quick brown fox"
	for i := 1; i <= n; i++ {
		listing += fmt.Sprintf("%d T%%=T%%+%d+LEN(\"%s\")\n", 10*i, i, filler)
	}
	return listing + "9999 PRINT \"SUM \";T%\n", fmt.Sprint("SUM ", n*(n+1)/2+n*len(filler))
}

func TestAFirstSession(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Expect("● Caps", "Ctrl-Q Quit")
	u.Type("print 1234*5\r")
	u.Await("6170 on the LCD and in the transcript", func() bool { return strings.Count(u.String(), "6170") == 2 })
	u.Type("VDU 96,126\r")
	u.Await("£~ on both", func() bool { return strings.Count(u.String(), "£~>") == 2 })
	u.Paste(forever)
	u.Expect("<running>")
	u.Type(termtest.Escape)
	u.Expect("Escape")
	u.Type(termtest.CtrlQ)
	u.expectTidyExit(0)
}

func TestEscapeStopsAProgramHoweverItComes(t *testing.T) {
	t.Parallel()
	for name, keys := range map[string]string{
		"Ctrl-C":                   termtest.CtrlC,
		"twice":                    termtest.Escape + termtest.Escape,
		"hammered":                 strings.Repeat(termtest.Escape, 500),
		"behind unread keys":       strings.Repeat("xyz", 500) + termtest.Escape,
		"behind an unread paste":   "\x1b[200~" + strings.Repeat("REM\n", 500) + "\x1b[201~" + termtest.Escape,
		"in a paste with no end":   "\x1b[200~abc" + termtest.Escape,
		"after an unending string": "\x1b]0;" + termtest.Escape,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			u := sitAt(t)
			u.Paste(forever)
			u.Expect("<running>")
			u.Type(keys)
			u.Expect("Escape")
			u.Type("\x15print 6*7\r")
			u.Expect("        42")
		})
	}
}

func TestALongPasteArrivesWhole(t *testing.T) {
	t.Parallel()
	listing, result := longProgram(300)
	for name, send := range map[string]func(*user){
		"bracketed":     func(u *user) { u.Paste(listing) },
		"with CR LF":    func(u *user) { u.Paste(strings.ReplaceAll(listing, "\n", "\r\n")) },
		"not bracketed": func(u *user) { u.Type(listing) },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			u := sitAt(t)
			send(u)
			u.Type("run\r")
			u.Expect(result)
		})
	}
}

func TestAPasteKeepsItsCaseAndReachesAnINKEYLoop(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	text, sum := strings.Repeat("Mixed Case, [OPT] {~} \"quoted\"\r", 100), 0
	for _, char := range text {
		sum += int(char)
	}
	u.Paste("REPEAT K%=INKEY(0):S%=S%-K%*(K%>0):UNTIL K%=35:PRINT \"[OPT] \";S%-35\n" + text + "#")
	u.Expect(fmt.Sprint("[OPT] ", sum))
}

func TestEveryKindOfKeyIsReachable(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Paste(keyCodes)
	u.Expect("<ready>")
	u.Type("pP@\"#£\xa3é\t\x7f\x01")
	u.Expect("80,80,64,34,35,96,96,101,9,127,1,")
	u.Type(termtest.F1 + termtest.End + termtest.Up)
	u.Expect("141,135", "139,")
	u.Click("Caps")
	u.Type("pP")
	u.Expect("○ Caps", "112,80,")
	u.Alt('k')
	u.Type("ctrl-q\r")
	u.choose("other keys")
	u.Type("f0\r")
	u.Expect("17,140,")

	u.Type(termtest.CtrlC)
	u.Expect("Escape")
	u.Paste("*FX254,65\nPRINT 6*7\n")
	u.Expect("        42") // a key that is typed ahead has its old meaning
	u.choose("digits")
	u.Type("012")
	u.Expect(">ABC", "Keypad")
}

func TestAHeldKeyIsDownForNegativeINKEY(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Paste(`REPEAT REPEAT UNTIL INKEY(-98):TIME=0:REPEAT UNTIL NOT INKEY(-98) OR TIME>60:UNTIL TIME>60:PRINT "<hel"+"d>":` +
		`REPEAT UNTIL NOT INKEY(-98):PRINT "let"+" go":*FX15` + "\n")
	var struck time.Time
	u.Await("the key to be held", func() bool {
		if time.Since(struck) > 20*time.Millisecond {
			u.Type("z")
			struck = time.Now()
		}
		return strings.Contains(u.String(), "<held>")
	})
	u.Expect("let go")
}

func TestATerminalThatReportsReleasesCanHoldSeveralKeys(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.SupportReleases()
	u.Paste(`REPEAT K%=-INKEY(-98)-10*INKEY(-58)-100*INKEY(-1):IF K%=L% UNTIL 0 ELSE L%=K%:PRINT ;K%;",";:UNTIL 0` + "\n")
	u.Await("releases to be asked for", u.WantsReleases)
	seen := ""
	for _, step := range [][2]string{
		{"\x1b[122;;122u", "1"}, {termtest.Up, "11"}, {"\x1b[1;1:2A\x1b[57441;2u", "111"},
		{"\x1b[122;2:3u", "110"}, {"\x1b[57441;1:3u", "10"}, {"\x1b[1;1:3A", "0"},
	} {
		u.Type(step[0])
		seen += step[1] + ","
		u.Expect("\n " + seen)
		time.Sleep(200 * time.Millisecond) // longer than a key is held without this
	}
	u.Type("\x1b[27u")
	u.Await("the game to be over", func() bool { return !u.WantsReleases() })
	u.Paste("10 REPEAT UNTIL INKEY(-1)\nRUN\n")
	u.Await("releases to be asked for again", u.WantsReleases)
	u.Type("\x1b[113;5u")
	u.expectTidyExit(0)
}

func TestPagedModeWaitsAndSaysHowToGoOn(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	u.Paste("VDU 14:FOR I=1 TO 6:PRINT \"row \";I:NEXT:VDU 15\n")
	if screen := u.Expect("Space shows more"); strings.Contains(screen, "row 6") {
		t.Errorf("it did not wait:\n%s", screen)
	}
	u.Type(" ")
	u.Expect("row 6")
}

func TestTheKindsOfReset(t *testing.T) {
	t.Parallel()
	u := sitAt(t)
	const ask = "A%=253:X%=0:Y%=255:PRINT \"kind \";(USR(&FFF4) AND &FF00) DIV 256;\" of \";?&70\n"
	u.Type("?&70=7\r" + termtest.F12)
	u.Paste(ask)
	u.Expect("kind 0 of 7")
	u.choose("ctrl-break")
	u.Paste(ask)
	u.Expect("kind 2 of 7")
	u.choose("power")
	u.Type("\r")
	u.Paste(ask)
	u.Expect("kind 1 of 0")
}

func TestShiftBreakBoots(t *testing.T) {
	t.Parallel()
	dir := directory(t, map[string]string{"!BOOT": "PRINT \"boo\"+\"ted\"\r"})
	u := onTerminal(t, uiCommandIn(t, dir, nil), 80, 24)
	u.Expect("\n BASIC")
	u.Type("\x1b[24;2~")
	u.Expect("booted")
}
