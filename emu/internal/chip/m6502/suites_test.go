package m6502

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// These tests run other people's suites, which are not in the repository.

func external(t *testing.T, name string) []byte {
	t.Helper()
	dir := os.Getenv("MINIB_EXTERNAL")
	if dir == "" {
		t.Skipf("MINIB_EXTERNAL does not name a directory holding %s", name)
	}
	data, err := os.ReadFile(filepath.Join(dir, name))
	if err != nil {
		t.Fatalf("not in MINIB_EXTERNAL: %v", err)
	}
	return data
}

func TestKlausDormannsFunctionalTest(t *testing.T) {
	const start, success = 0x0400, 0x3469
	image := external(t, "6502_functional_test.bin")
	var cycles []uint64
	for _, stride := range []uint64{0, 1000} { // Step alone, then with Run
		b := newBench()
		copy(b.mem[:], image)
		b.fillROM()
		b.PC = start
		for trapped := false; !trapped; {
			b.runFast(b.Cycles + stride)
			pc := b.PC
			b.Step(b)
			trapped = b.PC == pc
		}
		if b.PC != success {
			t.Fatalf("stride %d: trapped at %04X", stride, b.PC)
		}
		cycles = append(cycles, b.Cycles)
	}
	if cycles[1] < cycles[0] || cycles[1] > cycles[0]+1000 {
		t.Errorf("%d cycles with Step, but %d with Run", cycles[0], cycles[1])
	}
}

// Lorenz's tests are Commodore 64 programs. Each prints "ok" and loads the next.
func TestWolfgangLorenzsUndocumentedOpcodes(t *testing.T) {
	const names = `alrb ancb aneb arrb asoa asoax asoay asoix asoiy asoz asozx axsa axsix axsz axszy
		dcma dcmax dcmay dcmix dcmiy dcmz dcmzx insa insax insay insix insiy insz inszx
		lasay laxa laxay laxix laxiy laxz laxzy lsea lseax lseay lseix lseiy lsez lsezx lxab
		nopa nopax nopb nopn nopz nopzx rlaa rlaax rlaay rlaix rlaiy rlaz rlazx
		rraa rraax rraay rraix rraiy rraz rrazx sbcb(eb) sbxb shaay shaiy shsay shxay shyax
		adcb sbcb`
	for name := range strings.FieldsSeq(names) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if printed := runC64Program(external(t, filepath.Join("lorenz", name))); !strings.Contains(printed, " - OK") {
				t.Errorf("printed %q", printed)
			}
		})
	}
}

// runC64Program stands in for the Kernal, and returns what a program prints before
// it loads another or waits for a key.
func runC64Program(program []byte) string {
	const (
		start                = 0x0816
		chrout, load, getin  = 0xFFD2, 0xE16F, 0xFFE4
		jam, rts, cycleLimit = 0x02, 0x60, 1 << 34
	)
	b := newBench()
	copy(b.mem[word(program[0], program[1]):], program[2:])
	b.mem[chrout], b.mem[chrout+1] = jam, rts
	b.mem[load], b.mem[getin] = jam, jam
	b.PC, b.S = start, 0xFD
	var printed []byte
	for !b.Jammed && b.Cycles < cycleLimit {
		b.fillROM()
		b.runFast(cycleLimit)
		if b.PC == chrout {
			printed = append(printed, b.A&0x7F)
			b.PC++
		}
		b.Step(b)
	}
	return string(printed)
}
