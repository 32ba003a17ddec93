package basic_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"minib/emu"
	"minib/emu/emutest"
)

// Public addresses in zero page.
const (
	topAddress  = 0x12
	pageAddress = 0x18
)

func TestTranscripts(t *testing.T) {
	emutest.Cases(t, "testdata/*.txtar", emu.Config{})
}

func boot(t *testing.T) *emutest.Machine {
	t.Helper()
	return emutest.Boot(t, emu.Config{Dir: t.TempDir()})
}

// bootWithExec also returns a function that is like Enter, but works by *EXEC. For much
// text, that is some ten times as quick as the keyboard.
func bootWithExec(t *testing.T) (m *emutest.Machine, exec func(lines ...string) string) {
	t.Helper()
	dir := t.TempDir()
	m = emutest.Boot(t, emu.Config{Dir: dir})
	return m, func(lines ...string) string {
		t.Helper()
		if err := os.WriteFile(filepath.Join(dir, "E"), []byte(strings.Join(lines, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
		transcript := m.Enter("*EXEC E")
		_, reply, _ := strings.Cut(transcript[strings.LastIndex(transcript, "\n>")+1:], "\n")
		return reply
	}
}

func peek(m *emutest.Machine, from, to uint16) []byte {
	var data []byte
	for address := from; address < to; address++ {
		data = append(data, m.Peek(address))
	}
	return data
}

// program returns the bytes from PAGE to TOP.
func program(m *emutest.Machine) []byte {
	top := uint16(m.Peek(topAddress)) | uint16(m.Peek(topAddress+1))<<8
	return peek(m, uint16(m.Peek(pageAddress))<<8, top)
}

func number(tb testing.TB, reply string) int {
	tb.Helper()
	n, err := strconv.Atoi(strings.TrimSpace(reply))
	if err != nil {
		tb.Fatalf("got %q, want a number", reply)
	}
	return n
}

func TestEscapeStopsEveryKindOfLoop(t *testing.T) {
	for _, loop := range []string{
		"10 GOTO 10",
		"10 IF 1 THEN 10",
		"10 IF 0 ELSE 10",
		"10 ON 1 GOTO 10",
		"10 REPEAT UNTIL FALSE",
		"10 FOR I%=1 TO 2 STEP 0:NEXT",
		"10 FOR I=1 TO 2 STEP 0:NEXT",
		"10 RUN",
		"10 DEF FNf(N)=FNg(N)\n5 X=FNf(40)\n20 DEF FNg(N) IF N THEN =FNf(N-1)+FNf(N-1) ELSE =0",
		"10 INPUT A",
		"10 A=INKEY(30000)",
	} {
		t.Run(loop, func(t *testing.T) {
			m := boot(t)
			m.Enter(loop)
			m.Type("RUN\n")
			m.Wait(200 * time.Millisecond)
			escape(m)
			if got := m.Settle(); !strings.Contains(got, "Escape at line") {
				t.Errorf("got %q", got)
			}
		})
	}
}

func TestOldRecoversTheProgramAfterBreak(t *testing.T) {
	m := boot(t)
	m.Enter(`10 PRINT "kept"`)
	m.Break()
	m.Settle()
	if got := m.Enter("RUN"); got != "" {
		t.Errorf("before OLD, RUN printed %q", got)
	}
	if got := m.Enter("OLD", "RUN"); got != "kept" {
		t.Errorf("after OLD, RUN printed %q", got)
	}
}

func TestMemoryOfProgramsIsLeftAlone(t *testing.T) {
	const marker = 0xA5
	free := [][2]uint16{{0x50, 0x90}, {0x900, 0xB00}, {0xC00, 0xD00}, {0x4000, 0x4100}}
	for name, text := range benchmarks(t) {
		t.Run(name, func(t *testing.T) {
			m, exec := bootWithExec(t)
			for _, span := range free {
				for address := span[0]; address < span[1]; address++ {
					m.Poke(address, marker)
				}
			}
			exec(text)
			before := string(program(m))
			if got := m.Enter("RUN"); !strings.Contains(got, "\nCS ") {
				t.Fatalf("it did not finish: %q", got)
			}
			if string(program(m)) != before {
				t.Error("the program changed")
			}
			for _, span := range free {
				for i, b := range peek(m, span[0], span[1]) {
					if b != marker {
						t.Errorf("&%X changed", int(span[0])+i)
					}
				}
			}
		})
	}
}

func TestEveryNameKeepsItsOwnValue(t *testing.T) {
	var names []string
	for _, stem := range []string{
		"a", "A", "q", "Q", "_", "`", "aa", "aA", "Aa", "ab", "ba", "a1", "abc", "cba", "abcd",
		strings.Repeat("n", 100), strings.Repeat("n", 132), strings.Repeat("n", 200),
	} {
		names = append(names, stem, stem+"%", stem+"$", stem+"(1)", stem+"%(1)", stem+"$(1)")
	}
	_, exec := bootWithExec(t)
	for i, name := range names {
		if strings.HasSuffix(name, ")") {
			exec("DIM " + name)
		}
		value := strconv.Itoa(i)
		if strings.Contains(name, "$") {
			value = strconv.Quote(value)
		}
		exec(name + "=" + value)
	}
	for i, name := range names {
		if got := exec("PRINT ;" + name); got != strconv.Itoa(i) {
			t.Errorf("%s is %q, want %d", name, got, i)
		}
	}
}

// The numbers make both of the line cache's tables collide.
func TestEveryJumpFindsItsLine(t *testing.T) {
	m := boot(t)
	var targets []string
	for i := range 90 {
		line := 64 + i%3*8192 + i/3*64
		targets = append(targets, strconv.Itoa(line))
		m.Enter(fmt.Sprintf("%d L%%=%d:RETURN", line, line))
	}
	m.Enter(
		"1 FOR pass=1 TO 3:RESTORE:FOR I%=1 TO 90:READ N%:GOSUB N%",
		"2 IF L%<>N% THEN PRINT N%,L%",
		`3 NEXT,:PRINT "done":GOSUB 65`,
		"4 DATA "+strings.Join(targets[:30], ","),
		"5 DATA "+strings.Join(targets[30:60], ","),
		"6 DATA "+strings.Join(targets[60:], ","),
	)
	if got, want := m.Enter("RUN"), "done\n\nNo such line at line 3"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
