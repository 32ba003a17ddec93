package board

import (
	"fmt"
	"math"

	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/chip/m6502"
)

// Reason says why Run returned.
type Reason int

// The reasons. After any but Jammed, calling Run again carries on.
const (
	TimeUp  Reason = iota
	Waiting        // the OS is in a [Stop.Wait], and there is nothing to type
	Failed         // BASIC has met error [Stop.Code], and will not trap it
	Quit           // a program asked to end with status [Stop.Code]
	Jammed         // the CPU has met a jam opcode, and needs a reset
	Paused         // the Monitor asked
	Offered        // the line editor has made an offer, which [Chips.Editor] may answer
)

// Stop is how a Run ended.
type Stop struct {
	Reason Reason
	Wait   hostcard.Wait
	Code   byte
}

// Monitor is a debugger's view of the CPU. It slows a board, but changes no result.
type Monitor interface {
	// Traps returns the only addresses that the Monitor must see the CPU come to,
	// beside that of any BRK. If it returns nil, it must see everything, and the
	// board runs a bus cycle at a time, which is some forty times slower.
	Traps() *m6502.Traps
	// Access is called after every bus cycle, dummy ones included. With traps, it
	// is called for only a few.
	Access(addr uint16, value byte, write bool)
	// Stepped is called after every instruction and every entry to an interrupt
	// handler or, with traps, after at least those that lead to one. It reports
	// whether Run should return.
	Stepped() (pause bool)
}

// longestHold is how many cycles the host card will hold the CPU for: 10 ms.
const longestHold = CyclesPerSecond / 100

// Run runs the board until its cycle count reaches until, which the last
// instruction may overshoot, or until there is a reason to stop sooner.
func (b *Board) Run(until uint64) Stop {
	cpu := &b.CPU
	for cpu.Cycles < until && b.stop.Reason == TimeUp {
		switch {
		case cpu.Jammed:
			b.stop = Stop{Reason: Jammed}
		case b.Wait != hostcard.NotWaiting:
			b.hold(until)
		case b.Monitor != nil:
			b.runMonitored(until)
		default:
			recalled := b.Flash.ArrayMode(b.Now()) && b.runner.Run(until)
			b.catchUp()
			if !recalled && cpu.Cycles < until {
				cpu.Step(bus{b})
			}
		}
	}
	b.VIA.Advance(b.Now()) // so that the State does not show how the run was cut up
	stop := b.stop
	b.stop = Stop{}
	return stop
}

// runMonitored runs as far as the next instruction that the Monitor may want to see.
func (b *Board) runMonitored(until uint64) {
	cpu, began := &b.CPU, b.CPU.Cycles
	if traps := b.Monitor.Traps(); traps != nil && b.Flash.ArrayMode(b.Now()) {
		b.runner.RunToTrap(traps, until)
		b.catchUp()
	}
	if cpu.Cycles == began {
		cpu.Step(bus{b})
	}
	if b.Monitor.Stepped() && b.stop.Reason == TimeUp {
		b.stop = Stop{Reason: Paused}
	}
}

// JamError describes the jam that has stopped the CPU.
func (b *Board) JamError() error {
	return fmt.Errorf("the 6502 jammed on opcode &%02X at &%04X", b.Peek(b.CPU.PC), b.CPU.PC)
}

// signal acts on a write to the host card.
func (b *Board) signal(s hostcard.Signal, value byte) {
	switch s {
	case hostcard.Output:
		b.output = append(b.output, value)
	case hostcard.Error:
		b.stop = Stop{Reason: Failed, Code: value}
	case hostcard.Quit:
		b.stop = Stop{Reason: Quit, Code: value}
	case hostcard.Offered:
		b.stop = Stop{Reason: Offered}
	case hostcard.Scan:
		b.ScannedAt = b.CPU.Cycles
		b.Scans[value]++
	case hostcard.Waiting:
		b.Wait, b.WaitUntil = hostcard.Wait(value), b.CPU.Cycles+longestHold
		if b.Keyboard.Idle() && (b.Typist.Text == "" || b.Wait == hostcard.WaitShift) && !b.serialBusy() {
			b.stop = Stop{Reason: Waiting, Wait: b.Wait}
		}
	}
	if b.stop.Reason != TimeUp || b.Wait != hostcard.NotWaiting {
		b.runner.Recall()
	}
}

// hold passes the time while the host card holds the CPU: it types a character if
// there is one, and goes straight to the next event.
func (b *Board) hold(until uint64) {
	if b.Wait != hostcard.WaitShift {
		b.TypeNext()
	}
	if b.Wait == hostcard.WaitPoll || b.CPU.IRQ || b.CPU.NMI || b.CPU.Cycles >= b.WaitUntil {
		b.Wait = hostcard.NotWaiting
		return
	}
	b.CPU.Cycles = min(until, b.due, b.WaitUntil)
	b.catchUp()
}

// Now returns the last 1 MHz tick to have taken effect. That happens half way
// through a tick, which is when a 6522 pulls IRQ low.
func (s *State) Now() uint64 { return (max(s.CPU.Cycles, 1) - 1) / 2 }

// middleOf returns the cycle at which a tick takes effect.
func middleOf(tick uint64) uint64 { return min(tick, math.MaxUint64/2)*2 + 1 }

// catchUp lets the chips do whatever they were due to do by themselves.
func (b *Board) catchUp() {
	if b.CPU.Cycles >= b.due {
		b.runEvents()
	}
}

// runEvents has each event happen at its own time, which the CPU may have passed.
func (b *Board) runEvents() {
	present := b.CPU.Cycles
	for b.due <= present {
		b.CPU.Cycles = b.due
		now := b.Now()
		if b.keyboardDue <= now {
			b.Keyboard.Advance(now)
			b.keyboardDue = b.Keyboard.NextEvent()
			b.senseKeyboard()
		}
		if b.viaDue <= now {
			b.VIA.Advance(now)
			b.viaDue = b.VIA.NextEvent()
		}
		b.findNextEvent()
	}
	b.CPU.Cycles = present
}

// schedule follows any change to the VIA or the keyboard, the two chips that act
// by themselves.
func (b *Board) schedule() {
	b.viaDue, b.keyboardDue = b.VIA.NextEvent(), b.Keyboard.NextEvent()
	b.findNextEvent()
}

// findNextEvent sets due, and the IRQ line.
func (b *Board) findNextEvent() {
	b.CPU.IRQ = b.VIA.IRQ() || b.BusIRQ
	b.due = middleOf(min(b.viaDue, b.keyboardDue))
	if b.Parts != nil || b.Probe != nil {
		b.followBench()
	}
	b.runner.Expect(b.due)
}
