package board

import (
	"fmt"

	"minib/emu/internal/board/parts"
	"minib/emu/internal/chip/ds1307"
	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/chip/i2c"
	"minib/emu/internal/host/cables"
)

// Bench is what is attached to a board. With nothing attached, it costs a test for nil.
type Bench struct {
	// Parts is state, like the board's own, but is copied with [parts.Set.Clone].
	Parts parts.Set
	// PartEdits counts the changes to Parts that have come from outside the machine.
	PartEdits int

	// Probe, if set, is called whenever a wire may have changed.
	Probe func(now uint64, levels Wires)
	// InPast, if set, reports whether the board is repeating what it has done before.
	// Neither the host nor the Probe hears of that.
	InPast func() bool

	cables *cables.Set // nil until Connect
}

func (b *Bench) inPast() bool { return b.InPast != nil && b.InPast() }

// ChangeParts calls a function that adds or removes parts, or works their controls.
// If that fails, it must have changed nothing.
func (b *Board) ChangeParts(change func(now uint64) error) error {
	if err := change(b.Now()); err != nil {
		return err
	}
	b.partsChanged()
	return nil
}

func (b *Board) partsChanged() {
	b.PartEdits++
	if b.Parts == nil {
		b.senseSparePins(b.Now(), 0)
	}
	b.drivePortA(b.Now())
	b.schedule()
}

// Attach adds a part, and connects it to the host if [Board.Connect] has been called.
func (b *Board) Attach(spec parts.Spec) (p *parts.Part, err error) {
	b.Exchange()
	err = b.ChangeParts(func(now uint64) error {
		if p, err = b.Parts.Attach(spec, now); err == nil && b.cables != nil {
			if _, err = b.cables.Connect(b.Parts, now); err != nil {
				b.Parts.Detach(p)
			}
		}
		return err
	})
	return p, err
}

// RestoreWithParts is [Board.Restore] for a machine that has parts of its own.
func (b *Board) RestoreWithParts(s *State, attached parts.Set) {
	b.Exchange()
	b.Parts = attached.Clone()
	b.Restore(s)
}

// Detach removes a part, and closes its files.
func (b *Board) Detach(p *parts.Part) {
	b.Exchange()
	b.Parts.Detach(p)
	b.partsChanged()
	b.Exchange()
}

// AttachDevice adds an I²C device from outside minib.
func (b *Board) AttachDevice(address byte, d i2c.Device) error {
	const first, last = 0x08, 0x77 // the rest are reserved
	switch {
	case address < first || address > last:
		return fmt.Errorf("an I²C address is from &%02X to &%02X, not &%02X", first, last, address)
	case address == ds1307.Address:
		return fmt.Errorf("&%02X is taken by the clock", address)
	}
	return b.ChangeParts(func(uint64) error { return b.Parts.AttachDevice(address, d) })
}

// AttachCard adds a card from outside minib.
func (b *Board) AttachCard(first, last uint16, c parts.Card) error {
	switch {
	case first < ioBase || last >= expansionEnd || last < first:
		return fmt.Errorf("the 1 MHz bus is from &%X to &%X, not &%X to &%X", ioBase, expansionEnd-1, first, last)
	case b.Card != nil && first&deviceMask <= hostcard.Base && hostcard.Base <= last:
		return fmt.Errorf("&%X is taken by the host card", max(first, hostcard.Base))
	}
	return b.ChangeParts(func(uint64) error { return b.Parts.AttachCard(first, last, c) })
}

// Connect lets the parts reach the host, through the Gate, from now on. An error is
// about a file that the user has named.
func (b *Board) Connect() error {
	b.cables = cables.New(b.Gate)
	if b.Parts == nil {
		return nil
	}
	return b.ChangeParts(func(now uint64) error {
		_, err := b.cables.Connect(b.Parts, now)
		return err
	})
}

// Exchange moves data between the parts and the host. A driver calls it often.
func (b *Board) Exchange() {
	if b.cables == nil || b.inPast() {
		return
	}
	connected, _ := b.cables.Connect(b.Parts, b.Now()) // only Attach and Connect can be refused
	if exchanged := b.cables.Exchange(b.Parts, b.Now()); connected || exchanged {
		b.partsChanged()
	}
}

// disconnect lets the serial card finish what it is sending, and closes the parts' files.
func (b *Board) disconnect() (err error) {
	if b.cables == nil {
		return nil
	}
	for card := b.Parts.Serial(); card != nil && card.ACIA.Transmitter.Busy; {
		b.CPU.Cycles = max(b.CPU.Cycles, b.due)
		b.catchUp()
	}
	b.cables.Exchange(b.Parts, b.Now())
	err, b.cables = b.cables.Close(), nil
	return err
}

// serialBusy reports whether a byte is on its way along the serial cable. The machine
// is then not idle, whatever it is waiting for.
func (b *Bench) serialBusy() bool {
	card := b.Parts.Serial()
	return card != nil && card.Busy()
}

// followParts is the parts' share of [Board.schedule].
func (b *Board) followParts() {
	now := b.Now()
	next := b.Parts.NextEvent()
	for ; next <= now; next = b.Parts.NextEvent() {
		b.advanceParts(next)
	}
	b.senseSparePins(now, b.Parts.DrivePins(b.sparePinsDrivenHigh()))
	card := b.Parts.Serial()
	b.CPU.IRQ = b.VIA.IRQ() || b.BusIRQ || card != nil && card.ACIA.IRQ()
	b.due = min(b.due, middleOf(next))
}

func (b *Board) advanceParts(now uint64) {
	card := b.Parts.Serial()
	if card == nil || b.cables == nil || b.inPast() {
		b.Parts.Advance(now)
		return
	}
	before := card.Count
	b.Parts.Advance(now)
	if card.Count != before {
		b.cables.Send(card.Sent[len(card.Sent)-1])
	}
}

func (b *Board) readCard(now uint64, addr uint16) byte {
	card, offset := b.Parts.CardAt(addr)
	if card == nil {
		return parts.EmptyBus
	}
	defer b.schedule()
	return card.Read(now, offset)
}

func (b *Board) writeCard(now uint64, addr uint16, value byte) {
	if card, offset := b.Parts.CardAt(addr); card != nil {
		card.Write(now, offset, value)
		b.schedule()
	}
}

func (b *Board) peekCard(addr uint16) byte {
	if card, offset := b.Parts.CardAt(addr); card != nil {
		return card.Peek(offset)
	}
	return parts.EmptyBus
}
