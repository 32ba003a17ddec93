package compare_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"minib/emu"
	"minib/emu/emutest"
)

// padding returns lines 100 to 249, each with the same text.
func padding(text string) (lines []string) {
	for n := 100; n < 250; n++ {
		lines = append(lines, fmt.Sprint(n, " ", text))
	}
	return lines
}

// These programs defeat the interpreter's caches and short cuts. They time
// themselves in emulated time, which does not depend on the host.
func TestWorstCasesAreNoSlower(t *testing.T) {
	programs := map[string][]string{
		"lines that share a place in the cache": append(padding("RETURN"),
			"10 FOR I%=1 TO 300:GOSUB 128:GOSUB 192:NEXT:GOTO 9999"),
		"a program that pokes itself": append(padding("REM"),
			"10 FOR I%=1 TO 300:?PAGE=13:GOSUB 900:NEXT:GOTO 9999", "900 RETURN"),
		"a * command before each jump": append(padding("RETURN"),
			`10 FOR I%=1 TO 300:OSCLI"":GOSUB 249:NEXT:GOTO 9999`),
		"jumps among loops that take the cache's memory": append(padding("RETURN"),
			"10 FOR A=0 TO 0:FOR B=0 TO 0:FOR C=0 TO 0:FOR D=0 TO 0:FOR E=0 TO 0",
			"20 FOR I%=1 TO 300:GOSUB 249:NEXT:GOTO 9999"),
		"a DIM on each turn":   {"10 FOR I%=1 TO 1000:DIM A% 0:NEXT"},
		"a SOUND on each turn": {"10 FOR I%=1 TO 1000:SOUND 1,0,I%,0:NEXT"},
		"records in a file":    {`10 F%=OPENOUT "D":FOR I%=1 TO 500:PRINT#F%,I%:NEXT:PTR#F%=0`, "20 FOR I%=1 TO 500:INPUT#F%,A%:NEXT:CLOSE#F%"},
		"long strings among long names": {
			`10 text$=STRING$(70,"a"):FOR outer%=1 TO 200:copy$=text$+"b"`,
			"20 FOR inner%=1 TO 1:size%=LEN copy$+outer%:NEXT inner%:NEXT outer%"},
		"distant DATA": append(padding("REM"),
			"10 FOR I%=1 TO 100:RESTORE:READ A:NEXT:GOTO 9999", "900 DATA 1"),
	}
	for _, value := range []string{"EXP 1", "ATN T"} {
		programs[value] = []string{"10 T=1E-5:FOR I%=1 TO 300:R=" + value + ":NEXT"}
	}
	for depth := 10; depth < 20; depth++ {
		programs[fmt.Sprint("a loop at depth ", depth)] = []string{
			fmt.Sprintf("10 PROCa(%d):GOTO 9999", depth),
			"20 DEF PROCa(N%):IF N% PROCa(N%-1):ENDPROC",
			"30 FOR I%=1 TO 300:A%=(I%)+ABS(-1):NEXT:ENDPROC",
		}
	}

	acorn, ours := emutest.AcornBASIC(t), emu.Config{Dir: t.TempDir()}
	acorn.Dir = ours.Dir
	for name, lines := range programs {
		centiseconds := func(config emu.Config) int {
			printed, _ := transcript(t, config, slices.Concat(lines, []string{"0 TIME=0", "9999 PRINT ;TIME", "RUN"}))
			n, err := strconv.Atoi(printed[slices.Index(printed, ">RUN")+1])
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			return n
		}
		if got, limit := centiseconds(ours), centiseconds(acorn); got > limit {
			t.Errorf("%s took %d centiseconds, and in BASIC II %d", name, got, limit)
		}
	}
}
