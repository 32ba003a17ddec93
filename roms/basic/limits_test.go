package basic_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"minib/emu"
	"minib/emu/emutest"
	"minib/kbd"
)

func escape(m *emutest.Machine) {
	m.Press(kbd.KeyEscape)
	m.Release(kbd.KeyEscape)
}

func TestRunningOutOfMemoryIsAnError(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"PROC":       {"10 PROCp\n20 DEF PROCp:PROCp", "No room at line 20"},
		"FN":         {"10 A=FNf\n20 DEF FNf=1 OR 2 AND 3.5<4.5+5.5*6.5^FNf", "No room at line 20"},
		"strings":    {"10 A$=FNf(\"x\")\n20 DEF FNf(A$)=A$+FNf(A$)", "No room at line 20"},
		"subscripts": {"10 DIM A(1,1):A=FNf\n20 DEF FNf=A(0,A(0,FNf))", "No room at line 20"},
		"EVAL":       {`10 A$="1+EVAL A$":A=EVAL A$`, "No room at line 10"},
		"LOCAL":      {"10 PROCp\n20 DEF PROCp:REPEAT LOCAL A:UNTIL FALSE", "No room at line 20"},
		"heap":       {"10 DIM A$(200):FOR I%=0 TO 200:A$(I%)=STRING$(250,\"x\"):NEXT", "No room at line 10"},
		"DIM":        {"10 REPEAT DIM A% 99:UNTIL FALSE", "DIM space at line 10"},
	} {
		t.Run(name, func(t *testing.T) {
			m := boot(t)
			m.Enter(c.text)
			before := string(program(m))
			if got := m.Enter("RUN"); got != "\n"+c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
			if string(program(m)) != before {
				t.Error("the program changed")
			}
		})
	}
}

func TestALineThatDoesNotFitLeavesTheOldOne(t *testing.T) {
	m := boot(t)
	m.Enter(`10 PRINT "old"`, "HIMEM=TOP+10")
	if got := m.Enter(`10 PRINT "far too long for the room"`); got != "\nLINE space" {
		t.Errorf("got %q", got)
	}
	if got := m.Enter("10 ON A GOTO 1" + strings.Repeat(",1", 100)); got != "\nLINE space" {
		t.Errorf("a line of more than 255 bytes gave %q", got)
	}
	if got := m.Enter("RUN"); got != "old" {
		t.Errorf("RUN printed %q", got)
	}
}

func TestNestingIsLimitedOnlyByMemory(t *testing.T) {
	m := boot(t)
	m.Enter("10 DEF FNf(X)=X", "DIM A(1):A(1)=1:?&70=&70")
	for _, c := range []struct {
		open, middle, close string
		depth               int
		want                string
	}{
		{"(", "7", ")", 110, "7"},
		{"1.5+(", "0", ")", 38, "57"},
		{`"a"+(`, `""`, ")", 38, strings.Repeat("a", 38)},
		{"-", "7", "", 220, "7"},
		{"?", "&70", "", 220, "112"},
		{"A(", "1", ")", 75, "1"},
		{"FNf(", "7", ")", 45, "7"},
		{"ABS", "-7", "", 75, "7"},
	} {
		text := strings.Repeat(c.open, c.depth) + c.middle + strings.Repeat(c.close, c.depth)
		if got := m.Enter("PRINT ;" + text); got != c.want {
			t.Errorf("%d of %s gave %q, want %q", c.depth, c.open, got, c.want)
		}
	}
}

// The figures are BASIC II's, found by the same programs.
func TestRecursionTakesNoMoreMemoryThanInBASICII(t *testing.T) {
	for text, bytesPerCall := range map[string]int{
		"10 PROCr\n20 DEF PROCr:D%=D%+1:PROCr":                        13,
		"10 A=FNr(0)\n20 DEF FNr(N%):D%=D%+1:=1+FNr(N%)":              37,
		"10 PROCr(\"abc\",1)\n20 DEF PROCr(A$,B):D%=D%+1:PROCr(A$,B)": 30,
	} {
		m := boot(t)
		m.Enter(text, "RUN")
		depth, least := number(t, m.Enter("PRINT D%")), number(t, m.Enter("PRINT HIMEM-TOP"))/bytesPerCall
		if depth < least {
			t.Errorf("%q went %d deep, want %d", text, depth, least)
		}
	}
}

