package maths_test

import (
	"math/bits"
	"testing"
)

// register is RND's 33 bits, shifted one at a time.
type register uint64

func (r *register) next() uint32 {
	for range 32 {
		*r = (*r<<1 | (*r>>19^*r>>32)&1) & (1<<33 - 1)
	}
	return uint32(*r)
}

func (r *register) fraction() uint64 { return uint64(bits.ReverseBytes32(r.next())) }

func TestRND(t *testing.T) {
	s := newSource()
	inputs := several(*samples, func() operands {
		return operands{a: pack(float64([]int32{1, 6, 2 + s.Int32N(255), s.integer() | 2, s.integer() | 2}[s.IntN(5)]))}
	})
	inputs[0].a = pack(-1)
	var r register
	expect(t, "RND(A)", inputs, func(a, _ packed) outcome {
		switch n := int32(a.float()); {
		case n < 0:
			r = register(uint32(n))
			return outcome{value: a}
		case n == 1:
			return outcome{value: pack(float64(r.fraction()) / (1 << 32))}
		default:
			return outcome{value: pack(float64(r.fraction()*uint64(n)>>32 + 1))}
		}
	})
	expect(t, "RND(A)*0+RND", singles(func() packed { return pack(-float64(1 + s.Int32N(1<<31-1))) })[:*samples/10],
		func(a, _ packed) outcome {
			r = register(uint32(int32(a.float())))
			return outcome{value: pack(float64(int32(r.next())))}
		})
}
