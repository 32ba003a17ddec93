package board

import (
	"minib/emu/internal/board/parts"
	"minib/emu/internal/chip/via6522"
	"minib/lcd"
)

// Port A carries the I²C bus and the keyboard, whose clock also goes to CA1. A 1
// on a "pull" pin turns on a transistor that holds its line low.
const (
	pullSDA = 1 << iota
	senseKeyboardData
	senseSDA
	driveSCL
	pullKeyboardClock
	pullKeyboardData
	pinPA6
	pinPA7
)

// Port B carries the LCD, with D4-D7 on PB3-PB6.
const (
	lcdRS = 1 << iota
	lcdRW
	lcdE

	lcdData    = 0b0111_1000
	sparePortB = 0b1000_0000
)

// readVIA reads a register, whatever that may change.
func (b *Board) readVIA(now uint64, reg byte) byte {
	switch reg & 0x0F {
	case via6522.ORA:
		b.PolledAt = b.CPU.Cycles
	case via6522.ORB:
		if b.shortWayToLCD() {
			return b.VIA.ReadB(b.senseLCD(now))
		}
		b.VIA.SetPortB(now, b.senseLCD(now))
	case via6522.T1CL, via6522.T1CH, via6522.T2CL, via6522.T2CH:
		if value, ok := b.VIA.Count(now, reg); ok {
			return value
		}
	}
	value := b.VIA.Read(now, reg)
	b.schedule()
	return value
}

// writeVIA writes a register, and passes any change in the ports down the wires.
func (b *Board) writeVIA(now uint64, reg, value byte) {
	switch reg &= 0x0F; {
	case reg == via6522.ORB && b.shortWayToLCD():
		b.VIA.WriteB(value)
		b.driveLCD(now)
	case reg == via6522.IFR && b.VIA.ClearEdges(value): // as a keyboard driver does for every bit
		b.findNextEvent()
	case reg == via6522.ORAOnly: // as an I²C driver does for every edge
		b.VIA.WriteA(value)
		b.drivePortA(now)
		b.keyboardDue = b.Keyboard.NextEvent()
		b.findNextEvent()
	default:
		b.VIA.Write(now, reg, value)
		switch reg {
		case via6522.ORB, via6522.DDRB:
			b.driveLCD(now)
		case via6522.ORA, via6522.DDRA:
			b.drivePortA(now)
		}
		b.schedule()
	}
}

// shortWayToLCD reports whether an access to port B concerns nothing but the LCD.
// Printing is mostly such accesses.
func (b *Board) shortWayToLCD() bool { return b.VIA.PlainB() && b.Parts == nil && b.Probe == nil }

func (b *Board) driveLCD(now uint64) {
	levels, driven := b.VIA.PortB()
	b.LCD.Drive(now-b.PoweredAt, lcd.Pins{
		RS:   levels&lcdRS != 0,
		RW:   levels&lcdRW != 0,
		E:    levels&driven&lcdE != 0,
		Data: levels & lcdData << 1,
	})
}

// senseLCD returns port B's pins, with whatever the LCD is putting on its data lines.
func (b *Board) senseLCD(now uint64) (pins byte) {
	pins = ^(b.VIA.B.PulledLow & sparePortB)
	if data, driving := b.LCD.Data(now - b.PoweredAt); driving {
		pins &= data>>1 | ^byte(lcdData)
	}
	return pins
}

func (b *Board) drivePortA(now uint64) {
	levels, driven := b.VIA.PortA()
	pulls := levels & driven
	scl, sda := levels&driveSCL != 0, pulls&pullSDA == 0
	if b.Parts != nil {
		sda = sda && !b.Parts.PullsSDA()
		b.Parts.DriveI2C(now, scl, sda && !b.Clock.PullsSDA())
	}
	b.Clock.Drive(now, scl, sda)
	b.Keyboard.Drive(now, pulls&pullKeyboardClock != 0, pulls&pullKeyboardData != 0)
	b.pullPortA(senseSDA, pulls&pullSDA != 0 || b.Clock.PullsSDA() || b.Parts != nil && b.Parts.PullsSDA())
	b.senseKeyboard()
}

// senseKeyboard shows port A and CA1 the levels of the keyboard's lines.
func (b *Board) senseKeyboard() {
	clock, data := b.Keyboard.Lines()
	b.pullPortA(senseKeyboardData, !data)
	b.VIA.SetCA1(clock)
}

// pullPortA pulls one pin low or lets it go, and leaves the others as they are.
func (b *Board) pullPortA(pin byte, low bool) {
	pins := ^b.VIA.A.PulledLow | pin
	if low {
		pins &^= pin
	}
	b.VIA.SetPortA(pins)
}

// sparePinsDrivenHigh returns the spare pins that could light an LED.
func (b *Board) sparePinsDrivenHigh() parts.PinSet {
	const ca2IsOutput = 0x08
	levelsA, drivenA := b.VIA.PortA()
	levelsB, drivenB := b.VIA.PortB()
	high := parts.PinSet(levelsA&drivenA/pinPA6)*parts.PA6 | parts.PinSet(levelsB&drivenB/sparePortB)*parts.PB7
	if b.VIA.PCR&ca2IsOutput != 0 && b.VIA.CA2() {
		high |= parts.CA2
	}
	return high
}

// senseSparePins shows the VIA which of its spare pins are being pulled low.
func (b *Board) senseSparePins(now uint64, pulled parts.PinSet) {
	b.pullPortA(pinPA6, pulled&parts.PA6 != 0)
	b.pullPortA(pinPA7, pulled&parts.PA7 != 0)
	b.VIA.SetPortB(now, ^(b.VIA.B.PulledLow&^sparePortB | byte(pulled&parts.PB7/parts.PB7)*sparePortB))
	b.VIA.SetCA2(pulled&parts.CA2 == 0)
}
