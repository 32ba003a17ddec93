package board

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"minib/emu/internal/chip/m6502"
	"minib/emu/internal/chip/via6522"
	"minib/kbd"
)

// More opcodes, for drivers.
const (
	sei, php, plp, pha, pla, rti = 0x78, 0x08, 0x28, 0x48, 0x68, 0x40
	bitAbs, adcZP, staZP, incZP  = 0x2C, 0x65, 0x85, 0xE6
	incAbsX, dex, bne            = 0xFE, 0xCA, 0xD0
)

// randomDriver returns code that starts the VIA's timers, polls it, and turns interrupts on
// and off, over and over. It keeps a sum of all that it reads.
func randomDriver(random *rand.Rand) (code []byte) {
	const sum = 0x70
	oneOf := func(regs ...uint16) uint16 { return viaBase + regs[random.IntN(len(regs))] }
	upTo := func(n int) byte { return byte(random.IntN(n)) }
	for range 60 {
		polled := oneOf(via6522.IFR, via6522.IFR, via6522.ORAOnly, via6522.ORA, via6522.ORB, via6522.T1CL, via6522.T2CL)
		index := upTo(200) // which may cross a page
		pieces := [...][]byte{
			{sei}, {sei}, {cli}, {php, sei, nop, plp},
			slices.Repeat(op(incAbsX, 0x1000), 30), // the longest instruction, which can end a run exactly
			{ldxImm, 1 + upTo(60), dex, bne, 0x100 - 3},
			slices.Concat(op(ldaAbs, polled), []byte{adcZP, sum, staZP, sum}),
			slices.Concat([]byte{ldxImm, index}, op(ldaAbsX, polled-uint16(index)), []byte{adcZP, sum, staZP, sum}),
			slices.Concat([]byte{ldaImm, 1 << upTo(7), ldxImm, 1 + upTo(30)}, op(bitAbs, polled), []byte{bne, 5, incZP, sum, dex, bne, 0x100 - 10}),
			slices.Concat(store(oneOf(via6522.T1CL, via6522.T2CL), 20+upTo(200)), store(oneOf(via6522.T1CH, via6522.T2CH), 0)),
			store(oneOf(via6522.IFR, via6522.IER, via6522.IER, via6522.ORB, via6522.DDRB), upTo(256)),
			store(oneOf(via6522.ACR), upTo(4)<<6|upTo(2)),
		}
		code = append(code, pieces[random.IntN(len(pieces))]...)
	}
	return append(code, op(jmp, codeAt)...)
}

// trapper is a Monitor that lets the board run from trap to trap.
type trapper struct {
	bystander
	traps *m6502.Traps
}

func (m trapper) Traps() *m6502.Traps { return m.traps }

// The CPU runs past events while interrupts are off. They must still happen on their own
// cycles, as the program, the probe and the parts see them.
func TestEventsHappenOnTimeHoweverLateTheyAreRun(t *testing.T) {
	type edge struct {
		at     uint64
		levels Wires
	}
	const count = 0x71
	handler := slices.Concat([]byte{pha, incZP, count}, op(ldaAbs, viaT1Low), []byte{adcZP, count, staZP, count}, store(viaIFR, 0x7F), []byte{pla, rti})
	for seed := range *seeds * 4 {
		random := rand.New(rand.NewPCG(seed, 3))
		code := randomDriver(random)
		fast, slow := bare(t, code), bare(t, code)
		slow.Monitor = bystander{}
		if seed%8 >= 6 {
			fast.Monitor = trapper{traps: new(m6502.Traps)}
		}
		edges := map[*Board][]edge{}
		for _, b := range []*Board{fast, slow} {
			copy(b.Memory[irqHandler:], handler)
			b.Tap(kbd.Stroke{Key: kbd.KeyA, Shift: true, Ctrl: true})
			if seed%2 == 1 {
				b.Probe = func(now uint64, levels Wires) { edges[b] = append(edges[b], edge{now, levels}) }
			}
			if seed%4 == 3 {
				rig{b, t}.attach("lm75")
			}
		}
		for until := uint64(0); until < Cycles(20*time.Millisecond); until += 1 + random.Uint64N(1000) {
			fast.Run(until)
			slow.Run(until)
			if fast.Chips != slow.Chips || fast.CPU.Jammed {
				t.Fatalf("seed %d:\nfast %+v\nslow %+v", seed, fast.Chips, slow.Chips)
			}
			if fast.CPU.IRQ != fast.VIA.IRQ() || fast.viaDue > fast.VIA.NextEvent() {
				t.Fatalf("seed %d: the board has missed a change in the VIA: %+v", seed, fast.VIA)
			}
		}
		if fast.State != slow.State || !slices.Equal(edges[fast], edges[slow]) {
			t.Fatalf("seed %d: the memory or the probe's record differs", seed)
		}
	}
}

// alarm is a card that does something whenever it is read or written.
type alarm func()

func (a alarm) Read(uint64, uint16) byte   { a(); return 0 }
func (a alarm) Write(uint64, uint16, byte) { a() }
func (alarm) Peek(uint16) byte             { return 0 }

func TestACardInterruptsAfterTheNextInstruction(t *testing.T) {
	const card, inx = 0xFD00, 0xE8
	for handler, interrupt := range map[uint16]func(*Board){nmiHandler: (*Board).NMI, irqHandler: func(b *Board) { b.SetIRQ(true) }} {
		for _, access := range []byte{ldaAbs, staAbs} {
			b := bare(t, []byte{cli, ldxImm, 0}, op(access, card), slices.Repeat([]byte{inx}, 100))
			if err := b.AttachCard(card, card, alarm(func() { interrupt(b) })); err != nil {
				t.Fatal(err)
			}
			cyclesToJam(t, b)
			if b.CPU.PC != handler || b.CPU.X != 1 {
				t.Errorf("opcode %02X: at %04X after %d more instructions, want %04X after 1", access, b.CPU.PC, b.CPU.X, handler)
			}
		}
	}
}

func TestClearingTheKeyboardsFlagLetsIRQGo(t *testing.T) {
	const ca1, beq = 0x02, 0xF0
	b := bare(t, store(viaIER, 0x80|ca1), []byte{ldaImm, ca1}, op(bitAbs, viaIFR), []byte{beq, 0x100 - 5}, op(staAbs, viaIFR), []byte{cli, nop, nop})
	b.Press(kbd.KeyA)
	cyclesToJam(t, b)
	if b.CPU.PC == irqHandler || b.CPU.IRQ {
		t.Errorf("at %04X, with IRQ %t", b.CPU.PC, b.CPU.IRQ)
	}
}
