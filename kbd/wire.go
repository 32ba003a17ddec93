package kbd

import "math/bits"

// Times in microseconds.
const (
	quarterBit = 20  // the clock is low for two of these, and high for two
	settleTime = 50  // the lines must be free for this long before a frame
	byteGap    = 100 // from the end of one frame to the start of the next
	replyGap   = 500 // the same, after a frame from the host
)

// Places in a frame.
const (
	parityBit = 9
	stopBit   = 10
	frameBits = 11
)

// step is what the keyboard does next on the wire. For each bit, data changes in the
// middle of the clock's high half, if it has to, and then the clock falls, and rises.
type step uint8

const (
	stepNone step = iota
	stepLook      // see whether there is a frame to start
	stepData
	stepFall
	stepRise
)

type wire struct {
	HostClockLow, HostDataLow bool
	ClockLow, DataLow         bool // the keyboard's own pulls

	Step step
	Due  uint64

	FromHost bool
	Frame    uint16 // with the start bit in bit 0
	Clocks   uint8  // how often the clock has fallen in this frame
	Overran  bool   // the host's stop bit was late
	IsReply  bool   // the frame is from Replies, not Codes
}

func frame(b byte) uint16 {
	parity := uint16(bits.OnesCount8(b)+1) % 2
	return uint16(b)<<1 | parity<<parityBit | 1<<stopBit
}

// Drive sets which of the lines the host is pulling low.
func (k *Keyboard) Drive(now uint64, clockLow, dataLow bool) {
	k.Advance(now)
	w := &k.s.Wire
	if clockLow == w.HostClockLow && dataLow == w.HostDataLow {
		return
	}
	w.HostClockLow, w.HostDataLow = clockLow, dataLow
	switch {
	case w.Step == stepLook:
		w.Due = max(w.Due, now+settleTime)
	case w.inhibited():
		w.rest(now + settleTime)
	default:
		w.wake(now)
	}
}

// Lines returns the levels of the lines: true is high.
func (k *Keyboard) Lines() (clock, data bool) {
	w := &k.s.Wire
	return !w.ClockLow && !w.HostClockLow, !w.DataLow && !w.HostDataLow
}

// inhibited reports whether the keyboard can see the host holding the clock, which
// it cannot while it holds the clock itself.
func (w *wire) inhibited() bool { return w.HostClockLow && !w.ClockLow }

// receiving reports whether the host is sending a frame, or asking to.
func (w *wire) receiving() bool { return w.FromHost || w.HostDataLow }

func (w *wire) schedule(next step, at uint64) { w.Step, w.Due = next, at }

func (w *wire) wake(now uint64) {
	if w.Step == stepNone {
		w.schedule(stepLook, now+settleTime)
	}
}

// rest ends or abandons a frame.
func (w *wire) rest(until uint64) {
	*w = wire{HostClockLow: w.HostClockLow, HostDataLow: w.HostDataLow, Step: stepLook, Due: until}
}

func (s *state) stepWire(now uint64) {
	switch w := &s.Wire; w.Step {
	case stepData:
		w.DataLow = w.nextBitIsLow()
		w.schedule(stepFall, now+quarterBit)
	case stepFall:
		w.ClockLow = true
		w.schedule(stepRise, now+2*quarterBit)
		w.Clocks++
		if w.Clocks == frameBits {
			s.deliver()
		}
	case stepRise:
		w.rise(now)
	default:
		s.startFrame(now)
	}
}

func (s *state) startFrame(now uint64) {
	s.Wire.rest(now) // a damaged saved state may have left anything here
	switch w, q := &s.Wire, s.outgoing(); {
	case w.HostClockLow:
		w.Step = stepNone
	case w.HostDataLow:
		w.FromHost = true
		w.schedule(stepFall, now+quarterBit)
	case q != nil:
		w.Frame, w.IsReply, w.DataLow = frame(q.Bytes[0]), q == &s.Replies, true
		w.schedule(stepFall, now+quarterBit)
	default:
		w.Step = stepNone
		s.startSelfTest(now)
	}
}

func (w *wire) rise(now uint64) {
	w.ClockLow = false
	switch {
	case w.Clocks >= frameBits && w.FromHost:
		w.rest(now + replyGap)
	case w.Clocks >= frameBits || w.inhibited():
		w.rest(now + byteGap)
	default:
		if w.FromHost {
			w.sample()
		}
		if w.nextBitIsLow() == w.DataLow {
			w.schedule(stepFall, now+2*quarterBit)
		} else {
			w.schedule(stepData, now+quarterBit)
		}
	}
}

// nextBitIsLow reports whether the keyboard must pull data low before the clock next falls.
func (w *wire) nextBitIsLow() bool {
	if w.FromHost {
		return w.Clocks == stopBit // acknowledge
	}
	return w.Frame>>w.Clocks&1 == 0
}

// sample reads a bit from the host. IBM: if the stop bit is low, the keyboard
// clocks on until data is released, and then asks for the byte again.
func (w *wire) sample() {
	switch {
	case !w.HostDataLow:
		w.Frame |= 1 << w.Clocks
	case w.Clocks == stopBit:
		w.Overran = true
		w.Clocks--
	}
}

// deliver acts on a frame at its 11th clock, when it can no longer be cut short.
func (s *state) deliver() {
	w := &s.Wire
	b := byte(w.Frame >> 1)
	if w.FromHost {
		s.Received.add(b)
		s.receive(b, w.Frame == frame(b) && !w.Overran)
		return
	}
	s.Sent.add(b)
	if b != resend {
		s.Resend = b ^ testPassed
	}
	if w.IsReply {
		s.Replies.drop()
	} else {
		s.Codes.drop()
	}
}
