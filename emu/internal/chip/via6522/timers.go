package via6522

// Timer1 counts down through zero to FFFF, which is its time-out, and reloads
// from its latch in the next tick. BBC: it does so in one-shot mode too, and
// takes a latch written as late as the tick of the time-out.
type Timer1 struct {
	Counter, Latch uint16
	Reload         bool // the next tick loads the counter
	Armed          bool // the next time-out sets the flag
	PB7            bool // the level for PB7, whether or not ACR sends it there
}

func (t *Timer1) start() {
	t.Counter, t.Reload, t.Armed, t.PB7 = t.Latch, true, true, false
}

func (t *Timer1) untilTimeout() uint64 {
	if t.Reload {
		return uint64(t.Latch) + 2
	}
	return uint64(t.Counter) + 1
}

func (v *VIA) runT1(ticks uint64) {
	t := &v.T1
	first := t.untilTimeout()
	if ticks < first {
		t.Counter, t.Reload = uint16(first-ticks-1), false
		return
	}
	timeouts, since := laps(ticks-first, uint64(t.Latch))
	t.Counter, t.Reload = t.Latch+1-uint16(since), since == 0
	if t.Reload {
		t.Counter = 0xFFFF
	}
	if !t.Armed {
		return
	}
	if v.ACR&acrT1FreeRun == 0 { // BBC: PB7 is inverted here too, not just raised
		t.Armed, t.PB7 = false, !t.PB7
		v.timeOut(flagT1, ticks == first)
		return
	}
	t.PB7 = t.PB7 != (timeouts%2 == 1)
	v.timeOut(flagT1, since == 0)
}

// Count stands in for a Read of a byte of a counter, if the counter has only been running
// down and the read would clear no flag, and reports whether it did. The time must be
// before NextEvent, which it leaves as it was.
func (v *VIA) Count(now uint64, reg byte) (value byte, ok bool) {
	ticks := now - v.Now
	switch t1, t2 := &v.T1, &v.T2; reg & 15 {
	case T1CL, T1CH:
		ok = v.IFR&flagT1 == 0 && !t1.Reload && ticks <= uint64(t1.Counter)
		return byte((t1.Counter - uint16(ticks)) >> (reg & 1 * 8)), ok
	case T2CL, T2CH:
		ok = v.IFR&flagT2 == 0 && !t2.Reload && !t2.CountsPulses && !v.t2ChangingMode() && v.shiftMode().clock() != clockT2
		return byte((t2.Counter - uint16(ticks)) >> (reg & 1 * 8)), ok
	}
	return 0, false
}

// laps follows a counter that reloads from latch, for some ticks after it first
// passes zero. It returns how often it has passed zero, and how long ago it last did.
func laps(ticks, latch uint64) (count, since uint64) {
	period := latch + 2
	return 1 + ticks/period, ticks % period
}

func (v *VIA) timeOut(flag byte, inThisTick bool) {
	v.IFR |= flag
	if inThisTick {
		v.Fresh |= flag
	}
}

// Timer2 counts ticks, or falling edges on PB6, and times out once, on passing
// zero. While it clocks the shift register its low byte reloads as timer 1 does,
// and each reload borrows from the high byte.
type Timer2 struct {
	Counter uint16
	Latch   byte // for the low byte
	Reload  bool // the next tick loads the low byte
	Armed   bool // the next time-out sets the flag

	// BBC: a change of mode in ACR reaches the counter one tick late.
	CountsPulses bool
}

func (t *Timer2) start(high byte) {
	t.Counter, t.Reload, t.Armed = uint16(high)<<8|uint16(t.Latch), true, true
}

// untilBorrow returns the number of ticks until the low byte passes zero.
func (t *Timer2) untilBorrow() uint64 {
	if t.Reload {
		return uint64(t.Latch) + 2
	}
	return uint64(t.Counter&0xFF) + 1
}

func (t *Timer2) load() {
	if t.Reload {
		t.Counter, t.Reload = t.Counter&0xFF00|uint16(t.Latch), false
	}
}

// t2Lap returns the number of ticks from one borrow to the next.
func (v *VIA) t2Lap() uint64 {
	if v.shiftMode().clock() == clockT2 {
		return uint64(v.T2.Latch) + 2
	}
	return 0x100
}

func (v *VIA) untilT2Timeout() uint64 {
	return v.whenT2Counts(v.T2.untilBorrow() + uint64(v.T2.Counter>>8)*v.t2Lap())
}

// whenT2Counts corrects a wait that supposes timer 2 to be counting ticks.
func (v *VIA) whenT2Counts(wait uint64) uint64 {
	switch {
	case v.t2ChangingMode():
		return 1
	case v.T2.CountsPulses:
		return never
	default:
		return wait
	}
}

func (v *VIA) t2ChangingMode() bool {
	return v.T2.CountsPulses != (v.ACR&acrT2Pulses != 0)
}

func (v *VIA) runT2(ticks uint64) {
	t := &v.T2
	if v.t2ChangingMode() {
		v.tickT2(1)
		t.CountsPulses = !t.CountsPulses
		ticks--
		if ticks == 0 {
			return
		}
		v.Fresh &^= flagT2
	}
	v.tickT2(ticks)
}

func (v *VIA) tickT2(ticks uint64) {
	if v.T2.CountsPulses {
		v.T2.load()
	} else {
		v.countT2(ticks)
	}
}

// countT2 takes timer 2 through one or more steps.
func (v *VIA) countT2(steps uint64) {
	t := &v.T2
	first := t.untilBorrow()
	if steps < first {
		t.Counter, t.Reload = t.Counter&0xFF00|uint16(first-steps-1), false
		return
	}
	if timeout := first + uint64(t.Counter>>8)*v.t2Lap(); t.Armed && steps >= timeout {
		t.Armed = false
		v.timeOut(flagT2, steps == timeout)
	}
	if v.shiftMode().clock() != clockT2 {
		t.Counter, t.Reload = t.Counter&0xFF00+uint16(first-steps-1), false
		return
	}
	borrows, since := laps(steps-first, uint64(t.Latch))
	low := t.Latch + 1 - byte(since)
	t.Reload = since == 0
	if t.Reload {
		low = 0xFF
	}
	t.Counter = (t.Counter>>8-uint16(borrows))<<8 | uint16(low)
	v.clockShifter(borrows)
}

// watchPB6 counts a pulse if PB6 has fallen, whoever drives it.
func (v *VIA) watchPB6(before byte) {
	if v.T2.CountsPulses && before&^v.pinsB()&pb6 != 0 {
		v.T2.load()
		v.countT2(1)
		v.Fresh &^= flagT2
	}
}
