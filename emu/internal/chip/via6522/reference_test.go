package via6522

import (
	"encoding/json"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

// tick is the plain way to pass time, which Advance must match.
func (v *VIA) tick() {
	v.Now++
	v.Fresh, v.A.Pulse, v.B.Pulse = 0, false, false

	if t := &v.T1; t.Reload {
		t.Counter, t.Reload = t.Latch, false
	} else if t.Counter != 0 {
		t.Counter--
	} else {
		t.Counter, t.Reload = 0xFFFF, true
		if t.Armed {
			v.timeOut(flagT1, true)
			t.PB7, t.Armed = !t.PB7, v.ACR&acrT1FreeRun != 0
		}
	}

	edge := v.shiftMode().clock() == clockSystem
	if t := &v.T2; t.Reload {
		t.Counter, t.Reload = t.Counter&0xFF00|uint16(t.Latch), false
	} else if !t.CountsPulses {
		t.Counter--
		if t.Counter == 0xFFFF && t.Armed {
			v.timeOut(flagT2, true)
			t.Armed = false
		}
		if t.Counter&0xFF == 0xFF && v.shiftMode().clock() == clockT2 {
			t.Reload, edge = true, true
		}
	}
	v.T2.CountsPulses = v.ACR&acrT2Pulses != 0

	if edge && v.shifting() {
		v.Shifter.ClockLow = !v.Shifter.ClockLow
		v.shift(!v.Shifter.ClockLow)
	}
}

type outputs struct {
	ca2, cb1, cb2       bool
	flags, portA, portB byte
}

func (v *VIA) outputs() outputs {
	portB, _ := v.PortB()
	return outputs{v.CA2(), v.CB1(), v.CB2(), v.Flags(), v.InputA(), portB}
}

func TestAdvanceAndNextEventMatchTicking(t *testing.T) {
	gaps := rapid.OneOf(rapid.Uint64Range(0, 12), rapid.Uint64Range(0, 700), rapid.Uint64Range(0, 70_000))
	values := rapid.OneOf(rapid.ByteRange(0, 5), rapid.Byte())
	registers := rapid.OneOf(rapid.ByteRange(0, 15), rapid.SampledFrom([]byte{T1CH, T2CH, SR}))
	rapid.Check(t, func(t *rapid.T) {
		var v VIA
		v.Reset(0)
		write := func(t *rapid.T) { v.Write(v.Now, registers.Draw(t, "reg"), values.Draw(t, "value")) }
		for range 20 {
			// A draw favours small numbers; the multiplier spreads them over the modes.
			v.Write(v.Now, ACR, rapid.Byte().Draw(t, "acr")*37)
			v.Write(v.Now, IER, rapid.Byte().Draw(t, "ier")*101)
			for range 4 {
				write(t)
				v.Read(v.Now, registers.Draw(t, "read"))
				v.SetPortB(v.Now, rapid.SampledFrom([]byte{0, 0xFF}).Draw(t, "pins"))
				gap := gaps.Draw(t, "gap")
				checkShortWays(t, v, min(v.Now+gap, v.NextEvent()-1))
				checkGap(t, &v, gap)
			}
		}
	})
}

func checkGap(t *rapid.T, v *VIA, gap uint64) {
	slow, before, next := *v, v.outputs(), v.NextEvent()
	if next <= v.Now {
		t.Fatalf("NextEvent = %d in tick %d", next, v.Now)
	}
	for range gap {
		slow.tick()
		if slow.Now < next && slow.outputs() != before {
			t.Fatalf("an output changed in tick %d, but NextEvent = %d", slow.Now, next)
		}
	}
	v.Advance(slow.Now)
	if *v != slow {
		t.Fatalf("-ticked +advanced:\n%s", cmp.Diff(slow, *v))
	}
}

// checkShortWays compares Count and WriteA, which do not catch up, with Read and Write.
func checkShortWays(t *rapid.T, v VIA, now uint64) {
	same := func(reg byte, short, long VIA) {
		due := short.NextEvent()
		if short.Advance(now); short != long || due != long.NextEvent() {
			t.Fatalf("register %d in tick %d, from %+v: -long +short:\n%s", reg, now, v, cmp.Diff(long, short))
		}
	}
	for reg := range byte(16) {
		short, long := v, v
		if got, ok := short.Count(now, reg); ok {
			if want := long.Read(now, reg); got != want {
				t.Fatalf("register %d in tick %d is %02X, want %02X, from %+v", reg, now, got, want, v)
			}
			same(reg, short, long)
		}
	}
	short, long := v, v
	short.WriteA(^v.A.Output)
	long.Write(now, ORAOnly, ^v.A.Output)
	same(ORAOnly, short, long)
}

func TestClearEdgesIsAWriteOfIFRAtAnyLaterTime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var short VIA
		short.Reset(0)
		short.IFR = rapid.ByteRange(0, 0x7F).Draw(t, "set") * 37 &^ flagAny
		short.Write(0, ACR, acrT1FreeRun)
		short.Write(0, T1CH, 0)
		long, due, now := short, short.NextEvent(), rapid.Uint64Range(0, 10).Draw(t, "now")
		for flag := byte(1); flag != 0; flag <<= 1 {
			short, long := short, long
			if !short.ClearEdges(flag) {
				continue
			}
			if short.NextEvent() != due {
				t.Fatalf("clearing %02X moved the next event", flag)
			}
			short.Advance(now)
			long.Write(now, IFR, flag)
			if short != long {
				t.Fatalf("clearing %02X: -written +cleared:\n%s", flag, cmp.Diff(long, short))
			}
		}
	})
}

func TestAnyStateCanBeSavedPeekedAndRun(t *testing.T) {
	states := rapid.Make[VIA]()
	rapid.Check(t, func(t *rapid.T) {
		v := states.Draw(t, "state")
		saved, err := json.Marshal(v)
		if err != nil {
			t.Fatal(err)
		}
		now, reg := rapid.Uint64().Draw(t, "now"), rapid.Byte().Draw(t, "reg")
		peeked := v.Peek(now, reg)
		var restored VIA
		if err := json.Unmarshal(saved, &restored); err != nil || restored != v {
			t.Fatalf("error %v, -restored +peeked:\n%s", err, cmp.Diff(restored, v))
		}
		if got := v.Read(now, reg); got != peeked {
			t.Fatalf("Peek = %02X, Read = %02X", peeked, got)
		}
		if next := v.NextEvent(); next <= now && next != never {
			t.Fatalf("NextEvent = %d in tick %d", next, now)
		}
	})
}
