package maths_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
)

// packed is a real as BASIC keeps it in memory. A float64 holds any exactly.
type packed [5]byte

const (
	mantissaBits = 32
	exponentBias = 128
	signBit      = 1 << 31
)

func (p packed) float() float64 {
	if p == (packed{}) {
		return 0
	}
	mantissa := binary.BigEndian.Uint32(p[1:])
	size := math.Ldexp(float64(mantissa|signBit), int(p[0])-exponentBias-mantissaBits)
	if mantissa&signBit != 0 {
		return -size
	}
	return size
}

func (p packed) big() *big.Float { return number(p.float()) }

func (p packed) String() string { return fmt.Sprintf("%.12g (% X)", p.float(), p[:]) }

// BASIC's numbers for the errors of arithmetic.
const (
	divisionByZero = 18
	tooBig         = 20
	negativeRoot   = 21
	logRange       = 22
	accuracyLost   = 23
	expRange       = 24
)

// outcome is a real, or else an error's number.
type outcome struct {
	value packed
	err   byte
}

func (o outcome) String() string {
	if o.err != 0 {
		return fmt.Sprint("error ", o.err)
	}
	return o.value.String()
}

// nearest rounds x to a real, and a tie to the even one.
func nearest(x *big.Float) outcome {
	rounded, _ := new(big.Float).SetPrec(mantissaBits).Set(x).Float64()
	fraction, exponent := math.Frexp(rounded)
	exponent += exponentBias
	switch {
	case rounded == 0 || exponent < 0:
		return outcome{}
	case exponent > math.MaxUint8 || math.IsInf(rounded, 0):
		return outcome{err: tooBig}
	}
	mantissa := uint32(math.Ldexp(math.Abs(fraction), mantissaBits))
	if rounded > 0 {
		mantissa &^= signBit
	}
	p := packed{byte(exponent)}
	binary.BigEndian.PutUint32(p[1:], mantissa)
	return outcome{value: p}
}

func pack(x float64) packed { return nearest(number(x)).value }

// operands are the A and B of an expression.
type operands struct{ a, b packed }

// source is a seeded source of test numbers.
type source struct{ *rand.Rand }

func newSource() source { return source{rand.New(rand.NewPCG(6502, 1982))} }

// between returns a real from low to high, evenly.
func (s source) between(low, high float64) packed { return pack(low + (high-low)*s.Float64()) }

// word returns 32 bits that are often the kind to upset a short cut: few, or
// with whole bytes of zeros or ones.
func (s source) word() uint32 {
	w := s.Uint32()
	switch s.IntN(4) {
	case 0:
		w &= math.MaxUint32 << s.IntN(32)
	case 1:
		var b [4]byte
		for i := range b {
			b[i] = []byte{0, 0, 0xFF, 0xFF, 0x80, 0x7F, 1, byte(s.Uint32())}[s.IntN(8)]
		}
		w = binary.BigEndian.Uint32(b[:])
	}
	return w
}

// real returns a real of either sign whose size is from 2^(low-1) to 2^high.
func (s source) real(low, high int) packed {
	p := packed{byte(exponentBias + low + s.IntN(high-low+1))}
	binary.BigEndian.PutUint32(p[1:], s.word())
	return p
}

// short returns such a real whose mantissa has only its top byte, or sometimes its top two,
// as small whole numbers do.
func (s source) short(low, high int) packed {
	p := s.real(low, high)
	p[1] = byte(s.Uint32()) & (0xFF << s.IntN(8))
	clear(p[2+s.IntN(4)/3:])
	return p
}

// anyReal returns a real from the whole range.
func (s source) anyReal() packed { return s.real(-exponentBias, math.MaxUint8-exponentBias) }

// positive is p without its sign.
func positive(p packed) packed { return pack(math.Abs(p.float())) }

// integer returns an integer of any length and either sign.
func (s source) integer() int32 {
	n := int32(s.word()>>1) >> s.IntN(31)
	if s.IntN(3) == 0 {
		return -n
	}
	return n
}

// several returns n results of next.
func several[T any](n int, next func() T) []T {
	all := make([]T, n)
	for i := range all {
		all[i] = next()
	}
	return all
}
