package tools_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"minib/emu"
	"minib/emu/emutest"
	"minib/roms"
)

const (
	toolsSlot   = 9
	versionByte = 8 // in a ROM's header
)

func TestCases(t *testing.T) {
	emutest.Cases(t, "testdata/*.txtar", emu.Config{})
}

func TestRecordedCasesAreWhatBASICIIDoes(t *testing.T) {
	emutest.Cases(t, "testdata/basic2-*.txtar", emutest.AcornBASIC(t))
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func toolsROM() []byte {
	all := roms.BuiltIn()
	return all[slices.IndexFunc(all, func(r roms.ROM) bool { return r.Slot == toolsSlot })].Image
}

// idleROM returns a ROM that answers no service call.
func idleROM() []byte {
	const serviceEntry, rts = 3, 0x60
	image := toolsROM()
	image[serviceEntry] = rts
	return image
}

// bootWithTools starts a machine that has some other image in place of the tools ROM.
func bootWithTools(t *testing.T, image []byte) *emutest.Machine {
	t.Helper()
	// The emulator keeps the tools ROM beside its own BASIC, so this is a copy that differs.
	basic := roms.BuiltIn()[0]
	basic.Image[versionByte]++
	return emutest.Boot(t, emu.Config{ROMs: []emu.ROM{{Slot: basic.Slot, Image: basic.Image}, {Slot: toolsSlot, Image: image}}})
}

func TestWithoutTheROMOnlyOSCommandsWork(t *testing.T) {
	m := bootWithTools(t, idleROM())
	for _, command := range []string{"10 PRINT 6*7", "PRINT 6*7", "LIST"} {
		expect(t, m.Enter(command), "\nNo tools ROM")
	}
	expect(t, m.Enter(" *FX 0"), emutest.Boot(t, emu.Config{}).Enter("*FX 0"))
}

func TestTheROMWorksInAnotherSlot(t *testing.T) {
	m := emutest.Boot(t, emu.Config{ROMs: []emu.ROM{{Slot: toolsSlot, Image: idleROM()}, {Slot: 14, Image: toolsROM()}}})
	expect(t, m.Enter("P%=&900:n=5:[OPT 2:.a LDA #n:RTS:]:PRINT USR a AND 255"), "         5")
}

func TestHelpNamesTheROM(t *testing.T) {
	m := emutest.Boot(t, emu.Config{})
	const line = "\nBASIC tools 1.00\n"
	if got := m.Enter("*HELP"); !strings.Contains(got, line) {
		t.Errorf("*HELP printed %q", got)
	}
	if got := m.Enter("*HELP OTHER"); strings.Contains(got, line) {
		t.Errorf("*HELP OTHER printed %q", got)
	}
}

func TestAStrayServiceCallIsIgnored(t *testing.T) {
	m := emutest.Boot(t, emu.Config{})
	m.Enter("10 REM", "LIST")
	expect(t, m.Enter(`FOR I=0 TO 255:OSCLI "FX 143,186,"+STR$I:NEXT:PRINT "safe"`), "safe")
}

// longProgram enters a program of some pages, and returns the lines of its listing.
func longProgram(m *emutest.Machine) (listing []string) {
	random := rand.New(rand.NewPCG(1, 1))
	for n := 1; n <= 60; n++ {
		listing = append(listing, fmt.Sprintf("%5d GOTO %d:REM%s", n, 61-n, strings.Repeat("-", random.IntN(40))))
	}
	m.Enter(listing...)
	return listing
}

func TestDeleteMovesWholePages(t *testing.T) {
	m := emutest.Boot(t, emu.Config{})
	listing := longProgram(m)
	expect(t, m.Enter("DELETE 5,25", "LIST"), strings.Join(slices.Delete(listing, 4, 25), "\n"))
}

func TestRenumberingAndBackChangesNothing(t *testing.T) {
	m := emutest.Boot(t, emu.Config{})
	listing := strings.Join(longProgram(m), "\n")
	if got := m.Enter("RENUMBER 17000,255", "LIST 17000"); !strings.HasPrefix(got, "17000 GOTO 32045:") {
		t.Errorf("the first line became %q", got)
	}
	expect(t, m.Enter("RENUMBER 1,1", "LIST"), listing)
}

// escapeDuring types a command, and sets the Escape flag once it is under way.
func escapeDuring(m *emutest.Machine, command string) string {
	const escapeFlag = 0xFF
	m.Type(command)
	m.Settle()
	m.Type("\n")
	printed := m.Wait(20 * time.Millisecond)
	m.Poke(escapeFlag, 0x80)
	return printed + m.Settle()
}

func TestEscapeStopsAListing(t *testing.T) {
	m := emutest.Boot(t, emu.Config{})
	longProgram(m)
	got := escapeDuring(m, "LIST")
	if !strings.Contains(got, "    1 GOTO") || strings.Contains(got, "   60 GOTO") || !strings.HasSuffix(got, "\nEscape\n>") {
		t.Errorf("LIST printed\n%s", got)
	}
}

func TestEscapeStopsTheAssembler(t *testing.T) {
	m := emutest.Boot(t, emu.Config{})
	m.Enter("1 P%=&4000:[OPT 2")
	for n := 2; n < 12; n++ {
		m.Enter(fmt.Sprint(n, strings.Repeat(" NOP:", 40)))
	}
	if got := escapeDuring(m, "RUN"); !strings.HasPrefix(got, "\n\nEscape at line ") {
		t.Errorf("RUN printed %q", got)
	}
	expect(t, m.Enter("PRINT P%>&4000 AND P%<&4000+400"), "        -1")
}

func TestEscapeDoesNotLeaveARenumberingHalfDone(t *testing.T) {
	m := emutest.Boot(t, emu.Config{})
	listing := strings.Join(longProgram(m), "\n")
	escapeDuring(m, "RENUMBER")
	expect(t, m.Enter("RENUMBER 1,1", "LIST"), listing)
}

func TestToolsSurviveRandomDamageToTheProgram(t *testing.T) {
	const page = 0xE00
	m := emutest.Boot(t, emu.Config{})
	m.Enter(`1 GOTO 2:PRINT "a"`, "2 FOR I=1 TO 9:GOSUB 1:NEXT", "3 ON X GOTO 1,2,3", "4 REM")
	sound := make([]byte, 80)
	for i := range sound {
		sound[i] = m.Peek(page + uint16(i))
	}
	random := rand.New(rand.NewPCG(2, 2))
	for range 100 {
		damaged := bytes.Clone(sound)
		for range 1 + random.IntN(3) {
			// Not control codes, which LIST passes on, and which may stop the display.
			damaged[random.IntN(len(damaged))] = byte(' ' + random.IntN(256-' '))
		}
		m.Poke(page, damaged...)
		m.Enter("LIST", "RENUMBER", "DELETE 20,20", "LIST")
		m.Poke(page, sound...)
		expect(t, m.Enter("VDU 6", "LIST 3"), "    3 ON X GOTO 1,2,3")
	}
}

// Emulated cycles are exact, so this does not depend on the host's speed.
func TestNoToolIsSlowerThanBASICII(t *testing.T) {
	acorn := emutest.AcornBASIC(t)
	assemble := func(source string) string {
		return "zp=&70:pass=2:FOR I%=1 TO 50:P%=&4000:[OPT pass:" + source + ":]:NEXT"
	}
	for _, command := range []string{
		assemble("ADC zp"),
		assemble(".a:.b:.c:.d"),
		assemble(".a LDA #1:STA zp+1:INX:BNE a:JSR &FFEE"),
		assemble(`EQUB I%*2:EQUS "text"`),
		"LIST", "RENUMBER", "DELETE 5,25",
	} {
		cycles := func(config emu.Config) uint64 {
			m := emutest.Boot(t, config)
			longProgram(m)
			m.Type(command)
			m.Settle()
			start := m.Cycles()
			m.Enter("")
			return m.Cycles() - start
		}
		ours, theirs := cycles(emu.Config{}), cycles(acorn)
		t.Logf("%.2f times as fast: %s", float64(theirs)/float64(ours), command)
		if ours > theirs {
			t.Errorf("%s took %d cycles, and BASIC II %d", command, ours, theirs)
		}
	}
}
