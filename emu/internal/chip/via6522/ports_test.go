package via6522

import (
	"math/rand/v2"
	"testing"
)

// side is one port, with the places of its bits in PCR, IFR and ACR.
type side struct {
	port, ddr, latch byte
	pcr, flags       uint
	setPins          func(uint64, byte)
	setC1, setC2     func(uint64, bool)
	c2               func() bool
}

func untimed[T bool | byte](set func(T)) func(uint64, T) {
	return func(_ uint64, level T) { set(level) }
}

func onBothSides(t *testing.T, test func(*bench, side)) {
	t.Helper()
	t.Run("A", func(t *testing.T) {
		b := newBench(t)
		test(b, side{ORA, DDRA, acrLatchA, 0, sideA, untimed(b.SetPortA), untimed(b.SetCA1), untimed(b.SetCA2), b.CA2})
	})
	t.Run("B", func(t *testing.T) {
		b := newBench(t)
		test(b, side{ORB, DDRB, acrLatchB, 4, sideB, b.SetPortB, b.SetCB1, b.SetCB2, b.CB2})
	})
}

func TestPortAReadsItsPinsAndPortBItsOutputs(t *testing.T) {
	onBothSides(t, func(b *bench, s side) {
		b.write(s.ddr, 0xF0)
		b.write(s.port, 0xCC)
		s.setPins(b.Now, 0x55)
		b.expect(s.port, map[byte]byte{ORA: 0x45, ORB: 0xC5}[s.port])
	})
}

func TestControlLinesFlagOnlyTheChosenEdge(t *testing.T) {
	onBothSides(t, func(b *bench, s side) {
		for _, rising := range []bool{true, false} {
			b.write(PCR, map[bool]byte{true: byte(c1Rising | c2Rising)}[rising]<<s.pcr)
			for _, high := range []bool{false, true} {
				s.setC1(b.Now, high)
				s.setC2(b.Now, high)
				b.expect(IFR, map[bool]byte{true: flagCA1 | flagCA2}[high == rising]<<s.flags)
				b.read(s.port)
				s.setC1(b.Now, high) // no change, so no edge
				b.expect(IFR, 0)
			}
		}
	})
}

func TestIndependentC2FlagSurvivesAPortAccess(t *testing.T) {
	onBothSides(t, func(b *bench, s side) {
		b.write(PCR, byte(c2Independent)<<s.pcr)
		s.setC1(b.Now, false)
		s.setC2(b.Now, false)
		b.write(s.port, 0)
		b.expect(IFR, flagCA2<<s.flags)
	})
}

func TestC2Outputs(t *testing.T) {
	onBothSides(t, func(b *bench, s side) {
		for mode, wave := range map[control]string{c2Handshake: "___", c2Pulse: "_--", c2Low: "___", c2High: "---"} {
			b.Reset(b.Now)
			b.write(PCR, byte(mode)<<s.pcr)
			b.write(s.port, 0)
			b.expectWave(s.c2, wave)
			s.setC2(b.Now, false)
			s.setC2(b.Now, true)
			b.expect(IFR, 0)
		}
	})
}

func TestHandshakeEndsOnC1AndOnlyPortAStartsOneByReading(t *testing.T) {
	onBothSides(t, func(b *bench, s side) {
		b.write(PCR, byte(c2Handshake)<<s.pcr)
		b.write(s.port, 0)
		s.setC1(b.Now, false)
		b.expectWave(s.c2, "--")
		b.read(s.port)
		b.expectWave(s.c2, map[byte]string{ORA: "__", ORB: "--"}[s.port])
	})
}

func TestRegister15HasNoHandshake(t *testing.T) {
	b := newBench(t)
	b.write(PCR, byte(c2Handshake))
	b.write(DDRA, 0xFF)
	b.SetCA1(false)
	b.write(ORAOnly, 0x42)
	b.expect(ORAOnly, 0x42)
	b.expect(IFR, flagCA1)
	b.expectWave(b.CA2, "-")
}

func TestLatchHoldsInputsFromC1UntilTheyAreRead(t *testing.T) {
	onBothSides(t, func(b *bench, s side) {
		b.write(ACR, s.latch)
		s.setPins(b.Now, 0x12)
		s.setC1(b.Now, false)
		s.setPins(b.Now, 0x34)
		b.expect(s.port, 0x12)
		b.expect(s.port, 0x34)
	})
}

func TestAPlainPortBCanBeUsedWithoutCatchingUp(t *testing.T) {
	random := rand.New(rand.NewPCG(6522, 1))
	anyByte := func() byte { return byte(random.Uint32() & random.Uint32() & random.Uint32()) } // mostly zeros
	var long VIA
	long.Reset(0)
	plain := 0
	for range 50_000 {
		long.Write(long.Now+1, byte(random.IntN(16)), anyByte())
		long.SetCB1(long.Now, random.IntN(2) == 0)
		long.SetCB2(long.Now, random.IntN(2) == 0)
		now, due := long.Now+1+random.Uint64N(300), long.NextEvent()
		if !long.PlainB() || now >= due {
			continue
		}
		plain++
		short, value, pins := long, anyByte(), ^anyByte()
		long.Write(now, ORB, value)
		long.SetPortB(now, pins)
		short.WriteB(value)
		got, want := short.ReadB(pins), long.Read(now, ORB)
		short.Advance(now)
		if got != want || short != long || long.NextEvent() != due {
			t.Fatalf("read %02X, not %02X:\nshort %+v\n long %+v", got, want, short, long)
		}
	}
	if plain < 500 {
		t.Errorf("the port was plain only %d times", plain)
	}
}
