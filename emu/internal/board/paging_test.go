package board

import (
	"slices"
	"testing"
)

// Each bank has other code and data at the same addresses. The code selects the next bank
// and runs on in that, and is reached from RAM across the boundary, in both directions.
func TestEveryBankReadsAsItselfFromTheCycleThatSelectsIt(t *testing.T) {
	const adcImm, adcAbs, stxAbs, cpxImm, inx, bcc, bcs = 0x69, 0x6D, 0x8E, 0xE0, 0xE8, 0x90, 0xB0
	const data, entry = PagedBase + 0x100, PagedBase - 4
	fast, slow := bare(t, op(jmp, entry)), bare(t, op(jmp, entry))
	slow.Monitor = bystander{}
	for _, b := range []*Board{fast, slow} {
		copy(b.Memory[entry:], []byte{inx, nop, nop, adcImm})
		for bank := range byte(OSBank) {
			code := slices.Concat([]byte{bank}, op(stxAbs, LatchBase), []byte{adcImm, 3 + 4*bank}, op(adcAbs, data),
				[]byte{cpxImm, OSBank - 1, bcc, 2, ldxImm, 0xFF})
			copy(b.FlashBank(bank), code)
			copy(b.FlashBank(bank)[len(code):], []byte{bcs, byte(-len(code) - 6), bcc, byte(-len(code) - 8)})
			b.FlashBank(bank)[data-PagedBase] = 17 * bank
		}
		b.mapFlash()
		if stop := b.Run(20_000); stop.Reason != TimeUp {
			t.Fatalf("stopped with %+v at %04X", stop, b.CPU.PC)
		}
	}
	if fast.State != slow.State {
		t.Errorf("fast %+v\nslow %+v", fast.CPU, slow.CPU)
	}
}
