package compare_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// language is most of BASIC. Its reals are short binary fractions, and it has no
// transcendental functions: the two BASICs round differently, and ours is
// tested against math/big instead.
var language = grammar{
	"_": {"", "", "", " "},

	"integer variable": {"A%", "B%", "Z%", "n%", "count%"},
	"real variable":    {"X", "Y", "x", "xy", "total"},
	"string variable":  {"A$", "B$", "name$"},
	"index":            {"<below 4>", "<below 4>", "(<number>)AND3", "K%"},
	"number place": {
		"<integer variable>", "<integer variable>", "<real variable>", "<real variable>",
		"I%(<index>)", "R(<index>)", "G%(<index>,<index>)", "M%?<below 8>", "M%!<below 8>", "?(M%+K%)",
	},
	"string place": {"<string variable>", "<string variable>", "S$(<index>)", "$T%"},

	"constant": {"0", "1", "2", "3", "7", "10", "255", "256", "1000", "12345", "65536", "&FF", "&7FFF", "&FFFFFFFF",
		"&7FFFFFFF", "123456789", ".5", "0.25", "1.5", "2.", "1E3", "12.75", "TRUE ", "FALSE "},
	"leaf": {"<constant>", "<below 10>", "<integer variable> ", "<real variable> "},
	"factor": {
		"<leaf>", "<leaf>", "<leaf>", "<number place> ", "(<_><number>)", "(<condition>)", "-<leaf>", "-(<number>)",
		"ABS<_><factor>", "SGN<_><factor>", "INT<_><factor>", "NOT<_><factor>", "LEN<_><text factor>",
		"ASC<_><text factor>", "INSTR(<text>,<text>)", "INSTR(<text>,<text>,<below 5>)", "VAL STR$<below 999>",
		"FNsum(<number>,<number>)", "FNbump ", "FNdown(<below 5>)", `EVAL"A%+X*2"`, "RND(2+<below 50>)",
	},
	"term": {
		"<factor>", "<factor>", "<factor>", "<term>*<_><factor>", "<term>/4", "<term> DIV<_><factor>",
		"<term> MOD<_><factor>", "<below 9>^2",
	},
	"sum":       {"<term>", "<term>", "<sum>+<_><term>", "<sum>-<_><term>"},
	"relation":  {"=", "<>", "<=", ">=", ">", "< "},
	"condition": {"<sum><relation><sum>", "<text><relation><text>", "<condition> AND <condition>", "<condition> OR <sum>"},
	"number":    {"<sum>", "<sum>", "<sum>", "<sum>", "<sum> AND<_><sum>", "<sum> OR<_><sum>", "<sum> EOR<_><sum>"},

	"literal":   {`""`, `"a"`, `"ab"`, `"abc"`, `"Hello, world"`, `"12"`, `"q""q"`},
	"text leaf": {"<literal>", "<string variable>"},
	"text factor": {
		"<text leaf>", "<text leaf>", "<string place> ", "(<text>)", "LEFT$(<text>,<count>)", "RIGHT$(<text>,<count>)",
		"MID$(<text>,<count>)", "MID$(<text>,<count>,<count>)", "CHR$(65+<below 26>)", "STR$(<number> AND 1023)",
		"STR$~<factor>", "STRING$(<below 4>,<text>)", "FNtwice(<text>)", "FNrename ", `EVAL"A$+B$"`,
		"RIGHT$(STRING$(<below 250>,CHR$(28+<below 8>))+<literal>,<below 4>)",
	},
	"count": {"<below 6>", "<below 6>", "<number>"},
	"text":  {"<text factor>", "<text factor>", "<text>+<_><text factor>"},

	"item":      {"<number>", "<text>", "~<number>", "TAB(<below 20>)", "SPC(<below 3>)"},
	"separator": {";", ",", "'", `;" ";`},
	"action": {
		"<number place>=<_><number>", "<number place>=<_><number>", "<string place>=<_><text>", "LET <real variable>=<number>",
		"A%=A%+<leaf>", "X=X+<leaf>", "A$=A$+<text factor>", "PRINT<_><item>", "PRINT<_><item><separator><item><separator>",
		"PROCshow(<number>,<text>)", "PROCswap", "GOSUB 9000", "ON <below 4> GOSUB 9000,9010", "READ <number place>",
		"READ <string place>", "RESTORE", "K%=<below 4>", "VDU 65+<below 9>,10",
	},
	"then": {" THEN ", " THEN", " :", " THEN:"},
	"line": {
		"<action>", "<action>:<_><action>", "IF<_><condition><then><line>", "IF <number> THEN <action> ELSE <line>",
		"IF <condition> PRINT <item> ELSE<line>", "IF <condition> THEN AHEAD", "IF <condition> GOTO AHEAD ELSE AHEAD",
		"ON <number> AND 3 GOTO AHEAD,AHEAD ELSE <action>", "FOR L%=1 TO 3:<action>:NEXT", "REM <text>",
		"FOR pass%=1 TO 20:<action>:NEXT pass%",
	},
}

// preamble gives every variable a value. The seven digits of @% hide the last
// bits of a real.
var preamble = []string{
	`1 DIM I%(3),R(3),G%(3,3),S$(3),M% 15,T% 256:$T%="t":M%!0=1:M%!4=2:M%!8=3:@%=&70A:X=RND(-1)`,
	`2 A%=3:B%=-7:Z%=1000:n%=2:count%=0:K%=1:X=1.5:Y=-2:x=10:xy=.25:total=0:A$="one":B$="":name$="BBC Micro"`,
}

