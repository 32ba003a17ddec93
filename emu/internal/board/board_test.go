package board

import (
	"slices"
	"strings"
	"testing"
	"time"

	"minib/emu/internal/board/parts"
	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/chip/m6502"
	"minib/roms"
)

// The opcodes that these tests are written in.
const (
	jam, cli, nop, jmp    = 0x02, 0x58, 0xEA, 0x4C
	ldaImm, ldaZP, ldaAbs = 0xA9, 0xA5, 0xAD
	ldxImm, ldaAbsX       = 0xA2, 0xBD
	staAbs, incAbs        = 0x8D, 0xEE
)

const (
	codeAt     = 0x2000
	irqHandler = 0x3000
	nmiHandler = 0x3100

	viaT1Low, viaT1High = viaBase + 4, viaBase + 5
	viaIFR, viaIER      = viaBase + 13, viaBase + 14
	viaTimer1           = 0x40
	cardWait            = hostcard.Base + 2
)

var testClock = time.Date(2001, 2, 3, 4, 5, 6, 0, time.UTC)

func newBoard(tb testing.TB, c Config) *Board {
	tb.Helper()
	c.Clock = testClock
	b, err := New(c)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = b.Close() })
	return b
}

// bare returns a board with no OS but its vectors, about to run code from RAM on an
// even cycle. The code is followed by a jam, and so is each interrupt.
func bare(tb testing.TB, code ...[]byte) *Board {
	tb.Helper()
	b := newBoard(tb, Config{OS: ROM{Image: []byte{0, nmiHandler >> 8, 0xFA, 0xFF, 0, irqHandler >> 8}}})
	copy(b.Memory[codeAt:], append(slices.Concat(code...), jam))
	b.Memory[irqHandler], b.Memory[nmiHandler] = jam, jam
	b.CPU.PC, b.CPU.Cycles = codeAt, 100
	return b
}

func op(opcode byte, addr uint16) []byte { return []byte{opcode, byte(addr), byte(addr >> 8)} }

func store(addr uint16, value byte) []byte { return append([]byte{ldaImm, value}, op(staAbs, addr)...) }

// cyclesToJam runs a bare board to a jam, and returns how long it took to get there.
func cyclesToJam(tb testing.TB, b *Board) uint64 {
	tb.Helper()
	const jamCycles = 2
	start := b.CPU.Cycles
	if stop := b.Run(start + CyclesPerSecond); stop.Reason != Jammed {
		tb.Fatalf("stopped with %+v", stop)
	}
	return b.CPU.Cycles - start - jamCycles
}

func TestIOIsStretchedToOneMegahertz(t *testing.T) {
	odd := []byte{ldaZP, 0}
	for _, c := range []struct {
		name string
		code [][]byte
		want uint64
	}{
		{"RAM", [][]byte{op(ldaAbs, 0x1000)}, 4},
		{"the top page of the OS", [][]byte{op(ldaAbs, 0xFF00)}, 4},
		{"a write to the flash", [][]byte{op(staAbs, 0x8000)}, 4},
		{"out of step with the tick", [][]byte{op(ldaAbs, viaIFR)}, 4 + 2},
		{"in step with it", [][]byte{odd, op(ldaAbs, 0xFC00)}, 3 + 4 + 1},
		{"read-modify-write", [][]byte{op(incAbs, 0xFD00)}, 6 + 2 + 1 + 1},
		{"only the dummy read is I/O", [][]byte{{ldxImm, 1}, op(ldaAbsX, 0xFEFF)}, 2 + 5 + 2},
	} {
		if got := cyclesToJam(t, bare(t, c.code...)); got != c.want {
			t.Errorf("%s: %d cycles, want %d", c.name, got, c.want)
		}
	}
}

func TestADummyReadReachesTheVIA(t *testing.T) {
	b := bare(t, store(viaT1Low, 0), store(viaT1High, 0), []byte{nop, nop, nop})
	cyclesToJam(t, b)
	for range 2 {
		b.Peek(viaT1Low)
		if b.Peek(viaIFR) != viaTimer1 {
			t.Fatalf("IFR is %02X", b.Peek(viaIFR))
		}
	}
	// &FEFF + &65 reads &FE64 on its way to &FF64, and so clears the timer's flag.
	copy(b.Memory[codeAt:], slices.Concat([]byte{ldxImm, 0x65}, op(ldaAbsX, 0xFEFF), []byte{jam}))
	b.CPU.PC, b.CPU.Jammed = codeAt, false
	cyclesToJam(t, b)
	if b.Peek(viaIFR) != 0 {
		t.Errorf("IFR is still %02X", b.Peek(viaIFR))
	}
}

