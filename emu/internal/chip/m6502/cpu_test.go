package m6502

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"testing"
)

// bench is a CPU with 64 KB of RAM, for tests.
type bench struct {
	CPU
	mem     [0x10000]byte
	rom     ROM // as of the last call of fillROM
	fast    Runner
	watch   func(addr uint16, v byte, write bool) // sees each cycle, if set
	irqFrom uint64                                // the cycle at whose end IRQ falls, if not 0
	nmiAt   uint64                                // the same for NMI
}

const (
	origin     = 0x0200
	irqHandler = 0x3000
	nmiHandler = 0x4000
)

func newBench(code ...byte) *bench {
	b := &bench{CPU: CPU{PC: origin, S: 0xFF, P: Unused}}
	copy(b.mem[origin:], code)
	b.mem[IRQVector+1], b.mem[NMIVector+1] = irqHandler>>8, nmiHandler>>8
	return b
}

func (b *bench) Read(addr uint16) byte {
	b.cycle(addr, b.mem[addr], false)
	return b.mem[addr]
}

func (b *bench) Write(addr uint16, v byte) {
	b.mem[addr] = v
	b.cycle(addr, v, true)
}

func (b *bench) cycle(addr uint16, v byte, write bool) {
	b.Cycles++
	b.IRQ = b.IRQ || b.irqFrom != 0 && b.Cycles >= b.irqFrom
	b.NMI = b.NMI || b.Cycles == b.nmiAt
	if b.watch != nil {
		b.watch(addr, v, write)
	}
}

// Load and Store are Read and Write, but leave the Runner to count the cycle.
func (b *bench) Load() {
	b.fast.Data = b.Read(b.fast.Addr)
	b.Cycles--
}

func (b *bench) Store() {
	b.Write(b.fast.Addr, b.fast.Data)
	b.Cycles--
}

func (b *bench) fillROM() { b.rom.Fill(b.mem[ROMBase:0xC000], b.mem[0xC000:]) }

func (b *bench) runner() *Runner {
	b.fast = Runner{CPU: &b.CPU, RAM: (*RAM)(b.mem[:]), ROM: &b.rom, Devices: b}
	b.fast.Expect(cmp.Or(b.irqFrom, math.MaxUint64))
	return &b.fast
}

func (b *bench) runFast(until uint64) { b.runner().Run(until) }

// trace steps once and describes the bus cycles: "0200" is a read, "0070=41" a write.
func (b *bench) trace() string {
	var cycles []string
	b.watch = func(addr uint16, v byte, write bool) {
		cycles = append(cycles, fmt.Sprintf("%04X", addr))
		if write {
			cycles[len(cycles)-1] += fmt.Sprintf("=%02X", v)
		}
	}
	b.Step(b)
	return strings.Join(cycles, " ")
}

func TestEveryOpcodeTakesItsPublishedTime(t *testing.T) {
	// Without page crossings or taken branches. A dash is a jam.
	const published = "" +
		"76-8335532224466" + "25-8446624274477" + "66-8335542224466" + "25-8446624274477" +
		"66-8335532223466" + "25-8446624274477" + "66-8335542225466" + "25-8446624274477" +
		"2626333322224444" + "26-6444425255555" + "2626333322224444" + "25-5444424244444" +
		"2628335522224466" + "25-8446624274477" + "2628335522224466" + "25-8446624274477"
	for opcode, want := range published {
		b := newBench(byte(opcode))
		if in := Decode(byte(opcode)); in.Mode == Relative && b.taken(in.Op) {
			b.P = 0xFF
		}
		b.Step(b)
		got := '0' + rune(b.Cycles)
		if b.Jammed {
			got = '-'
		}
		if got != want {
			t.Errorf("opcode %02X: got %c, want %c", opcode, got, want)
		}
	}
}

