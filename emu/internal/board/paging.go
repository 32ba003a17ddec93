package board

import "minib/emu/internal/chip/m6502"

// view is a copy of one bank and the OS, in the form that the CPU's Runner reads. It is made when
// the bank is first selected, so that a later write to the ROM latch only changes a pointer.
type view struct {
	rom   *m6502.ROM
	fresh bool // the flash has not changed since it was filled
}

// selectBank sets the ROM latch.
func (b *Board) selectBank(bank byte) {
	b.Bank = bank % Banks
	v := &b.views[b.Bank]
	if !v.fresh {
		if v.rom == nil {
			v.rom = new(m6502.ROM)
		}
		v.rom.Fill(b.FlashBank(bank), b.FlashBank(OSBank))
		v.fresh = true
	}
	b.runner.ROM = v.rom
}

// mapFlash follows a change to the flash, or a new State.
func (b *Board) mapFlash() {
	for i := range b.views {
		b.views[i].fresh = false
	}
	b.runner.CPU, b.runner.RAM, b.runner.Devices = &b.CPU, &b.Memory, bus{b}
	b.selectBank(b.Bank)
}
