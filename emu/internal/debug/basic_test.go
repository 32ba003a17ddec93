package debug

import (
	"fmt"
	"strings"
	"testing"

	"minib/emu/internal/board"
)

const sums = `10 total=0:FOR I=1 TO 2
20 PROCadd(I):IF I=2 THEN PRINT "a:b" ELSE REM c:d
30 NEXT:END
40 DEF PROCadd(X):total=total+X
50 ENDPROC`

func TestStatementVisitsEachInTurn(t *testing.T) {
	m := withProgram(t, board.Config{}, sums)
	for _, want := range []string{
		`10 total=0:FOR I=1 TO 2`,
		`10 total=0:>>FOR I=1 TO 2`,
		`20 PROCadd(I):IF I=2 THEN PRINT "a:b" ELSE REM c:d`,
		`40 DEF PROCadd(X):total=total+X`,
		`50 ENDPROC`,
		`20 PROCadd(I):>>IF I=2 THEN PRINT "a:b" ELSE REM c:d`,
		`20 PROCadd(I):IF I=2 THEN PRINT "a:b" ELSE >>REM c:d`,
		`30 NEXT:END`,
	} {
		m.want("statement", "   "+want)
	}
	m.wantSaid("statement 5", `THEN >>PRINT`)
	if got := m.marked(BASICPage, Current); strings.Join(got, " ") != `> PRINT "a:b"` {
		t.Errorf("the current statement is shown as %q", got)
	}
	m.want("back statement 2", "   50 ENDPROC")
}

func TestALineBreakpointStopsAtTheStartOfItsLineOnly(t *testing.T) {
	m := withProgram(t, board.Config{}, sums)
	m.do("break line 20 if 0", "break line 40 if X=2")
	m.want("break line 25", "Breakpoint 3: line 25 (no such line yet)")
	m.wantSaid("continue", "Breakpoint 2, line 40")
	m.do("assert X=2 AND total=1 AND basic.X=2 AND cpu.PC=statement_start", "continue")
	m.wantSaid("break", "line 20 if 0, 2 hits")
}

func TestAConditionCanNameVariablesBeforeThereIsAProgram(t *testing.T) {
	m := boot(t, board.Config{})
	m.do("break line 50 if I=2 AND total=3 AND hits=2 AND cpu.X<256 AND BRKV=&202")
	m.board.Type(sums + "\nRUN\n")
	m.wantSaid("continue", "Breakpoint 1, line 50")
	m.wantError("break line 50 if totl=3", "totl is no label")
	m.wantSaid("break 50", "break line 50")
}

func TestALineBreakpointStopsAtADEFWithNothingAfterIt(t *testing.T) {
	m := withProgram(t, board.Config{}, "10 PROCa:PRINT FNb(1):END\n20 DEF PROCa\n30 ENDPROC\n40 DEF FNb(x)=x")
	m.do("break line 20", "break line 40")
	m.wantSaid("continue", "line 20")
	m.wantSaid("continue", "line 40")
}

func TestVariablesOfEveryKindAreFoundInBothBASICs(t *testing.T) {
	const program = `10 DIM a(2),b%(1,2),c$(1),list$(1):a(1)=-1.5:b%(1,0)=7:c$(1)="£"
20 x=1/4:Z=1E30:y%=-5:Y$="why":K%=0:long_name=PI:count%=&7FFFFFFF:name$="":PROCp
30 DEF PROCp:REPEAT UNTIL GET`
	const want = `a(2) = 0 -1.5 0
b%(1,2) = 0 0 0 7 0 0
c$(1) = "" "£"
count% = 2147483647
K% = 0
list$(1) = "" ""
long_name = 3.14159265
name$ = ""
x = 0.25
Y$ = "why"
y% = -5
Z = 1E+30`
	for name, config := range map[string]func(testing.TB) board.Config{
		"ours": func(testing.TB) board.Config { return board.Config{} }, "Acorn's": acornBASIC,
	} {
		t.Run(name, func(t *testing.T) {
			m := withProgram(t, config(t), program)
			m.do("continue")
			m.want("variables", want)
			m.want("print b%(1,0)+a(1)", "5.5")
			m.do(`assert Y$="why" AND c$(1)="£"`)
			m.wantError("print a(3)", "out of range")
			m.wantError("print b%(1)", "number of subscripts")
			m.wantError("print none$", "BASIC has no none$")
			names := m.BASICNames()
			if len(names) != 13 || names[0] != "a(" || names[12] != "PROCp" {
				t.Errorf("the names are %q", names)
			}
			m.want("list 30", " >  30 DEF PROCp:REPEAT UNTIL GET")
		})
	}
}

func TestAcornsBASICIsSaidToHaveNoStatements(t *testing.T) {
	m := boot(t, acornBASIC(t))
	for _, command := range []string{"statement", "back statement", "break line 10", "until line 10"} {
		m.wantError(command, "only the built-in BASIC")
	}
}

func TestBASICSeesAPokeIntoItsProgram(t *testing.T) {
	t.Parallel()
	// The loop runs long enough for BASIC to remember that its IF has no ELSE.
	m := withProgram(t, board.Config{}, "10 FOR I%=1 TO 60\n20 IF 0 THEN Q=1:N%=N%+1\n30 NEXT\n40 END")
	m.do("break line 30 if I%=50", "continue")
	colon := m.search([]byte("\xE7 0 \x8C Q=1:"))[0].addr + 9
	const tokenElse = 0x8B
	m.do(fmt.Sprint("poke ", colon, ",", tokenElse), "until line 40")
	m.want("print N%", "10 (&A)")
}

func TestBASICSeesAPokeIntoItsCache(t *testing.T) {
	t.Parallel()
	m := withProgram(t, board.Config{}, "10 sum%=0:FOR I%=1 TO 99\n20 IF I%>0 THEN sum%=sum%+1:FOR J%=1 TO 1:NEXT\n30 NEXT\n40 END")
	m.do("break line 30 if I%=50", "continue")
	m.do("fill &680 64 &30", "poke &6E0,&30", "until line 40") // where it remembers names
	m.want("print sum%", "99 (&63)")
	m.want("print ?&6E0", "48 (&30)")
}
