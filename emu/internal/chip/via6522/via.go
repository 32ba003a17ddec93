// Package via6522 models the 6522 Versatile Interface Adapter: two 8-bit ports
// with two control lines each, two timers and a shift register.
//
// Time is counted in ticks of the chip's clock. Nothing is ticked: a method that
// takes now first catches up, in constant time however long the gap, and then
// acts during that tick. A board calls Advance when NextEvent falls due, and
// asks NextEvent again after any access or change of input. The timers have no
// bearing on side A's inputs, so those take no time, and leave NextEvent as it was.
//
// A timer started with N by a write in tick w runs like this:
//
//	tick      w+1   w+2   ...   w+N+1   w+N+2   w+N+3
//	timer 1   N     N-1   ...   0       FFFF    the latch
//	timer 2   N     N-1   ...   0       FFFF    FFFE
//	flag                                set
//
// The real IRQ pin falls half way through tick w+N+2, which is the datasheet's
// N+1.5 cycles from the end of the write.
//
// The zero VIA needs a Reset before use. Its inputs are all high.
//
// Quirks marked "BBC" are not in the datasheets. They are what the user VIA of a
// BBC B does in the beebjit emulator: see testdata/bbc.txt.
package via6522

import "math"

// The registers, by the low four bits of their address.
const (
	ORB     = iota // port B
	ORA            // port A
	DDRB           // port B directions: 1 is output
	DDRA           // port A directions
	T1CL           // timer 1 counter, low byte
	T1CH           // timer 1 counter, high byte: a write starts it
	T1LL           // timer 1 latch, low byte
	T1LH           // timer 1 latch, high byte
	T2CL           // timer 2 counter, low byte
	T2CH           // timer 2 counter, high byte: a write starts it
	SR             // shift register
	ACR            // auxiliary control
	PCR            // peripheral control
	IFR            // interrupt flags
	IER            // interrupt enables
	ORAOnly        // port A, with no handshake
)

// Bits of IFR and IER.
const (
	flagCA2 = 1 << iota
	flagCA1
	flagSR
	flagCB2
	flagCB1
	flagT2
	flagT1
	flagAny // IFR: an enabled flag is set. IER: set, rather than clear.
)

// Bits of ACR. Bits 2-4 are the shift register's mode.
const (
	acrLatchA    = 0x01
	acrLatchB    = 0x02
	acrT2Pulses  = 0x20
	acrT1FreeRun = 0x40
	acrT1PB7     = 0x80
)

const never = math.MaxUint64

// VIA is the whole state of one chip, as it stands in tick Now.
type VIA struct {
	Now     uint64
	A, B    Port
	T1      Timer1
	T2      Timer2
	Shifter Shifter

	ACR, PCR byte
	IFR, IER byte // bits 0-6
	Fresh    byte // the timer flags that were set in this very tick
}

// Reset pulses the reset pin. The counters, their latches and the shift register
// keep their contents, but raise no flag until they are started again.
func (v *VIA) Reset(now uint64) {
	v.Advance(now)
	v.A.reset()
	v.B.reset()
	v.T1.Armed, v.T1.PB7 = false, true
	v.T2.Armed = false
	v.Shifter = Shifter{Data: v.Shifter.Data}
	v.ACR, v.PCR, v.IFR, v.IER, v.Fresh = 0, 0, 0, 0, 0
}

// IRQ reports whether the chip is asking for an interrupt.
func (v *VIA) IRQ() bool { return v.IFR&v.IER != 0 }

// Flags returns what a read of IFR gives, at any time before NextEvent.
func (v *VIA) Flags() byte {
	if v.IRQ() {
		return v.IFR | flagAny
	}
	return v.IFR
}

// ClearEdges stands in for a Write of IFR, if that concerns only the flags of the control
// lines, and reports whether it did. It needs no time, and leaves NextEvent as it was.
func (v *VIA) ClearEdges(flags byte) bool {
	if flags&(flagT1|flagT2|flagSR) != 0 {
		return false
	}
	v.IFR &^= flags
	return true
}

// Advance brings the chip up to tick now.
func (v *VIA) Advance(now uint64) {
	if now > v.Now {
		v.run(now - v.Now)
	}
}

func (v *VIA) run(ticks uint64) {
	v.Now += ticks
	v.Fresh = 0
	v.A.Pulse, v.B.Pulse = false, false
	v.runT1(ticks)
	v.runT2(ticks)
	if v.shiftMode().clock() == clockSystem {
		v.clockShifter(ticks)
	}
}

