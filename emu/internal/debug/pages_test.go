package debug

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"

	"minib/emu/internal/board"
)

func (m *bench) checkPages(width, height int) {
	m.Helper()
	for _, page := range Pages() {
		lines := m.Render(page, width, height)
		if len(lines) == 0 || len(lines) > height {
			m.Errorf("%s has %d rows in %dx%d", page, len(lines), width, height)
		}
		for _, line := range lines {
			if line.width() > width || strings.ContainsFunc(line.String(), unicode.IsControl) {
				m.Errorf("%s has the row %q in %dx%d", page, line, width, height)
			}
		}
	}
}

func TestTheCPUPage(t *testing.T) {
	m := withCode(t, calls)
	m.do("break &200D", "goto &2000", "display X+1", "until &2009")
	got := strings.Split(m.page(CPUPage, 37, 16), "\n")
	want := []string{
		"PC 2009  A 00  X 00  Y 00  S EE",
		"P nv--dIZc  Slot 8 BASIC",
		"Cycles " + thousands(m.board.CPU.Cycles) + "  +13",
		"Code",
		"  2007 PHA",
		"  2008 PLA",
		" >2009 JSR &200D",
		"  200C RTS",
		"* 200D INX",
		"  200E RTS",
		"Watch",
		"X+1 = 1",
		"Memory &2000",
		"2000 20 07 20 C8 4C 00 20 48  . .L. H",
		"2008 68 20 0D 20 60 E8 60 00 h . £.£.",
		"2010 00 00 00 00 00 00 00 00 ........",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	m.Scroll(CPUPage, 1)
	if !strings.Contains(m.page(CPUPage, 37, 16), "Memory &2008\n2008") {
		t.Error("the memory view did not scroll")
	}
}

func TestWhatAStepChangedIsMarkedUntilTheNext(t *testing.T) {
	m := withCode(t, "&E6 &72 &E8") // INC &72; INX
	m.do("goto &70", "poke &72 &40", "set P=&24", "step")
	for range 2 {
		if got := m.marked(CPUPage, Changed); !slices.Equal(got, []string{"41", "A"}) {
			t.Errorf("marked %q, want the byte and its character", got)
		}
	}
	m.do("step")
	if !slices.Equal(m.marked(CPUPage, Changed), []string{"01"}) {
		t.Errorf("marked %q, want only X", m.marked(CPUPage, Changed))
	}
}

func TestTheCyclesOfAMoveAreCountedHoweverOftenItIsDrawn(t *testing.T) {
	m := withCode(t, "&E8 &D0 &FD &EA") // INX; BNE 2000; NOP
	m.do("break &2003")
	if _, err := m.Exec("continue"); err != nil {
		t.Fatal(err)
	}
	for !m.Paused() {
		m.Render(CPUPage, 36, 21)
		m.Run(m.board.CPU.Cycles + 100)
	}
	if page := m.page(CPUPage, 36, 21); !strings.Contains(page, "+1279\n") {
		t.Errorf("256 laps of 5 cycles, less one, are shown as:\n%s", page)
	}
}

func TestThePagesShowTheChips(t *testing.T) {
	m := withProgram(t, board.Config{}, "10 VDU 23,225,1,2,3,4,5,6,7,8,12,65,66")
	m.do("continue")
	for page, parts := range map[Page][]string{
		"VIA":   {"Latch 270E  free-running", "IER C2  T1 t2 cb1 cb2 sr CA1 ca2"},
		"LCD":   {"Address 03 in DDRAM", "00 41 42 3E 20", "08 01 02 03 04 05 06 07", "..... ....# ..... .....\n..... ...#. "},
		"PS/2":  {"CAPS", "F0 5A    Return up\n5A       Return down\nF0 31    N up"},
		"ROMs":  {"> 8 L  BASIC", " 14    empty"},
		"Stack": {"Stack, S=", " 8:&"},
	} {
		for _, part := range parts {
			if text := m.page(page, 36, 30); !strings.Contains(text, part) {
				t.Errorf("%s lacks %q:\n%s", page, part, text)
			}
		}
	}
}

func TestLookingChangesNothing(t *testing.T) {
	m := boot(t, board.Config{Dir: t.TempDir()})
	m.do("until [&FFFE]") // the timer's flag is set, and a read would clear it
	before, files := m.board.State, m.board.Files.State()
	m.do("memory &FC00 &300", "disassemble &FCD0 200", "print !&FE64", "display ?&FE64", "goto &FE60", "find 0", "history 50")
	m.checkPages(80, 40)
	if m.board.State != before || !cmp.Equal(files, m.board.Files.State()) {
		t.Error("the machine was changed")
	}
}

func TestPagesFitAnyRoomWhateverIsInMemory(t *testing.T) {
	m := withProgram(t, board.Config{}, sums)
	m.do("display total", "statement 4")
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		m.checkPages(1+random.IntN(90), 1+random.IntN(60))
		m.Scroll(Pages()[random.IntN(len(pages))], random.IntN(40)-15)
		for range 12 {
			m.board.Memory[0x400+random.IntN(0x200)] = byte(random.IntN(0x12))
			m.board.Memory[0xE00+random.IntN(0x100)] = byte(random.Uint32())
		}
		m.board.CPU.PC, m.board.CPU.S = uint16(random.Uint32()), byte(random.Uint32())
	}
}

func TestTheCodeAbovePCMayBeUndocumented(t *testing.T) {
	// From &200D, these are also the documented BVS and ADC.
	m := withCode(t, "&08 &78 &A9 &FF &8D &00 &0A &8D &01 &0A &A4 &74 &A7 &70 &C7 &71 &F8 &EF &80 &0A &D8")
	file := filepath.Join(t.TempDir(), "labels")
	m.writeFile(file, "loop = $200C\n")
	m.do("labels "+file, "until &2014")
	const want = "  2010 SED\n  2011 ISC &0A80\n >2014 CLD\n"
	for height := 18; height <= 40; height++ { // a shorter page looks less far back
		if page := m.page(CPUPage, 37, height); !strings.Contains(page, want) {
			t.Fatalf("no\n%s\nin\n%s", want, page)
		}
	}
}