func TestATimerInterruptsOnTheRightInstruction(t *testing.T) {
	for count := byte(1); count < 40; count++ {
		start := slices.Concat(store(viaIER, 0x80|viaTimer1), []byte{cli}, store(viaT1Low, count), store(viaT1High, 0))
		b := bare(t, start, slices.Repeat([]byte{nop}, 100))
		cyclesToJam(t, b)
		// IRQ falls count+1.5 ticks after the write, in the middle of a NOP, which finishes.
		returnTo := int(b.Memory[m6502.StackPage+int(b.CPU.S+2)])
		if nops := returnTo - len(start); b.CPU.PC != irqHandler || nops != int(count)+2 {
			t.Errorf("count %d: at %04X after %d NOPs", count, b.CPU.PC, nops)
		}
	}
}

func TestTheBusInterruptLines(t *testing.T) {
	for want, interrupt := range map[uint16]func(*Board){nmiHandler: (*Board).NMI, irqHandler: func(b *Board) { b.SetIRQ(true) }} {
		b := bare(t, []byte{cli}, op(jmp, codeAt))
		b.Run(1000)
		interrupt(b)
		cyclesToJam(t, b)
		if b.CPU.PC != want {
			t.Errorf("went to %04X, want %04X", b.CPU.PC, want)
		}
	}
}

func TestTheLatchUsesThreeBitsAtSixteenAddresses(t *testing.T) {
	for value := range byte(32) {
		b := bare(t, store(LatchBase+uint16(value%16), value), op(ldaAbs, 0x9234))
		for bank := range byte(Banks) {
			b.FlashBank(bank)[0x1234] = bank
		}
		b.mapFlash()
		cyclesToJam(t, b)
		if b.CPU.A != value%8 || b.Peek(LatchBase) != parts.EmptyBus {
			t.Errorf("latch %d: read bank %d, and the latch as %02X", value, b.CPU.A, b.Peek(LatchBase))
		}
	}
}

func TestTheCardHoldsAWaitingCPU(t *testing.T) {
	for wait, want := range map[hostcard.Wait]uint64{hostcard.WaitPoll: 0, hostcard.WaitKey: longestHold - 1} {
		b := bare(t, store(cardWait, byte(wait)))
		if stop := b.Run(1000); stop != (Stop{Reason: Waiting, Wait: wait}) {
			t.Fatalf("stopped with %+v", stop)
		}
		if got := cyclesToJam(t, b); got != want {
			t.Errorf("wait %d: held for %d cycles, want %d", wait, got, want)
		}
	}
}

func TestAJamIsReportedWithItsAddress(t *testing.T) {
	b := bare(t, []byte{nop})
	cyclesToJam(t, b)
	if got, want := b.JamError().Error(), "the 6502 jammed on opcode &02 at &2001"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTypeFindsAKeyForEverything(t *testing.T) {
	for text, want := range map[string]string{
		"a\nb\r\nc\rd\n\n":      "a\rb\rc\rd\r\r",
		"\uFEFF“it’s”\u00A0–£`": `"it's" -£` + "`",
		"caf\xe9 \xa35 é 日\x1b": "cafe £5 e ?\x1b",
	} {
		var b Board
		for _, piece := range strings.SplitAfter(text, "\r") {
			b.Type(piece)
		}
		if b.Typist.Text != want {
			t.Errorf("%q: got %q, want %q", text, b.Typist.Text, want)
		}
	}
}

// titled returns the smallest image that has a header.
func titled(title string, slot int) ROM {
	header := []byte{0, 0, 0, 0x60, 0, 0, 0x82, byte(9 + len(title)), 0}
	return ROM{Name: title, Slot: slot, Image: append(header, title+"\x00(C)\x00"...)}
}

func TestROMsTakeTheirSlots(t *testing.T) {
	c := Config{ROMs: []ROM{titled("first", 0), titled("named", 14), titled("over", 8)}}
	c.Programmed[13-FirstSlot] = titled("mine", 0).Image
	b := newBoard(t, c)
	for slot, want := range map[byte]string{14: "named", 13: "mine", 12: "first", 8: "over"} {
		if header, _ := roms.ParseHeader(b.FlashBank(slot)); header.Title != want {
			t.Errorf("slot %d holds %q, want %q", slot, header.Title, want)
		}
	}
	if b.Symbols(0) != "" || !strings.Contains(b.Symbols(OSBank), "OSWRCH") {
		t.Error("only a built-in ROM should have symbols")
	}
}