var routines = []string{
	`8000 N%=8000:PRINT A%,B%,Z%,n%,count%,X,Y,x,xy,total,A$,B$,name$,I%(1),R(1),S$(1),M%!0:END`,
	`9000 count%=count%+1`,
	`9010 PRINT "sub";:RETURN`,
	`9020 DEF FNsum(X,n%)=X+n%`,
	`9030 DEF FNbump:A%=A%+1:X=X+1:=A%`,
	`9040 DEF FNdown(n%):LOCAL Y:Y=n%:IF n%<1 THEN =0 ELSE =FNdown(n%-1)+Y`,
	`9050 DEF FNtwice(A$)=A$+A$`,
	`9060 DEF FNrename:A$=RIGHT$(A$+"r",5):="r"`,
	`9070 DEF PROCshow(Y,B$):LOCAL A%,name$:PRINT Y;B$;A%;name$:ENDPROC`,
	`9080 DEF PROCswap:LOCAL x:x=X:X=Y:Y=x:ENDPROC`,
	`9090 DATA 1,2.5,-3,4,5,66,7,8`,
}

func (g *generator) expressionScript() []string {
	body := make([]string, 40)
	for i := range body {
		body[i] = g.phrase(language, g.pick("PRINT <number>", "PRINT <text>", "PRINT <condition>"), 3+g.IntN(7))
	}
	return program(body)
}

func (g *generator) programScript() []string {
	return program(g.block(0, 25))
}

// damagedScript has mistakes in it, and so compares the errors.
func (g *generator) damagedScript() []string {
	body := make([]string, 30)
	for i := range body {
		body[i] = g.damage(g.phrase(language, "<line>", 2+g.IntN(4)))
	}
	return program(body)
}

// block returns lines of statements and loops, at a depth of nesting.
func (g *generator) block(depth, size int) (lines []string) {
	loops := grammar{
		"range": {"1 TO 3", "3 TO 1 STEP -1", "0 TO 4 STEP 2", "2 TO 1", "-1 TO K%", "1 TO 2.5 STEP 1.5"},
	}
	for range size {
		if depth == 3 || g.IntN(6) > 0 {
			lines = append(lines, g.phrase(language, "<line>", 3+g.IntN(6)))
			continue
		}
		counter := fmt.Sprint("c", depth, g.pick("", "%"))
		opening, closing := "FOR "+counter+"="+g.expand(loops, "<range>", 1), "NEXT"+g.pick("", " "+counter)
		if g.IntN(3) == 0 {
			opening, closing = counter+"=0:REPEAT "+counter+"="+counter+"+1", "UNTIL "+counter+">=2"
		}
		lines = slices.Concat(lines, []string{opening}, g.block(depth+1, 1+g.IntN(3)), []string{closing})
	}
	return lines
}

// program numbers the lines of a body, and runs it. After an error it goes on from
// the next line, by way of N%. ERL may be that line or a routine's, since BASIC II
// lays an error in an argument at the DEF.
func program(body []string) []string {
	lines := slices.Concat(preamble, routines)
	lines = append(lines, `3 ON ERROR PRINT "error ";ERR,N%,ERL=N% OR ERL>=9000:IF ERL<>3 GOTO (N%+1) ELSE END`)
	const firstLine, lastLine = 10, 8000
	for i, text := range body {
		ahead := firstLine + i + 2
		if i+2 >= len(body) {
			ahead = lastLine
		}
		lines = append(lines, fmt.Sprintf("%[1]d N%%=%[1]d:%[2]s", firstLine+i, strings.ReplaceAll(text, "AHEAD", fmt.Sprint(ahead))))
	}
	return append(lines, fmt.Sprint(firstLine+len(body), " REM"), "RUN")
}

var (
	word = regexp.MustCompile(`"[^"]*"|[A-Za-z]+[%$]?|[0-9.]+|.`)
	// fragile finds indirection, which if damaged might reach the workspace, and
	// arrays: of a bad subscript and a missing bracket, either may be reported.
	fragile = regexp.MustCompile(`[MT]%|([IG]%|R|S\$)\(`)
	// unfair finds signs and operators that BASIC II misreads: a plus sign with
	// nothing before it, doubled signs, and a product in a string expression.
	unfair = regexp.MustCompile(`([^0-9"$%) ]|[A-Z][A-Z] *|[^0-9"$%) ] +) *\+|^ *\+|- *-|["$)] *[*/^]|["$)] *(DIV|MOD)`)
)

// damage drops, replaces or adds one word of a line.
func (g *generator) damage(line string) string {
	if fragile.MatchString(line) {
		return line
	}
	words := word.FindAllString(line, -1)
	i := g.IntN(len(words))
	stray := g.pick("(", ")", ",", ";", ":", "=", "+", "*", `"`, `"s"`, "#", "1", "A$", " X ", " new ", " THEN ", " ELSE ",
		" TO ", " AND ", " PRINT ", " NEXT ", " LEN ", "'")
	words[i] = g.pick("", stray, stray+words[i])
	if damaged := strings.Join(words, ""); !unfair.MatchString(damaged) {
		return damaged
	}
	return line
}
