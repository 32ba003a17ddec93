package main

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"minib/emu/internal/chip/m6502"
)

// pairs lists the opcodes that most often follow one another, commonest first. The
// hostspeed command writes it. It affects nothing but speed.
//
//go:embed pairs.txt
var pairs string

// The most successors that a block tests for, and the most blocks that may follow
// one another without checking the budget. Larger numbers gain nothing.
const (
	mostSuccessors = 6
	mostUnchecked  = 12
)

// exit is a way out of an opcode's block. Only a branch has two.
type exit struct {
	opcode byte
	taken  bool
}

// successors gives the opcodes that a block tests for before it falls back on the
// switch, because the host predicts a test of its own far better than one indirect
// jump that all blocks share.
type successors struct {
	after  map[exit][]byte
	common []byte // every opcode in after's lists, commonest first
}

func parseSuccessors(text string) (successors, error) {
	s := successors{after: map[exit][]byte{}}
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		var count int
		var first, second byte
		var how string
		if _, err := fmt.Sscanf(line, "%d %X %s %X", &count, &first, &how, &second); err != nil {
			return s, fmt.Errorf("pairs.txt: %q: %w", line, err)
		}
		from := exit{first, how == "taken"}
		if !hasBlock(second) || len(s.after[from]) == mostSuccessors {
			continue
		}
		s.after[from] = append(s.after[from], second)
		if !slices.Contains(s.common, second) {
			s.common = append(s.common, second)
		}
	}
	return s, nil
}

type opcodeSet [256]bool

// unchecked chooses the blocks that need not check the budget. The switch and the
// jumps always do, so it is enough to keep chains of successors short.
func (s successors) unchecked() (set opcodeSet) {
	var startsChain func(opcode byte, length int) bool
	startsChain = func(opcode byte, length int) bool {
		continues := func(next byte) bool { return startsChain(next, length-1) }
		return set[opcode] && (length == 1 || slices.ContainsFunc(s.after[exit{opcode, false}], continues))
	}
	tooLong := func(opcode byte) bool { return startsChain(opcode, mostUnchecked+1) }
	for _, opcode := range s.common {
		set[opcode] = !jumps(m6502.Decode(opcode))
		if slices.ContainsFunc(s.common, tooLong) {
			set[opcode] = false
		}
	}
	return set
}
