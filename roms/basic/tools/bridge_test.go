package tools_test

import (
	"bytes"
	"encoding/binary"
	"strings"
	"testing"
	"time"

	"minib/emu"
	"minib/emu/emutest"
	"minib/kbd"
)

func TestAFunctionMayRemoveTheROMThatCalledIt(t *testing.T) {
	t.Parallel()
	m := emutest.Boot(t, emu.Config{ROMs: []emu.ROM{{Slot: 14, Image: toolsROM()}, {Slot: toolsSlot, Image: toolsROM()}}})
	m.Enter(
		`10 DIM A(FNwipe("E")):PRINT A(3)`,
		`20 DIM B(FNwipe("9")):PRINT "not reached"`,
		`30 DEF FNwipe(slot$):OSCLI "SRWRITE 4000 +100 8000 "+slot$:=3`,
	)
	if got := m.Enter("RUN"); !strings.HasPrefix(got, "         0\n\nNo tools ROM") {
		t.Errorf("RUN printed %q", got)
	}
}

func TestAROMOfAnotherVersionIsNotUsed(t *testing.T) {
	t.Parallel()
	// The service routine's first CPY # checks the version.
	const serviceAddress, romStart, cpyImmediate = 4, 0x8000, 0xC0
	tools := toolsROM()
	service := tools[binary.LittleEndian.Uint16(tools[serviceAddress:])-romStart:]
	service[bytes.IndexByte(service, cpyImmediate)+1]++
	m := bootWithTools(t, tools)
	expect(t, m.Enter("PRINT 6*7"), "\nNo tools ROM")
}

func TestEscapeLeavesNestedCallsBetweenTheROMs(t *testing.T) {
	t.Parallel()
	m := emutest.Boot(t, emu.Config{})
	m.Enter("10 DIM A(FNa)", "20 DEF FNa:[OPT FNb", "30 DEF FNb:INPUT N")
	m.Type("RUN\n")
	m.Wait(100 * time.Millisecond)
	m.Press(kbd.KeyEscape)
	m.Release(kbd.KeyEscape)
	expect(t, m.Settle(), "\nEscape at line 30\n>")
	expect(t, m.Enter("DIM B(1):PRINT B(1)"), "         0")
}
