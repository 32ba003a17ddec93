package debug

import (
	"fmt"
	"slices"

	"minib/emu/internal/board"
	"minib/emu/internal/chip/m6502"
	"minib/emu/internal/debug/basic"
)

// sighting is a board after a step. It holds what several points may ask of it, since
// with a breakpoint on a line they are asked at every statement.
type sighting struct {
	*board.Board
	step  *step
	basic *basic.Interpreter

	atStatement bool // of the program
	place       basic.Place
}

func (d *Debugger) sight(b *board.Board, s *step) sighting {
	seen := sighting{Board: b, step: s, basic: d.interpreter(b)}
	if seen.basic.AtStatement(b) {
		seen.place, seen.atStatement = seen.basic.Place(b)
	}
	return seen
}

// event is what set off a watchpoint: an access, or else a change.
type event struct {
	access
	change *change
}

// reached reports whether a step has brought a board to a point, whatever its condition.
func (p *point) reached(at *sighting) (event, bool) {
	switch p.kind {
	case atAddress:
		// With an interrupt due, the instruction at PC is not next; its turn will come.
		return event{}, p.at.matches(at.CPU.PC, at.Bank) && !at.CPU.Interrupting
	case atError:
		return event{}, atBRK(at.Board)
	case atLine:
		return event{}, at.atStatement && at.place.Number == p.line && at.place.OpensLine()
	case atRoutine:
		return event{}, at.atStatement && string(at.place.OpensRoutine()) == p.routine
	case onChange:
		if !at.basic.AtStatement(at.Board) && !at.basic.AtPrompt(at.Board) {
			return event{}, false
		}
		c := p.variable.look(at.Board, at.basic)
		return event{change: c}, c != nil
	}
	s := at.step
	for cycle, a := range slices.Backward(s.bus[:s.cycles]) {
		// A chip cannot tell a dummy access from any other.
		if int(a.addr-p.at.addr) < p.length && (p.at.bank == anyBank || p.at.bank == s.bank) &&
			(p.kind == onAccess || a.write == (p.kind == onWrite)) && (board.IsIO(a.addr) || s.movesData(cycle)) {
			return event{access: a}, true
		}
	}
	return event{}, false
}

func atBRK(b *board.Board) bool {
	return m6502.Decode(b.Peek(b.CPU.PC)).Op == m6502.BRK && !b.CPU.Interrupting
}

// hit is a point that has been set off, and the reason to pause for it.
type hit struct {
	point  *point
	reason string
}

// countHits returns the reason to pause after a step, or "".
func (d *Debugger) countHits(s *step) string {
	h := d.firstHit(d.points.enabled, d.board, s, 1)
	if h.point != nil && h.point.kind != atError && h.point.kind < onRead {
		d.byInstruction = h.point.kind == atAddress
	}
	return h.reason
}

// firstHit returns the first of some points that a step sets off, or the zero hit. It
// adds count to the hits of each that is reached.
func (d *Debugger) firstHit(points []*point, b *board.Board, s *step, count int) (first hit) {
	at := d.sight(b, s)
	for _, p := range points {
		if p.kind == atLine && p.line != at.place.Number {
			continue // the usual case, for which no call is worth making
		}
		e, ok := p.reached(&at)
		if !ok {
			continue
		}
		p.hits += count
		if p.condition.term != nil && !p.condition.holds(&scope{Board: b, event: e, hits: p.hits}) {
			continue
		}
		if first.point == nil {
			first = hit{p, p.title() + d.hitText(p, b, s, e)}
		} else if e.change != nil { // which will not be seen again
			first.reason += "; " + e.change.String()
		}
	}
	return first
}

func (d *Debugger) hitText(p *point, b *board.Board, s *step, e event) string {
	by := locate(s.before.PC, s.bank)
	switch {
	case p.kind == atError:
		return ": " + errorText(b)
	case p.kind == onChange:
		return ": " + e.change.String()
	case p.kind < onRead:
		return ", " + d.pointTarget(p)
	case e.write:
		return fmt.Sprintf(": &%02X written to %s by %s", e.value, locate(e.addr, s.bank), d.symbols.describe(by))
	}
	return fmt.Sprintf(": &%02X read from %s by %s", e.value, locate(e.addr, s.bank), d.symbols.describe(by))
}

// errorText describes the error that the BRK at PC is about to raise.
func errorText(b *board.Board) string {
	return fmt.Sprintf("error %d, %s", b.Peek(b.CPU.PC+1), peekText(b, b.CPU.PC+2))
}

// watchAfresh follows a change to the machine that it did not make itself.
func (d *Debugger) watchAfresh() {
	for _, p := range d.points.enabled {
		d.lookAfresh(p)
	}
}

func (d *Debugger) lookAfresh(p *point) {
	if p.kind == onChange {
		p.variable.look(d.board, d.interpreter(d.board))
	}
}
