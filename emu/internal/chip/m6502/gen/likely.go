package main

import (
	_ "embed"
	"fmt"
	"strings"
)

// pairs lists the opcodes that most often follow one another, commonest first. The
// hostspeed command writes it. It affects nothing but speed.
//
//go:embed pairs.txt
var pairs string

// mostSuccessors is the most opcodes that a block tests for. A larger number gains nothing.
const mostSuccessors = 7

// exit is a way out of an opcode's block. Only a branch has two.
type exit struct {
	opcode byte
	taken  bool
}

// successors gives the opcodes that a block tests for before it falls back on the
// switch, because the host predicts a test of its own far better than one indirect
// jump that all blocks share.
type successors map[exit][]byte

func parseSuccessors(text string) (successors, error) {
	s := successors{}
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
		if isUsual(second) && len(s[from]) < mostSuccessors {
			s[from] = append(s[from], second)
		}
	}
	return s, nil
}
