package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"time"

	"minib/emu/internal/board"
	"minib/emu/internal/chip/m6502"
)

// Counting is slow, so it is done in short samples. The lengths are in cycles, and
// are primes so as not to keep step with a program's loops.
const (
	sampleLength = 3001
	sampleGap    = 400_009
)

// rarest is the lowest count, in a million instructions, that is worth a test of its own.
const rarest = 40

// pair is two opcodes that were executed one after the other.
type pair struct {
	first, second byte
	taken         bool // the first is a branch, and was taken
}

func (p pair) String() string {
	how := "then"
	if p.taken {
		how = "taken"
	}
	return fmt.Sprintf("%02X %-5s %02X  %v %v", p.first, how, p.second, m6502.Decode(p.first).Op, m6502.Decode(p.second).Op)
}

// writePairs runs the whole suite, and lists the commonest pairs.
func writePairs(w io.Writer, dir string) error {
	shares, weights := map[pair]float64{}, 0
	for _, p := range suite {
		if p.weight == 0 {
			continue
		}
		c, err := countPairs(p, dir)
		if err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
		for pair, count := range c.counts {
			shares[pair] += float64(p.weight*count) / float64(c.total)
		}
		weights += p.weight
	}
	perMillion := func(p pair) int { return int(shares[p] * 1e6 / float64(weights)) }
	commonestFirst := func(a, b pair) int {
		return cmp.Or(cmp.Compare(perMillion(b), perMillion(a)), cmp.Compare(a.String(), b.String()))
	}
	text := "# Written by hostspeed -pairs: how often, in a million instructions, one opcode follows another.\n"
	for _, p := range slices.SortedFunc(maps.Keys(shares), commonestFirst) {
		if perMillion(p) >= rarest {
			text += fmt.Sprintf("%5d  %v\n", perMillion(p), p)
		}
	}
	_, err := io.WriteString(w, text)
	return err
}

// counter is a [board.Monitor] that counts pairs.
type counter struct {
	board  *board.Board
	pc     uint16 // of the instruction under way
	counts map[pair]int
	total  int
}

func (*counter) Traps() *m6502.Traps       { return nil }
func (*counter) Access(uint16, byte, bool) {}

func (c *counter) Stepped() (pause bool) {
	first, next := c.board.Peek(c.pc), c.board.CPU.PC
	mode := m6502.Decode(first).Mode
	c.counts[pair{first, c.board.Peek(next), mode == m6502.Relative && next != c.pc+uint16(mode.Size())}]++
	c.total++
	c.pc = next
	return false
}

func countPairs(p program, dir string) (*counter, error) {
	b, err := boardFor(p, dir)
	if err != nil {
		return nil, err
	}
	c := &counter{board: b, counts: map[pair]int{}}
	var printed []byte
	for sampling, idle := false, false; !idle; sampling = !sampling {
		length := uint64(sampleGap)
		b.Monitor = nil
		if sampling && (b.Typist.Text == "" || p.source == typing) {
			b.Monitor, c.pc, length = c, b.CPU.PC, sampleLength
		}
		stop := b.Run(b.CPU.Cycles + length)
		printed = append(printed, b.TakeOutput()...)
		idle = stop.Reason == board.Jammed || stop.Wait.Endless()
	}
	if !bytes.Contains(printed, []byte("SUM="+p.sum)) {
		return nil, fmt.Errorf("it did not print the sum %s", p.sum)
	}
	return c, b.Close()
}

// boardFor returns a board on which a program is about to be typed.
func boardFor(p program, dir string) (*board.Board, error) {
	config := board.Config{Dir: dir, Clock: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
	rom, err := p.romPath()
	if err != nil {
		return nil, err
	}
	if rom != "" {
		image, err := os.ReadFile(rom)
		if err != nil {
			return nil, err
		}
		config.ROMs = []board.ROM{{Name: rom, Image: image}}
	}
	b, err := board.New(config)
	if err != nil {
		return nil, err
	}
	setUp, timed := p.text()
	b.Type(setUp + timed)
	return b, nil
}