func TestBusCycles(t *testing.T) {
	for _, c := range []struct {
		name string
		code []byte
		want string
	}{
		{"implied reads the next byte", []byte{0xE8}, "0200 0201"},
		{"zero page,X reads before it adds, and wraps", []byte{0xB5, 0xF8}, "0200 0201 00F8 0008"},
		{"a load within a page reads once", []byte{0xBD, 0x60, 0xFE}, "0200 0201 0202 FE70"},
		{"a load across a page reads the wrong page first", []byte{0xBD, 0xF8, 0xFD}, "0200 0201 0202 FD08 FE08"},
		{"an indexed store always reads first", []byte{0x9D, 0x50, 0xFE}, "0200 0201 0202 FE60 FE60=41"},
		{"read-modify-write writes twice", []byte{0xE6, 0x71}, "0200 0201 0071 0071=12 0071=13"},
		{"(zero page),Y", []byte{0x91, 0x70}, "0200 0201 0070 0071 1210 1310=41"},
		{"(zero page,X) wraps", []byte{0xA1, 0xEF}, "0200 0201 00EF 00FF 0000 0000"},
		{"JMP () stays in the pointer's page", []byte{0x6C, 0xFF, 0x12}, "0200 0201 0202 12FF 1200"},
		{"JSR pushes before its last byte", []byte{0x20, 0, 0x30}, "0200 0201 01FF 01FF=02 01FE=02 0202"},
		{"RTS reads where it returns", []byte{0x60}, "0200 0201 01FF 0100 0101 0000"},
		{"a branch across a page", []byte{0xD0, 0xF0}, "0200 0201 0202 02F2"},
		{"BRK", []byte{0x00}, "0200 0201 01FF=02 01FE=02 01FD=30 FFFE FFFF"},
		{"SHY ANDs with the next page number", []byte{0x9C, 0x00, 0x2F}, "0200 0201 0202 2F10 2F10=20"},
		{"SHX across a page corrupts the address", []byte{0x9E, 0xF0, 0x3E}, "0200 0201 0202 3E10 1010=10"},
		{"SHA", []byte{0x9F, 0x00, 0x7E}, "0200 0201 0202 7E20 7E20=00"},
	} {
		b := newBench(c.code...)
		b.A, b.X, b.Y = 0x41, 0x10, 0x20
		b.mem[0x70], b.mem[0x71] = 0xF0, 0x12
		if got := b.trace(); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestInterruptTiming(t *testing.T) {
	const nop, cli, sei, plp, rti, bne, brk = 0xEA, 0x58, 0x78, 0x28, 0x40, 0xD0, 0x00
	for _, c := range []struct {
		name     string
		code     []byte
		status   byte
		irq, nmi uint64
		handler  uint16
		from     uint16 // the address pushed
	}{
		{"IRQ before the last cycle", []byte{nop, nop}, 0, 1, 0, irqHandler, origin + 1},
		{"IRQ in the last cycle waits", []byte{nop, nop}, 0, 2, 0, irqHandler, origin + 2},
		{"CLI acts an instruction late", []byte{cli, nop, nop}, IRQDisable, 1, 0, irqHandler, origin + 2},
		{"so does PLP", []byte{plp, nop, nop}, IRQDisable, 1, 0, irqHandler, origin + 2},
		{"SEI lets one in", []byte{sei, nop}, 0, 1, 0, irqHandler, origin + 1},
		{"RTI acts at once", []byte{rti}, IRQDisable, 1, 0, irqHandler, 0},
		{"a taken branch delays it", []byte{bne, 0, nop, nop}, 0, 2, 0, irqHandler, origin + 3},
		{"NMI ignores the mask", []byte{nop, nop}, IRQDisable, 0, 1, nmiHandler, origin + 1},
		{"NMI takes over BRK", []byte{brk}, 0, 0, 4, nmiHandler, origin + 2},
		{"a late NMI does not", []byte{brk}, 0, 0, 5, irqHandler, origin + 2},
	} {
		b := newBench(c.code...)
		b.P |= c.status
		b.irqFrom, b.nmiAt = c.irq, c.nmi
		for b.PC < irqHandler {
			b.Step(b)
		}
		s := stepper{&b.CPU, b}
		pushed := s.pull()
		if from := s.pullWord(); b.PC != c.handler || from != c.from {
			t.Errorf("%s: went from %04X to %04X, want %04X to %04X", c.name, from, b.PC, c.from, c.handler)
		}
		if (pushed&Break != 0) != (c.code[0] == brk) {
			t.Errorf("%s: pushed status %02X", c.name, pushed)
		}
	}
}

func TestOnlyResetEndsAJam(t *testing.T) {
	b := newBench(0x02)
	b.mem[ResetVector+1] = 0x12
	b.Step(b)
	b.NMI = true
	b.Step(b)
	b.runFast(1000)
	if !b.Jammed || b.PC != origin {
		t.Fatalf("jammed %v at %04X", b.Jammed, b.PC)
	}
	b.Cycles = 0
	b.Reset(b)
	if want := (CPU{PC: 0x1200, S: 0xFC, P: Unused | IRQDisable, Cycles: 7}); b.CPU != want {
		t.Errorf("after reset: %+v, want %+v", b.CPU, want)
	}
}

func TestDisassemble(t *testing.T) {
	name := func(addr uint16) string { return map[uint16]string{0xFFEE: "OSWRCH", 0x70: "ptr"}[addr] }
	for want, code := range map[string][3]byte{
		"RTS": {0x60}, "ASL A": {0x0A}, "LDA #&70": {0xA9, 0x70}, "JSR OSWRCH": {0x20, 0xEE, 0xFF},
		"STA (ptr),Y": {0x91, 0x70}, "LAX (&71,X)": {0xA3, 0x71}, "BNE &01F2": {0xD0, 0xF0},
		"JMP (&020E)": {0x6C, 0x0E, 0x02}, "LDX &05,Y": {0xB6, 0x05},
	} {
		if got := Disassemble(origin, code, name); got != want {
			t.Errorf("% X: got %q, want %q", code, got, want)
		}
	}
}
