package board

import (
	"minib/emu/internal/chip/flash"
	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/chip/via6522"
)

// The address map.
//
//	&0000-&7FFF  RAM
//	&8000-&BFFF  the flash bank that the ROM latch selects
//	&C000-&FFFF  flash bank 7, the OS, except for:
//	&FC00-&FDFF    the 1 MHz bus, with the host card at &FCD0, and any parts
//	&FE30-&FE3F    the ROM latch
//	&FE60-&FE6F    the VIA
const (
	RAMSize   = 0x8000
	PagedBase = 0x8000
	OSBase    = 0xC000
	LatchBase = 0xFE30

	ioBase       = 0xFC00
	expansionEnd = 0xFE00
	ioEnd        = 0xFF00
	viaBase      = 0xFE60

	deviceMask = 0xFFF0 // each device has 16 addresses
)

// IsIO reports whether an address belongs to the devices, and not to a memory.
func IsIO(addr uint16) bool { return ioBase <= addr && addr < ioEnd }

// bus is the board as the CPU sees it, a cycle at a time.
type bus struct{ *Board }

func (b bus) Read(addr uint16) (value byte) {
	switch {
	case addr < RAMSize:
		value = b.Memory[addr]
	case IsIO(addr):
		b.runner.Addr = addr
		b.Load()
		value = b.runner.Data
	default:
		value = b.Flash.Read(b.Now(), b.flashAddress(addr))
	}
	b.endCycle(addr, value, false)
	return value
}

func (b bus) Write(addr uint16, value byte) {
	switch {
	case addr < RAMSize:
		b.Memory[addr] = value
	case IsIO(addr):
		b.runner.Addr, b.runner.Data = addr, value
		b.Store()
	case b.Flash.Write(b.Now(), b.flashAddress(addr), value):
		b.mapFlash()
	}
	b.endCycle(addr, value, true)
}

func (b bus) endCycle(addr uint16, value byte, write bool) {
	b.CPU.Cycles++
	b.catchUp()
	if b.Monitor != nil {
		b.Monitor.Access(addr, value, write)
	}
}

// stretch holds the CPU until the second half of the next whole 1 MHz tick, which
// costs one cycle or two, and returns that tick.
func (b bus) stretch() (now uint64) {
	now = (b.CPU.Cycles + 1) / 2
	b.CPU.Cycles = middleOf(now)
	return now
}

// Load and Store implement [m6502.Devices], and make a device's cycle for Read and Write too.
func (b bus) Load() {
	now, lines := b.stretch(), &b.runner
	b.catchUp()
	switch addr := lines.Addr; {
	// Drivers poll these two, which can only change at an event.
	case addr == viaBase+via6522.IFR:
		lines.Data, b.PolledAt = b.VIA.Flags(), b.CPU.Cycles
	case addr == viaBase+via6522.ORAOnly:
		lines.Data, b.PolledAt = b.VIA.InputA(), b.CPU.Cycles
	case addr&deviceMask == viaBase:
		lines.Data = b.readVIA(now, byte(addr))
	case addr&deviceMask == hostcard.Base && b.Card != nil:
		lines.Data = b.Card.Read(&b.Editor, byte(addr))
	default:
		lines.Data = b.readCard(now, addr)
	}
}

func (b bus) Store() {
	now := b.stretch()
	b.catchUp()
	b.writeIO(now, b.runner.Addr, b.runner.Data)
}

func (b bus) writeIO(now uint64, addr uint16, value byte) {
	switch device := addr & deviceMask; {
	case device == viaBase:
		b.writeVIA(now, byte(addr), value)
	case device == LatchBase:
		b.selectBank(value)
	case device == hostcard.Base && b.Card != nil:
		b.signal(b.Card.Write(&b.Editor, byte(addr), value), value)
	default:
		b.writeCard(now, addr, value)
	}
}

// Peek returns what the CPU would read at addr, and changes nothing.
func (b *Board) Peek(addr uint16) byte {
	switch device := addr & deviceMask; {
	case addr < RAMSize:
		return b.Memory[addr]
	case !IsIO(addr):
		return b.Flash.Peek(b.Now(), b.flashAddress(addr))
	case device == viaBase:
		return b.VIA.Peek(b.Now(), byte(addr))
	case device == hostcard.Base && b.Card != nil:
		return b.Card.Peek(&b.Editor, byte(addr))
	}
	return b.peekCard(addr)
}

// Poke writes to addr as the CPU would, but takes no time.
func (b *Board) Poke(addr uint16, value byte) {
	switch {
	case addr < RAMSize:
		if b.Memory[addr] != value {
			b.notePoke(addr)
		}
		b.Memory[addr] = value
	case IsIO(addr):
		bus{b}.writeIO(b.Now(), addr, value)
	case b.Flash.Write(b.Now(), b.flashAddress(addr), value):
		b.mapFlash()
	}
}

func (b *Board) flashAddress(addr uint16) uint32 {
	bank := b.Bank
	if addr >= OSBase {
		bank = OSBank
	}
	return uint32(bank%Banks)*flash.SectorSize + uint32(addr%flash.SectorSize)
}

// FlashBank returns the contents of one bank of the flash.
func (s *State) FlashBank(bank byte) []byte {
	return s.Flash.Data[int(bank%Banks)*flash.SectorSize:][:flash.SectorSize]
}
