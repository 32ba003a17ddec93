package maths_test

import (
	"math"
	"math/big"
	"strings"
	"testing"
)

// lastPlace is the worth of the last bit of a real the size of x.
func lastPlace(x float64) float64 {
	_, exponent := math.Frexp(x)
	return math.Ldexp(1, exponent-mantissaBits)
}

// accuracy is a claim that an expression is within so many units of the last place.
type accuracy struct {
	expression, over string
	input            func(s source) operands
	want             func(a, b *big.Float) *big.Float
	units            float64
	floor            float64 // a smaller result is measured by this one's last place
}

func unary(f func(*big.Float) *big.Float) func(a, _ *big.Float) *big.Float {
	return func(a, _ *big.Float) *big.Float { return f(a) }
}

func evenly(low, high float64) func(source) operands {
	return func(s source) operands { return operands{a: s.between(low, high)} }
}

func sized(low, high int) func(source) operands {
	return func(s source) operands { return operands{a: s.real(low, high)} }
}

func anyPositive(s source) operands {
	for {
		if p := positive(s.anyReal()); p.float() > 0 {
			return operands{a: p}
		}
	}
}

func nearOne(s source) operands {
	return operands{a: pack(1 - math.Abs(s.real(-31, 0).float()))}
}

func nearAxis(s source) operands {
	return operands{a: pack(float64(s.IntN(200)-100)*math.Pi/2 + s.real(-30, -4).float())}
}

// power returns bases and powers whose result may be nearly any real.
func power(exponent func(source) packed) func(source) operands {
	return func(s source) operands {
		b := exponent(s)
		twos := s.between(-126, 126).float() / max(math.Abs(b.float()), 1)
		return operands{pack(math.Exp2(twos)), b}
	}
}

func degrees(x *big.Float) *big.Float { return div(mul(x, number(180)), pi) }
func radians(x *big.Float) *big.Float { return div(mul(x, pi), number(180)) }

var accuracies = []accuracy{
	{"SIN A", "-7 to 7", evenly(-7, 7), unary(sin), 1, 0},
	{"SIN A", "up to 2^23", sized(-40, 23), unary(sin), 1, 0.5},
	{"SIN A", "small", sized(-126, 0), unary(sin), 1, 0},
	{"SIN A", "near the axes", nearAxis, unary(sin), 1, 0x1p-14},
	{"COS A", "-7 to 7", evenly(-7, 7), unary(cos), 1, 0},
	{"COS A", "up to 2^23", sized(-40, 23), unary(cos), 1, 0.5},
	{"TAN A", "-7 to 7", evenly(-7, 7), unary(tan), 1, 0},
	{"TAN A", "up to 2^10", sized(-40, 10), unary(tan), 1, 0},
	{"ATN A", "-4 to 4", evenly(-4, 4), unary(atn), 1, 0},
	{"ATN A", "all", sized(-126, 127), unary(atn), 1, 0},
	{"ATN A", "near 2^-16", sized(-18, -13), unary(atn), 1, 0},
	{"ASN A", "-1 to 1", evenly(-1, 1), unary(asn), 1, 0},
	{"ASN A", "small", sized(-126, 0), unary(asn), 1, 0},
	{"ASN A", "near 1", nearOne, unary(asn), 1, 0},
	{"ACS A", "-1 to 1", evenly(-1, 1), unary(acs), 1, 0},
	{"ACS A", "near 1", nearOne, unary(acs), 1, 0},
	{"EXP A", "-88 to 88", evenly(-88, 88), unary(exp), 1, 0},
	{"EXP A", "least", evenly(-89.4, -88), unary(exp), 1, 0},
	{"EXP A", "1", evenly(1, 1), unary(exp), 0.5, 0},
	{"EXP A", "small", sized(-40, 2), unary(exp), 1, 0},
	{"LN A", "0.25 to 4", evenly(0.25, 4), unary(ln), 1, 0},
	{"LN A", "near 1", nearOne, unary(ln), 1, 0},
	{"LN A", "all", anyPositive, unary(ln), 1, 0},
	{"LN A", "least", func(s source) operands { return operands{a: s.between(1.5e-39, 6e-39)} }, unary(ln), 1, 0},
	{"LOG A", "0.25 to 4", evenly(0.25, 4), unary(log), 1, 0},
	{"LOG A", "all", anyPositive, unary(log), 1, 0},
	{"DEG A", "all", sized(-120, 120), unary(degrees), 1, 0},
	{"RAD A", "all", sized(-120, 120), unary(radians), 1, 0},
	{"A^B", "whole powers", power(func(s source) packed { return pack(float64(s.IntN(127) - 63)) }), pow, 1.5, 0},
	{"A^B", "powers under 4", power(func(s source) packed { return s.between(-4, 4) }), pow, 1.5, 0},
	{"A^B", "powers under 64", power(func(s source) packed { return s.between(-64, 64) }), pow, 1.5, 0},
	{"A^B", "large powers", power(func(s source) packed { return s.real(7, 14) }), pow, 3, 0},
}

// With -v, this prints the worst errors that it finds.
func TestAccuracy(t *testing.T) {
	for _, claim := range accuracies {
		t.Run(strings.TrimSuffix(claim.expression, " A"), claim.check)
	}
}

