package m6502

// The address map, as a [Runner] knows it.
const (
	ROMBase    = 0x8000 // RAM is below this
	DeviceBase = 0xFC00
	LastPage   = 0xFF00 // which is ROM again
)

// A window is an unbroken stretch of plain memory, in which the loops can fetch
// instructions with no more than a check for its end. There are three: the RAM, the
// ROM below the devices, and the last page. All have one size, so that the end is a
// constant, and so the shorter ones start with zeros. Those read as BRK, which a loop
// does not execute, and which makes it look for the right window.
type window [windowSize]byte

const windowSize = ROMBase

// The addresses at which the windows start.
const (
	ramOrigin  = 0
	mainOrigin = DeviceBase - windowSize
	lastOrigin = 0x10000 - windowSize
)

// nearEnd is the first place in a window where an instruction, or the next opcode, may
// lie beyond it.
const nearEnd = windowSize - 3

// RAM is the lower half of the address space.
type RAM = window

// ROM is a copy of the upper half, without the devices. A machine with paged ROMs keeps
// one for each.
type ROM struct{ main, last window }

// Fill copies the two quarters of the address space that a ROM stands for.
func (r *ROM) Fill(low, high []byte) {
	copy(r.main[ROMBase-mainOrigin:], low)
	copy(r.main[ROMBase-mainOrigin+len(low):], high)
	copy(r.last[LastPage-lastOrigin:], high[len(high)-0x100:])
}

// Traps is a set of addresses for [Runner.RunToTrap] to stop at. The zero set is empty.
type Traps struct{ mask [0x10000]byte }

// trapMask is ORed with an opcode. The result is undocumented, and RunToTrap leaves those to Step.
const trapMask = 0xFF

// Set adds an address.
func (t *Traps) Set(addr uint16) { t.mask[addr] = trapMask }

// Has reports whether an address is in the set.
func (t *Traps) Has(addr uint16) bool { return t.mask[addr] != 0 }
