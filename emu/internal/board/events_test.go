package board

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"minib/emu/internal/chip/via6522"
	"minib/kbd"
)

// More opcodes, for drivers.
const (
	sei, php, plp, pha, pla, rti = 0x78, 0x08, 0x28, 0x48, 0x68, 0x40
	bitAbs, adcZP, staZP, incZP  = 0x2C, 0x65, 0x85, 0xE6
	dex, bne                     = 0xCA, 0xD0
)

// randomDriver returns code that starts the VIA's timers, polls it, and turns interrupts on
// and off, over and over. It keeps a sum of all that it reads.
func randomDriver(random *rand.Rand) (code []byte) {
	const sum = 0x70
	oneOf := func(regs ...uint16) uint16 { return viaBase + regs[random.IntN(len(regs))] }
	upTo := func(n int) byte { return byte(random.IntN(n)) }
	for range 60 {
		polled := oneOf(via6522.IFR, via6522.IFR, via6522.ORAOnly, via6522.ORA, via6522.ORB, via6522.T1CL, via6522.T2CL)
		pieces := [...][]byte{
			{sei}, {sei}, {cli}, {php, sei, nop, plp},
			{ldxImm, 1 + upTo(60), dex, bne, 0x100 - 3},
			slices.Concat(op(ldaAbs, polled), []byte{adcZP, sum, staZP, sum}),
			slices.Concat([]byte{ldaImm, 1 << upTo(7), ldxImm, 1 + upTo(30)}, op(bitAbs, polled), []byte{bne, 5, incZP, sum, dex, bne, 0x100 - 10}),
			slices.Concat(store(oneOf(via6522.T1CL, via6522.T2CL), 20+upTo(200)), store(oneOf(via6522.T1CH, via6522.T2CH), 0)),
			store(oneOf(via6522.IFR, via6522.IER, via6522.IER, via6522.ORB, via6522.DDRB), upTo(256)),
			store(oneOf(via6522.ACR), upTo(4)<<6|upTo(2)),
		}
		code = append(code, pieces[random.IntN(len(pieces))]...)
	}
	return append(code, op(jmp, codeAt)...)
}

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
		runFor(slow, 20*time.Millisecond, wholeSeconds)
		runFor(fast, 20*time.Millisecond, func() uint64 { return 1 + random.Uint64N(5000) })
		if fast.State != slow.State || fast.CPU.Jammed || !slices.Equal(edges[fast], edges[slow]) {
			t.Fatalf("seed %d:\nfast %+v, %d edges\nslow %+v, %d edges", seed, fast.CPU, len(edges[fast]), slow.CPU, len(edges[slow]))
		}
	}
}