// NextEvent returns the first tick in which a flag or an output may change by
// itself, or math.MaxUint64 if none will.
func (v *VIA) NextEvent() uint64 {
	wait := uint64(never)
	if v.T1.Armed && (v.IFR&flagT1 == 0 || v.ACR&acrT1PB7 != 0) {
		wait = v.T1.untilTimeout()
	}
	if v.T2.Armed && v.IFR&flagT2 == 0 {
		wait = min(wait, v.untilT2Timeout())
	}
	if v.shiftMode() != shiftOff {
		wait = min(wait, v.untilShift())
	}
	if v.A.Pulse || v.B.Pulse {
		wait = 1
	}
	return v.Now + min(wait, never-v.Now)
}

// Peek returns what Read would, and changes nothing.
func (v *VIA) Peek(now uint64, reg byte) byte {
	ahead := *v
	return ahead.Read(now, reg)
}

// Read reads a register. Only the low four bits of reg count.
func (v *VIA) Read(now uint64, reg byte) byte {
	v.Advance(now)
	switch reg & 15 {
	case ORB:
		value := v.inputB()
		v.clear(v.controlB().clearedByAccess() << sideB)
		return value
	case ORA:
		value := v.InputA()
		v.clear(v.controlA().clearedByAccess())
		v.A.strobe(v.controlA())
		return value
	case DDRB:
		return v.B.DDR
	case DDRA:
		return v.A.DDR
	case T1CL:
		v.clear(flagT1)
		return byte(v.T1.Counter)
	case T1CH:
		return byte(v.T1.Counter >> 8)
	case T1LL:
		return byte(v.T1.Latch)
	case T1LH:
		return byte(v.T1.Latch >> 8)
	case T2CL:
		v.clear(flagT2)
		return byte(v.T2.Counter)
	case T2CH:
		return byte(v.T2.Counter >> 8)
	case SR:
		v.startShifter()
		return v.Shifter.Data
	case ACR:
		return v.ACR
	case PCR:
		return v.PCR
	case IFR:
		return v.Flags()
	case IER:
		return v.IER | flagAny
	default: // ORAOnly
		return v.InputA()
	}
}

// Write writes a register. Only the low four bits of reg count.
func (v *VIA) Write(now uint64, reg, value byte) {
	v.Advance(now)
	switch reg & 15 {
	case ORB:
		before := v.pinsB()
		v.B.Output = value
		v.watchPB6(before)
		v.clear(v.controlB().clearedByAccess() << sideB)
		v.B.strobe(v.controlB())
	case ORA:
		v.A.Output = value
		v.clear(v.controlA().clearedByAccess())
		v.A.strobe(v.controlA())
	case DDRB:
		before := v.pinsB()
		v.B.DDR = value
		v.watchPB6(before)
	case DDRA:
		v.A.DDR = value
	case T1CL, T1LL:
		v.T1.Latch = v.T1.Latch&0xFF00 | uint16(value)
	case T1CH:
		v.writeT1LatchHigh(value)
		v.T1.start()
	case T1LH:
		v.writeT1LatchHigh(value)
	case T2CL:
		v.T2.Latch = value
	case T2CH:
		v.clear(flagT2)
		v.T2.start(value)
	case SR:
		v.Shifter.Data = value
		v.startShifter()
	case ACR:
		v.writeACR(value)
	case PCR:
		v.PCR = value
	case IFR:
		v.clear(value)
	case IER:
		if value&flagAny != 0 {
			v.IER |= value &^ flagAny
		} else {
			v.IER &^= value
		}
	case ORAOnly:
		v.A.Output = value
	}
}

func (v *VIA) writeT1LatchHigh(value byte) {
	v.T1.Latch = uint16(value)<<8 | v.T1.Latch&0xFF
	v.clear(flagT1)
}

func (v *VIA) writeACR(value byte) {
	v.ACR = value
	// BBC: choosing one-shot mode in the tick of a time-out makes it the last.
	if v.Fresh&flagT1 != 0 && value&acrT1FreeRun == 0 {
		v.T1.Armed = false
	}
	if v.shiftMode() == shiftOff {
		v.clear(flagSR)
	}
}

// clear clears interrupt flags. BBC: a time-out in the same tick wins.
func (v *VIA) clear(flags byte) { v.IFR &^= flags &^ v.Fresh }