func (claim accuracy) check(t *testing.T) {
	t.Helper()
	s := newSource()
	inputs := several(*samples/5, func() operands { return claim.input(s) })
	worst, at := 0.0, operands{}
	for i, got := range evaluate(t, claim.expression, inputs) {
		in := inputs[i]
		if got.err != 0 {
			t.Fatalf("%s with A = %v, B = %v: %v", claim.expression, in.a, in.b, got)
		}
		want := claim.want(in.a.big(), in.b.big())
		unit := lastPlace(max(math.Abs(float(want)), claim.floor))
		if units := math.Abs(float(sub(got.value.big(), want))) / unit; units > worst {
			worst, at = units, in
		}
	}
	t.Logf("%-5s %-16s %.2f", claim.expression, claim.over, worst)
	if worst > claim.units {
		t.Errorf("%s is out by %.2f units with A = %v, B = %v", claim.expression, worst, at.a, at.b)
	}
}

// Where the true answer is a real, that is the answer.
func TestExactResults(t *testing.T) {
	var tens, powers []operands
	for n := range 14 {
		tens = append(tens, operands{pack(math.Pow10(n)), pack(float64(n))})
	}
	expect(t, "LOG A", tens, func(_, b packed) outcome { return outcome{value: b} })

	for base := 2.0; base <= 40; base++ {
		for n := 0.0; math.Pow(base, n) < 1<<32; n++ {
			powers = append(powers, operands{pack(base), pack(n)}, operands{pack(-base), pack(n)})
		}
		powers = append(powers, operands{pack(base * base), pack(0.5)}, operands{pack(base * base), pack(2.5)})
	}
	for n := -63.0; n < 127; n++ {
		powers = append(powers, operands{pack(2), pack(n)})
	}
	expect(t, "A^B", powers, func(a, b packed) outcome {
		return outcome{value: pack(math.Pow(a.float(), b.float()))}
	})
}

func TestDomains(t *testing.T) {
	value := func(x float64) outcome { return outcome{value: pack(x)} }
	for _, c := range []struct {
		expression string
		a, b       float64
		want       outcome
	}{
		{"SIN A", 0, 0, value(0)},
		{"SIN A", math.Pi / 2, 0, value(1)},
		{"SIN A", 1 << 23, 0, outcome{err: accuracyLost}},
		{"COS A", 0, 0, value(1)},
		{"COS A", math.Pi, 0, value(-1)},
		{"COS A", -(1 << 23), 0, outcome{err: accuracyLost}},
		{"TAN A", 0, 0, value(0)},
		{"TAN A", math.Pi / 4, 0, value(1)},
		{"ATN A", 0, 0, value(0)},
		{"ATN A", -1, 0, value(-math.Pi / 4)},
		{"ASN A", 0, 0, value(0)},
		{"ASN A", -1, 0, value(-math.Pi / 2)},
		{"ASN A", 1 + 0x1p-31, 0, outcome{err: negativeRoot}},
		{"ACS A", 1, 0, value(0)},
		{"ACS A", 0, 0, value(math.Pi / 2)},
		{"ACS A", -1, 0, value(math.Pi)},
		{"ACS A", -2, 0, outcome{err: negativeRoot}},
		{"EXP A", 0, 0, value(1)},
		{"EXP A", 88.1, 0, outcome{err: tooBig}},
		{"EXP A", 89.49, 0, outcome{err: tooBig}},
		{"EXP A", 89.5, 0, outcome{err: expRange}},
		{"EXP A", -89.45, 0, value(0)},
		{"EXP A", -1e30, 0, value(0)},
		{"LN A", 1, 0, value(0)},
		{"LN A", 0, 0, outcome{err: logRange}},
		{"LOG A", -1, 0, outcome{err: logRange}},
		{"DEG A", math.Pi, 0, value(180)},
		{"DEG A", 1e38, 0, outcome{err: tooBig}},
		{"RAD A", 180, 0, value(math.Pi)},
		{"A^B", 0, 0, value(1)},
		{"A^B", 0, 3, value(0)},
		{"A^B", 0, -1, outcome{err: divisionByZero}},
		{"A^B", 0, -0.5, outcome{err: divisionByZero}},
		{"A^B", 0, 0.5, outcome{err: logRange}},
		{"A^B", -8, 1.5, outcome{err: logRange}},
		{"A^B", -2, -3, value(-0.125)},
		{"A^B", -2, 3, value(-8)},
		{"A^B", 4, 63, value(0x1p126)},
		{"A^B", 8, 43, outcome{err: tooBig}},
		{"A^B", 0.125, 44, value(0)},
		{"A^B", 7, 0x1p-128, value(1)},
		{"A^B", -1, 63, value(-1)},
		{"A^B", 0, -64, outcome{err: logRange}},
		{"A^B", 10, 100, outcome{err: expRange}},
		{"A^B", -1, 64, outcome{err: logRange}},
		{"A^B", 1, 1e30, value(1)},
		{"A^B", 10, 39, outcome{err: tooBig}},
		{"A^B", 10, -50, value(0)},
		{"A^B", 2, 200, outcome{err: expRange}},
		{"A^B", 2, -200, value(0)},
	} {
		expect(t, c.expression, []operands{{pack(c.a), pack(c.b)}}, func(_, _ packed) outcome { return c.want })
	}
}
