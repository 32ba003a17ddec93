// Package kbd models a UK PS/2 keyboard at the level of its two wires, and finds
// the keys that type a given character.
//
// Clock and data are open-collector lines, high unless either end pulls them low.
// The keyboard makes the clock, at 12.5 kHz. A frame is a low start bit, eight data
// bits from the lowest, odd parity and a high stop bit.
//
// The host reads each bit of a frame as the clock falls. It may hold the clock low
// to inhibit the keyboard, and a byte cut short before its 11th clock is sent again.
// To send, the host pulls data low and releases the clock. It then sets each bit
// while the clock is low, and after the stop bit the keyboard pulls data low for
// one more clock, to acknowledge.
//
// Times are microseconds, and never decrease. Nothing is ticked: to see every edge,
// call Advance at each time that NextEvent gives, and then look at Lines.
package kbd

import (
	"encoding/json"
	"math"
)

const never = math.MaxUint64

// LEDs are the keyboard's three lights.
type LEDs struct{ Caps, Num, Scroll bool }

// Keyboard is one keyboard. The zero Keyboard has passed its self-test and is ready,
// with its lights off. Assignment copies it, and encoding/json saves and restores it.
type Keyboard struct{ s state }

type state struct {
	Wire wire

	Codes   queue // scan codes waiting to be sent
	Replies queue // answers to commands, which go first
	Resend  byte  // the last byte sent, exclusive-ored with testPassed, which was the first

	Down     keySet
	Repeat   Key // the key that is repeating, or 0
	RepeatAt uint64

	Command   byte // one that waits for its argument, or 0
	LEDs      LEDs
	Typematic byte // delay and rate, exclusive-ored with the default
	Disabled  bool
	Resetting bool // from the Reset command until the end of the self-test
	TestEnds  uint64

	Sent, Received history
}

// Press pushes a key down. The last key pressed repeats until it is released.
func (k *Keyboard) Press(now uint64, key Key) {
	k.Advance(now)
	if key.valid() && !k.s.Down.has(key) {
		k.s.Down.flip(key)
		k.s.keyDown(now, key)
	}
}

// Release lets a key up.
func (k *Keyboard) Release(now uint64, key Key) {
	k.Advance(now)
	if !k.Held(key) {
		return
	}
	k.s.Down.flip(key)
	if k.s.Repeat == key {
		k.s.Repeat = 0
	}
	k.s.report(now, key.breakCode())
}

// Held reports whether a key is down.
func (k *Keyboard) Held(key Key) bool { return key.valid() && k.s.Down.has(key) }

// Idle reports whether the host has had every byte, and no command is in progress.
func (k *Keyboard) Idle() bool {
	s := &k.s
	return s.Codes.empty() && s.Replies.empty() && !s.Wire.receiving() && s.Command == 0 && !s.Resetting
}

// LEDs returns the lights.
func (k *Keyboard) LEDs() LEDs { return k.s.LEDs }

// Traffic returns the last 16 bytes to cross the wire each way, oldest first.
func (k *Keyboard) Traffic() (toHost, fromHost []byte) {
	return k.s.Sent.bytes(), k.s.Received.bytes()
}

// NextEvent returns the next time that the keyboard acts by itself, or
// math.MaxUint64 if it is waiting for a key or for the host.
func (k *Keyboard) NextEvent() uint64 {
	s, next := &k.s, uint64(never)
	if s.Wire.Step != stepNone {
		next = s.Wire.Due
	}
	if s.Repeat == 0 && s.TestEnds == 0 { // as it nearly always is
		return next
	}
	if s.Repeat != 0 {
		next = min(next, s.RepeatAt)
	}
	if s.TestEnds != 0 {
		next = min(next, s.TestEnds)
	}
	return next
}

// Advance brings the keyboard up to a time.
func (k *Keyboard) Advance(now uint64) {
	// A held key makes events without end. Past this many in one call, which is
	// minutes of repeats that the host has not watched, the rest are skipped.
	const mostEvents = 1 << 16
	s := &k.s
	for events := range mostEvents + 1 {
		at := k.NextEvent()
		switch {
		case at > now || at == never:
			return
		case events == mostEvents:
			s.Wire.Due, s.RepeatAt = now+1, now+1
		case s.Wire.Step != stepNone && at == s.Wire.Due:
			s.stepWire(at)
		case s.Repeat != 0 && at == s.RepeatAt:
			s.repeatKey(at)
		default:
			s.endSelfTest(at)
		}
	}
}

// MarshalJSON implements [json.Marshaler].
func (k Keyboard) MarshalJSON() ([]byte, error) { return json.Marshal(k.s) }

// UnmarshalJSON implements [json.Unmarshaler].
func (k *Keyboard) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, &k.s) }

func (s *state) scanning() bool { return !s.Disabled && !s.Resetting }

func (s *state) keyDown(now uint64, key Key) {
	s.Repeat = 0
	if s.scanning() && key != KeyPause {
		s.Repeat, s.RepeatAt = key, now+s.repeatDelay()
	}
	s.report(now, key.makeCode())
}

// repeatKey sends the held key again. Repeats do not pile up behind an inhibit.
func (s *state) repeatKey(now uint64) {
	s.RepeatAt = now + s.repeatPeriod()
	if s.Codes.empty() {
		s.report(now, s.Repeat.makeCode())
	}
}

// report queues a whole code. If it does not fit, one overrun byte takes its place.
func (s *state) report(now uint64, code []byte) {
	if !s.scanning() {
		return
	}
	switch waiting := s.Codes.bytes(); {
	case len(waiting)+len(code) < queueSize:
		s.Codes.push(code...)
	case waiting[len(waiting)-1] != overrun:
		s.Codes.push(overrun)
	}
	s.Wire.wake(now)
}

// outgoing returns the queue that has the next byte for the host, or nil.
func (s *state) outgoing() *queue {
	switch {
	case !s.Replies.empty():
		return &s.Replies
	case !s.Codes.empty() && s.Command == 0:
		return &s.Codes
	default:
		return nil
	}
}
