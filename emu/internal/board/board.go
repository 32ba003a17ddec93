// Package board is the MiniB: the chips, the wires between them, and the loop
// that runs them on one clock.
//
// A Board belongs to one goroutine and holds no locks. It is deterministic: the
// same [State] and the same inputs at the same cycles give the same run, however
// that run is cut into calls of [Board.Run].
//
//	config.go   building a board
//	fitting.go  which ROM goes in which bank
//	symbols.go  the labels of the built-in ROMs
//	bus.go      the address map, and 1 MHz stretching
//	wiring.go   what each VIA pin is joined to
//	attach.go   the parts that a user attaches; parts/ has their models
//	probe.go    the levels of the wires, for a logic analyser
//	run.go      the run loop and its events
//	paging.go   the copies of the flash that the CPU's fast path reads
//	typing.go   text and keys on their way to the keyboard
//	code.go     starting machine code, or a command
//	program.go  the BASIC program in RAM, as the host reads and replaces it
package board

import (
	"errors"
	"time"

	"minib/emu/internal/chip/ds1307"
	"minib/emu/internal/chip/flash"
	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/chip/m6502"
	"minib/emu/internal/chip/via6522"
	"minib/emu/internal/host/hostfs"
	"minib/emu/internal/host/userfile"
	"minib/kbd"
	"minib/lcd"
)

// CyclesPerSecond is the speed of the CPU. The other chips count ticks of half that.
const CyclesPerSecond = 2_000_000

const cycleTime = time.Second / CyclesPerSecond

// Cycles returns the number of CPU cycles in d.
func Cycles(d time.Duration) uint64 { return uint64(max(d, 0) / cycleTime) }

// Duration returns the emulated time that some CPU cycles take.
func Duration(cycles uint64) time.Duration { return time.Duration(cycles) * cycleTime }

// State is everything that decides what the board does next, apart from the host's
// files and any parts. It is plain data: assignment copies it.
type State struct {
	Chips
	Flash  flash.Chip
	Memory m6502.RAM `json:"-"`
}

// Chips is a State without its memories: small enough to copy and compare often.
type Chips struct {
	CPU      m6502.CPU
	VIA      via6522.VIA
	LCD      lcd.Controller
	Keyboard kbd.Keyboard
	Clock    ds1307.Chip

	Bank   byte // the ROM latch
	BusIRQ bool // something on the 1 MHz bus is holding IRQ low

	PoweredAt uint64 // the tick from which the LCD counts its time

	Wait      hostcard.Wait   // what the host card is holding the CPU for
	WaitUntil uint64          // the cycle at which it lets go regardless
	Editor    hostcard.Editor `json:",omitzero"`
	Typist    Typist
}

// Board is one MiniB.
type Board struct {
	State
	Bench

	Card    *hostcard.Card // nil if it is not fitted
	Gate    *userfile.Gate // the way to the host's files
	Files   *hostfs.Server // nil if there is no host filing system
	Monitor Monitor        // nil unless a debugger must see every instruction

	Touched  bool // a key has been pressed since the board was built
	Restarts int  // how often it has been reset or restored

	// Scans counts how often programs have asked whether each key is down, by the
	// character that it types. A driver may clear it.
	Scans [256]int

	ScannedAt uint64 // the cycle at which a program last asked which keys are down
	PolledAt  uint64 // and at which it last read the VIA's port A or flags, as a keyboard driver must

	charset lcd.Charset
	runner  m6502.Runner
	views   [Banks]view
	stop    Stop   // why Run must return, once this instruction is done
	output  []byte // codes sent to the host card, and not yet taken

	due                 uint64 // the cycle of the next event
	viaDue, keyboardDue uint64 // the ticks of those chips' next events
}

// Close writes out the files that the 6502 has left open, and those of the parts.
func (b *Board) Close() error {
	err := b.disconnect()
	if b.Files != nil {
		err = errors.Join(err, b.Files.Close())
	}
	return err
}

// Check says why a State that has come from a file cannot be one that a board was in.
func (s *State) Check() error {
	const endOfTime = 1 << 60
	now := s.Now()
	if s.CPU.Cycles > endOfTime || max(s.VIA.Now, s.Clock.Counted, s.PoweredAt) > now || s.Keyboard.NextEvent() < now {
		return errors.New("its chips disagree about the time")
	}
	if s.Bank >= Banks || s.Wait > hostcard.WaitShift {
		return errors.New("a register is out of range")
	}
	return nil
}

// Restore puts the board in a state that was copied earlier.
func (b *Board) Restore(s *State) {
	b.State = *s
	b.Restarts++
	b.LCD.SetCharset(b.charset)
	b.mapFlash()
	b.VIA.Advance(b.Now())
	b.schedule()
}

// Reset presses Break, which is the reset line of the CPU, the VIA and the 1 MHz
// bus. Memory, the LCD and the keyboard carry on as they were.
func (b *Board) Reset() {
	b.Restarts++
	b.Wait, b.Editor = hostcard.NotWaiting, hostcard.Editor{}
	b.VIA.Reset(b.Now())
	if card := b.Parts.Serial(); card != nil {
		card.Reset(b.Now())
	}
	b.driveLCD(b.Now())
	b.drivePortA(b.Now())
	b.schedule()
	if b.Files != nil {
		b.Files.Reset()
	}
	b.CPU.Reset(bus{b})
}

// PowerCycle switches the board off and on. Only the flash, the clock chip and any EEPROM
// remember anything, and time runs on.
func (b *Board) PowerCycle() {
	b.State = State{
		Chips: Chips{CPU: m6502.CPU{Cycles: b.CPU.Cycles}, PoweredAt: b.Now(), LCD: lcd.New(b.charset), Clock: b.Clock},
		Flash: flash.Chip{Data: b.Flash.Data},
	}
	b.Parts.PowerCycle(b.Now())
	b.mapFlash()
	b.Reset()
}

// NMI pulses the 1 MHz bus's NMI line.
func (b *Board) NMI() {
	b.CPU.NMI = true
	b.runner.Recall()
}

// SetIRQ holds the 1 MHz bus's IRQ line low, or lets it go.
func (b *Board) SetIRQ(low bool) {
	b.BusIRQ = low
	b.schedule()
}

// Screen returns what the LCD shows.
func (b *Board) Screen() lcd.Screen { return b.LCD.Screen(b.Now() - b.PoweredAt) }

// TakeOutput returns the codes sent to the transcript since it was last called.
// They are good until the next Run. [hostcard.AppendText] makes text of them.
func (b *Board) TakeOutput() []byte {
	codes := b.output
	b.output = b.output[:0]
	return codes
}
