package basic

import (
	"strings"
	"testing"

	"minib/emu/internal/board"
	"minib/emu/internal/format/labels"
	"minib/roms"
)

// The stack does not say which ROM a return address is in, and BASIC's tools ROM calls
// back into the interpreter. If this fails, move spill_stack or detour by a byte or two.
func TestNoCallInTheToolsROMLooksLikeASpillOrADetour(t *testing.T) {
	main, second := roms.BuiltIn()[0], roms.BuiltIn()[1]
	list, err := labels.Parse(main.Symbols)
	if err != nil {
		t.Fatal(err)
	}
	in, tools := Recognise(byte(main.Slot), main.Image, labels.NewTable(list)), Interpreter{image: second.Image}
	if in == nil || !strings.Contains(second.Symbols, "tokenise") {
		t.Fatal("the first two ROMs are not BASIC's")
	}
	for addr := board.PagedBase; addr < board.OSBase; addr++ {
		stacked := []byte{byte(addr), byte(addr >> 8)}
		call, inMain := in.callBefore(stacked)
		if _, inTools := tools.callBefore(stacked); inMain && inTools && (in.spillStack.holds(call) || in.detour.holds(call)) {
			t.Errorf("both ROMs have a JSR at &%04X", call)
		}
	}
}
