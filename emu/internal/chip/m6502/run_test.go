package m6502

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// cycle is one access to the bus.
type cycle struct {
	at    uint64
	addr  uint16
	value byte
	write bool
}

// recordDevices makes a bench note each cycle that Run must not take for a plain one.
func (b *bench) recordDevices(cycles *[]cycle) {
	b.watch = func(addr uint16, v byte, write bool) {
		if DeviceBase <= addr && addr < LastPage || write && addr >= ROMBase {
			*cycles = append(*cycles, cycle{b.Cycles, addr, v, write})
		}
	}
}

// randomByte favours the values at the edges of Run's limits.
func randomByte(random *rand.Rand) byte {
	edges := [...]byte{0x00, 0x01, 0x7B, 0x7C, 0x7F, 0x80, 0xFB, 0xFC, 0xFD, 0xFE, 0xFF}
	if random.IntN(3) == 0 {
		return edges[random.IntN(len(edges))]
	}
	return byte(random.Uint32())
}

// Run and RunToTrap must do exactly what Step does, and keep no device's cycle from the bus.
func TestRunAgreesWithStep(t *testing.T) {
	const documentedButBRK, allButTheOddest = 150, 222
	var traps, noTraps Traps
	for addr := 0; addr < len(traps.mask); addr += 5 {
		traps.Set(uint16(addr))
	}
	for name, c := range map[string]struct {
		run       func(b *bench, until uint64)
		leastTime uint64
		traps     *Traps
		opcodes   int // that it can execute
	}{
		"with time to spare": {(*bench).runFast, 100, &noTraps, allButTheOddest},
		"near an event":      {(*bench).runFast, 0, &noTraps, allButTheOddest},
		"with traps":         {func(b *bench, until uint64) { b.runner().RunToTrap(&traps, until) }, 0, &traps, documentedButBRK},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(6502, c.leastTime))
			anyByte := func() byte { return randomByte(random) }
			fast, exact := newBench(), newBench()
			var got, want []cycle
			fast.recordDevices(&got)
			exact.recordDevices(&want)
			ran := map[byte]bool{}
			for trial := range 20_000 {
				if trial%1000 == 0 {
					for i := range fast.mem {
						fast.mem[i] = anyByte()
					}
					exact.mem = fast.mem
				}
				start := CPU{
					PC: word(anyByte(), anyByte()), A: anyByte(), X: anyByte(), Y: anyByte(), S: anyByte(),
					P: anyByte()&^Break | Unused, IRQ: random.IntN(8) == 0,
				}
				opcode, until := byte(trial), c.leastTime+random.Uint64N(30)
				fast.CPU, fast.mem[start.PC] = start, opcode
				exact.CPU, exact.mem[start.PC] = start, opcode
				fast.irqFrom = random.Uint64N(2) * random.Uint64N(until+soon/10)
				exact.irqFrom, got, want = fast.irqFrom, nil, nil
				fast.fillROM()
				c.run(fast, until)
				fast.IRQ = fast.IRQ || fast.irqFrom != 0 && fast.Cycles >= fast.irqFrom
				for exact.Cycles < fast.Cycles {
					if exact.Cycles > 0 && c.traps.Has(exact.PC) {
						t.Fatalf("passed a trap at %04X", exact.PC)
					}
					exact.Step(exact)
					ran[opcode] = true
				}
				if fast.CPU != exact.CPU || fast.mem != exact.mem || fast.Cycles > until || !slices.Equal(got, want) {
					t.Fatalf("opcode %02X from %+v:\n Run %+v %v\nStep %+v %v", opcode, start, fast.CPU, got, exact.CPU, want)
				}
			}
			if len(ran) < c.opcodes {
				t.Errorf("Run executed only %d different opcodes", len(ran))
			}
		})
	}
}

func TestRunAgreesWithStepOnEveryDecimalSum(t *testing.T) {
	const adcImmediate, sbcImmediate, jam = 0x69, 0xE9, 0x02
	for _, opcode := range []byte{adcImmediate, sbcImmediate} {
		b := newBench(opcode, 0, jam)
		for i := range 1 << 17 {
			start := CPU{PC: origin, A: byte(i), P: Unused | Decimal | byte(i>>16)&Carry}
			b.CPU, b.mem[origin+1] = start, byte(i>>8)
			b.Step(b)
			want := b.CPU
			b.CPU = start
			b.runFast(1000)
			if b.CPU != want {
				t.Fatalf("%02X %02X from %+v:\n Run %+v\nStep %+v", opcode, byte(i>>8), start, b.CPU, want)
			}
		}
	}
}