// harmless are the pieces of random programs: all but what pokes, calls or moves memory.
var harmless = strings.Fields(`A A% a% A$ ab ab$ B( B$( C%( ( ( ) ) ) , , : : : ; ' ~ " "s" "" = = = + - * / ^ < >
	0 1 2 10 20 30 255 1.5 1E9 &FF FNf FNg( PROCp PROCq( AND OR DIV MOD NOT ABS INT SGN SQR LEN ASC VAL EVAL
	CHR$ STR$ LEFT$( MID$( RIGHT$( STRING$( INSTR( RND TRUE ERL TOP TAB( SPC PRINT IF THEN ELSE FOR TO STEP NEXT
	REPEAT UNTIL GOTO GOSUB RETURN ON DIM LOCAL ENDPROC DEF READ DATA RESTORE LET REM REPORT END`)

// Whatever a program is, and whatever is done to its bytes, BASIC comes back to a
// working prompt with the program as it was.
func TestRandomAndCorruptPrograms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	m, exec := bootWithExec(t)
	for round := range 60 {
		var lines []string
		for line := 10; line <= 60; line += 10 {
			pieces := make([]string, 1+random.IntN(9))
			for i := range pieces {
				pieces[i] = harmless[random.IntN(len(harmless))]
			}
			start := []string{"A=", "PRINT ", "A$=", "IF ", ""}[random.IntN(5)]
			lines = append(lines, fmt.Sprintf("%d %s%s", line, start, strings.Join(pieces, " ")))
		}
		exec("NEW",
			`1 DIM B(2),B$(2),C%(2,2):A=1:a%=2:A$="a":ab=3:ab$="b":A%=0`,
			"2 ON ERROR A%=A%+10:IF A%<70 AND ERR<>17 THEN GOTO A% ELSE END")
		harness := len(program(m)) // a faulty error handler would rightly run for ever
		exec(strings.Join(lines, "\n"),
			"70 DEF FNf=A$", "80 DEF FNg(A)=A+1", "90 DEF PROCp:ENDPROC", "95 DEF PROCq(A$):ENDPROC")
		if round%2 == 1 {
			corrupt(m, random, harness)
		}
		before := program(m)
		start := uint16(m.Peek(pageAddress)) << 8

		m.Type("RUN\n")
		err := m.RunUntilIdle(300 * time.Millisecond)
		if errors.Is(err, emu.ErrBusy) {
			escape(m)
			err = m.RunUntilIdle(time.Second)
		}
		if err != nil {
			t.Fatalf("%v at &%04X in\n%s\n% X", err, m.PC(), strings.Join(lines, "\n"), before)
		}
		m.TakeOutput()
		if got := m.Enter("VDU 6", "PRINT ;6*7"); got != "42" || string(peek(m, start, start+uint16(len(before)))) != string(before) {
			t.Fatalf("damage (6*7 is %q) from\n%s\n% X", got, strings.Join(lines, "\n"), before)
		}
	}
}

// corrupt overwrites a few of the program's bytes, from an offset on, with ones that
// matter to its structure.
func corrupt(m *emutest.Machine, random *rand.Rand, from int) {
	const structure = "\x00\x01\x03\x0d\x0d\x22\x20\x8b\x8d\x80\xf4"
	size := len(program(m))
	for range 3 {
		address := uint16(m.Peek(pageAddress))<<8 + uint16(from+random.IntN(size-from))
		m.Poke(address, structure[random.IntN(len(structure))])
	}
}
