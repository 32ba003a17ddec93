package via6522

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

// bench is a chip with a clock, on which each access takes a tick.
type bench struct {
	VIA
	t *testing.T
}

func newBench(t *testing.T) *bench {
	t.Helper()
	b := &bench{t: t}
	b.Reset(0)
	return b
}

func (b *bench) wait(ticks uint64)     { b.Advance(b.Now + ticks) }
func (b *bench) write(reg, value byte) { b.Write(b.Now+1, reg, value) }
func (b *bench) read(reg byte) byte    { return b.Read(b.Now+1, reg) }

func (b *bench) expect(reg, want byte) {
	b.t.Helper()
	if got := b.read(reg); got != want {
		b.t.Errorf("tick %d: register %d = %02X, want %02X", b.Now, reg, got, want)
	}
}

// expectWave samples a signal in this tick and those that follow. A - is high.
func (b *bench) expectWave(signal func() bool, want string) {
	b.t.Helper()
	got := []byte(strings.Repeat("_", len(want)))
	for i := range got {
		if signal() {
			got[i] = '-'
		}
		b.wait(1)
	}
	if string(got) != want {
		b.t.Errorf("wrong waveform\n got %s\nwant %s", got, want)
	}
}

func TestAgreesWithABBCMicro(t *testing.T) {
	text, err := os.ReadFile("testdata/bbc.txt")
	if err != nil {
		t.Fatal(err)
	}
	for n, line := range strings.Split(string(text), "\n") {
		if strings.HasPrefix(line, "#") {
			continue
		}
		v := newBench(t)
		for word := range strings.FieldsSeq(line) {
			var (
				tick       uint64
				kind       rune
				reg, value byte
			)
			if _, err := fmt.Sscanf(word, "%d%c%1X%2X", &tick, &kind, &reg, &value); err != nil {
				t.Fatalf("line %d: %s: %v", n+1, word, err)
			}
			if kind == 'W' {
				v.Write(tick, reg, value)
			} else if got := v.Read(tick, reg); got != value {
				t.Errorf("line %d: %s: got %02X", n+1, word, got)
			}
		}
	}
}

func TestIERSetsAndClearsChosenBits(t *testing.T) {
	b := newBench(t)
	b.expect(IER, 0x80)
	b.write(IER, 0x83)
	b.write(IER, 0xC0)
	b.write(IER, 0x01)
	b.expect(IER, 0xC2)
}

func TestOnlyEnabledFlagsInterrupt(t *testing.T) {
	b := newBench(t)
	b.SetCA1(false)
	b.SetCB1(b.Now, false)
	b.expect(IFR, flagCA1|flagCB1)
	b.expectWave(b.IRQ, "_")
	b.write(IER, flagAny|flagCA1)
	b.write(IFR, flagAny) // bit 7 cannot be cleared by itself
	b.expect(IFR, flagAny|flagCA1|flagCB1)
	b.expectWave(b.IRQ, "-")
	b.write(IFR, flagCA1)
	b.expect(IFR, flagCB1)
	b.expectWave(b.IRQ, "_")
}

func TestResetSparesOnlyTheTimersAndShiftRegister(t *testing.T) {
	b := newBench(t)
	for reg := range byte(16) {
		b.write(reg, 0xC1)
	}
	b.Reset(b.Now)
	b.wait(1 << 20)
	for _, reg := range []byte{DDRA, DDRB, ACR, PCR, IFR} {
		b.expect(reg, 0)
	}
	b.expect(IER, flagAny)
	for _, reg := range []byte{T1LL, T1LH, SR} {
		b.expect(reg, 0xC1)
	}
	b.write(DDRA, 0xFF)
	b.expect(ORA, 0)
}

func BenchmarkPortWrite(b *testing.B) {
	var v VIA
	v.Write(0, ACR, acrT1FreeRun)
	v.Write(0, IER, flagAny|flagT1)
	v.Write(0, T1CH, 39)
	for b.Loop() {
		v.Write(v.Now+4, ORB, byte(v.Now))
		v.PortB()
		v.NextEvent()
	}
}
