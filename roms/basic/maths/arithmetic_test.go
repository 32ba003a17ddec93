package maths_test

import (
	"flag"
	"math"
	"math/big"
	"testing"

	"minib/emu"
	"minib/emu/emutest"
)

var samples = flag.Int("samples", 250, "how many random inputs each test takes")

// expect evaluates an expression in A and B, and compares it with want.
func expect(t *testing.T, expression string, inputs []operands, want func(a, b packed) outcome) {
	t.Helper()
	failures := 0
	for i, got := range evaluate(t, expression, inputs) {
		in := inputs[i]
		if want := want(in.a, in.b); got != want {
			t.Errorf("%s with A = %v, B = %v\n got %v\nwant %v", expression, in.a, in.b, got, want)
			failures++
			if failures == 5 {
				return
			}
		}
	}
}

// edges are the reals at the ends of things.
var edges = []packed{
	{}, pack(1), pack(-1), pack(0.5), pack(3), pack(10), pack(0.1), pack(1 << 31), pack(-(1 << 31)), pack(0x1p-33),
	{0, 0, 0, 0, 1}, {0, 0x80}, {0, 0x40}, {0, 0xFF, 0xFF, 0xFF, 0xFF},
	{0x01}, {0x01, 0x80}, {0x02, 0, 0, 0, 1}, {0x80, 0x7F, 0xFF, 0xFF, 0xFF}, {0x81, 0, 0, 0, 1},
	{0x40, 0x40}, {0x41, 0x40}, {0xC0, 0x40}, {0x88, 0x7F}, {0x88, 0x01}, {0xFF, 0x7F},
	{0xDF}, {0xFF}, {0xFF, 0x7F, 0xFF, 0xFF, 0xFF}, {0xFF, 0xFF, 0xFF, 0xFF, 0xFF},
}

// pairs returns every pair of edges, and random reals that are far apart,
// within reach of each other's last places, nearly equal, and short.
func pairs() (all []operands) {
	for _, a := range edges {
		for _, b := range edges {
			all = append(all, operands{a, b})
		}
	}
	s := newSource()
	for range *samples {
		near := s.anyReal()
		nudged := near
		nudged[1+s.IntN(4)] ^= byte(s.Uint32())
		all = append(all,
			operands{s.anyReal(), s.anyReal()},
			operands{s.real(-20, 20), s.real(-20, 20)},
			operands{s.real(0, 3), s.real(0, 3)},
			operands{near, nudged},
			operands{s.short(-4, 10), s.short(-4, 10)},
			operands{s.anyReal(), s.short(-4, 10)},
			operands{s.short(-exponentBias, 9-exponentBias), s.short(-exponentBias, 9-exponentBias)})
	}
	return all
}

// exactly does a sum with room for every bit.
func exactly(op func(z, x, y *big.Float) *big.Float) func(a, b packed) outcome {
	return func(a, b packed) outcome { return nearest(op(new(big.Float).SetPrec(320), a.big(), b.big())) }
}

func quotient(a, b packed) outcome {
	if b.float() == 0 {
		return outcome{err: divisionByZero}
	}
	return exactly((*big.Float).Quo)(a, b)
}

func TestOperatorsAreCorrectlyRounded(t *testing.T) {
	inputs := pairs()
	// The interpreter has one way for a variable on the right and another for a bracket.
	for operator, want := range map[string]func(a, b packed) outcome{
		"+": exactly((*big.Float).Add),
		"-": exactly((*big.Float).Sub),
		"*": exactly((*big.Float).Mul),
		"/": quotient,
	} {
		expect(t, "A"+operator+"B", inputs, want)
		expect(t, "A"+operator+"(B)", inputs[:len(inputs)/4], want)
	}
}

func TestComparison(t *testing.T) {
	expect(t, "(A<B)-(A>B)+4*(A=B)", pairs(), func(a, b packed) outcome {
		return outcome{value: pack([]float64{-1, -4, 1}[a.big().Cmp(b.big())+1])}
	})
}

// singles returns the edges and random reals, as A.
func singles(next func() packed) []operands {
	return asOperands(append(several(*samples, next), edges...))
}

func TestSquareRootIsCorrectlyRounded(t *testing.T) {
	s := newSource()
	want := func(a, _ packed) outcome {
		if a.float() < 0 {
			return outcome{err: negativeRoot}
		}
		return nearest(sqr(a.big()))
	}
	expect(t, "SQR A", singles(func() packed { return positive(s.anyReal()) }), want)
	expect(t, "SQR A", singles(func() packed { return pack(math.Pow(s.real(-60, 60).float(), 2)) }), want)
}

func TestRealsToIntegers(t *testing.T) {
	s := newSource()
	inputs := singles(func() packed { return s.real(-10, 33) })
	for expression, round := range map[string]func(float64) float64{"INT A": math.Floor, "A OR 0": math.Trunc} {
		expect(t, expression, inputs, func(a, _ packed) outcome {
			if math.Abs(a.float()) >= 1<<31 {
				return outcome{err: tooBig}
			}
			return outcome{value: pack(round(a.float()))}
		})
	}
}

// integerPairs returns random integers of any length, and every pair of those at the ends of
// a byte or a word.
func integerPairs() []operands {
	s := newSource()
	all := several(*samples*2, func() operands { return operands{pack(float64(s.integer())), pack(float64(s.integer()))} })
	ends := []float64{0, 1, -2, 10, 127, 128, -129, 255, 256, 65535, -65536, 1 << 24, math.MaxInt32}
	for _, a := range ends {
		for _, b := range ends {
			all = append(all, operands{pack(a), pack(b)})
		}
	}
	return all
}

func TestIntegerMultiplication(t *testing.T) {
	expect(t, "INT A*INT B", integerPairs(), exactly((*big.Float).Mul))
}

func TestDivAndMod(t *testing.T) {
	for expression, op := range map[string]func(a, b int32) int32{
		"A DIV B": func(a, b int32) int32 { return a / b },
		"A MOD B": func(a, b int32) int32 { return a % b },
	} {
		expect(t, expression, integerPairs(), func(a, b packed) outcome {
			if b.float() == 0 {
				return outcome{err: divisionByZero}
			}
			return outcome{value: pack(float64(op(int32(a.float()), int32(b.float()))))}
		})
	}
}

func TestCorners(t *testing.T) { emutest.Cases(t, "testdata/*.txtar", emu.Config{}) }

func TestCornersAreAsInAcornBASIC(t *testing.T) {
	emutest.Cases(t, "testdata/corners.txtar", emutest.AcornBASIC(t))
}
