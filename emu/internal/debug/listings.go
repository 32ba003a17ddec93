package debug

import (
	"fmt"
	"slices"

	"minib/emu/internal/board"
	"minib/emu/internal/chip/m6502"
)

// inBank gives a location in the sideways ROMs the bank that is paged in, if it has none.
func (d *Debugger) inBank(at location) location {
	if at.bank == anyBank {
		return locate(at.addr, d.board.Bank)
	}
	return locate(at.addr, at.bank)
}

// peeker reads memory as if a bank were paged in.
func (d *Debugger) peeker(bank byte) func(uint16) byte {
	return func(addr uint16) byte {
		if isPaged(addr) && bank != anyBank && bank != d.board.Bank {
			return d.board.FlashBank(bank)[addr-board.PagedBase]
		}
		return d.board.Peek(addr)
	}
}

func peekCode(peek func(uint16) byte, addr uint16) [3]byte {
	return [3]byte{peek(addr), peek(addr + 1), peek(addr + 2)}
}

func peekWord(b *board.Board, addr uint16) uint16 { return peekPointer(b.Peek, addr) }

func peekPointer(peek func(uint16) byte, addr uint16) uint16 {
	return uint16(peek(addr)) | uint16(peek(addr+1))<<8
}

// peekText quotes the text at an address, as far as a control code.
func peekText(b *board.Board, addr uint16) string {
	const longest = 80
	var text []byte
	for ; len(text) < longest && b.Peek(addr) >= ' '; addr++ {
		text = append(text, b.Peek(addr))
	}
	return `"` + printable(text) + `"`
}

// flagsText has a capital for each flag that is set.
func flagsText(p byte) string {
	text := []byte("nv--dizc")
	for i, c := range text {
		if p<<i&0x80 != 0 && c != '-' {
			text[i] -= 'a' - 'A'
		}
	}
	return string(text)
}

func changedIf(changed bool) Role {
	if changed {
		return Changed
	}
	return Value
}

func (d *Debugger) instructionText(at location, code [3]byte) string {
	return m6502.Disassemble(at.addr, code, func(addr uint16) string { return d.symbols.operand(at, addr) })
}

// gutter marks a line that has a breakpoint, and the line that is next.
func (d *Debugger) gutter(current bool, isHere func(*point) bool) Line {
	marks := Line{Value.of(" "), Value.of(" ")}
	if slices.ContainsFunc(d.points.enabled, isHere) {
		marks[0] = Breakpoint.of("*")
	}
	if current {
		marks[1] = Current.of(">")
	}
	return marks
}

// codeLines lists one instruction, under any label and line of source, and finds the next.
func (d *Debugger) codeLines(at location, width int) (lines []Line, next location) {
	const leastWithBytes = 44
	if name := d.symbols.name(at, at.addr); name != "" {
		lines = append(lines, Line{Label.of(name + ":")})
	}
	if source, ok := d.symbols.source(at); ok {
		lines = append(lines, Line{Dim.of(source.String())})
	}
	code := peekCode(d.peeker(at.bank), at.addr)
	size := m6502.Decode(code[0]).Mode.Size()
	current := at.matches(d.board.CPU.PC, d.board.Bank)
	parts := Line{Dim.printf("%04X ", at.addr)}
	if width >= leastWithBytes {
		parts = append(parts, Dim.printf(" %-10s", fmt.Sprintf("% X", code[:size])))
	}
	parts = append(parts, Value.of(d.instructionText(at, code)))
	if current {
		parts = Line{Current.of(parts.String())}
	}
	line := append(d.gutter(current, func(p *point) bool { return p.isAt(at) }), parts...)
	target := Target{Name: "code " + at.String(), Toggle: "toggle " + at.String(), Follow: d.followOperand(at, code)}
	return append(lines, line.with(target)), d.nextInstruction(at)
}

// followOperand returns the command to show the code or the memory that an instruction
// names, or "". It follows a pointer, but adds no index.
func (d *Debugger) followOperand(at location, code [3]byte) string {
	in, peek := m6502.Decode(code[0]), d.peeker(at.bank)
	addr := uint16(code[1])
	switch {
	case in.Mode == m6502.Relative:
		addr = at.addr + 2 + uint16(int8(code[1]))
	case in.Mode.Size() == 3:
		addr |= uint16(code[2]) << 8
	case in.Mode.Size() == 1 || in.Mode == m6502.Immediate:
		return ""
	}
	if in.Mode == m6502.Indirect || in.Mode == m6502.IndirectY {
		addr = peekPointer(peek, addr)
	}
	isJump := in.Op == m6502.JMP || in.Op == m6502.JSR || in.Mode == m6502.Relative
	return either(isJump, "view ", "goto ") + locate(addr, at.bank).String()
}

func (d *Debugger) nextInstruction(at location) location {
	size := m6502.Decode(d.peeker(at.bank)(at.addr)).Mode.Size()
	return d.inBank(location{at.addr + uint16(size), at.bank})
}

func (d *Debugger) previousInstruction(to location) location {
	const enough = 4 // for the guess to fall into step
	previous := d.inBank(location{to.addr - 1, to.bank})
	for at := d.leadUp(to, enough); at != to; at = d.nextInstruction(at) {
		previous = at
	}
	return previous
}

// leadUp guesses where the instructions before a location start. Of the ways that lead
// there, it takes the one that looks most like code.
func (d *Debugger) leadUp(to location, instructions int) location {
	peek, best, bestScore := d.peeker(to.bank), to, 1
	scores := map[int]int{0: 0} // of the ways that lead there, by their length
	for back := 1; back <= min(3*instructions, int(to.addr)); back++ {
		start := to.addr - uint16(back)
		opcode := peek(start)
		rest, leads := scores[back-m6502.Decode(opcode).Mode.Size()]
		if !leads {
			continue
		}
		scores[back] = rest + likelihood(opcode, d.symbols.name(to, start) != "")
		if scores[back] >= bestScore && region(start) == region(to.addr) {
			best, bestScore = location{start, to.bank}, scores[back]
		}
	}
	return best
}

// likelihood scores the idea that a byte starts an instruction. A label is nearly proof of
// that, and an undocumented opcode is more often data.
func likelihood(opcode byte, labelled bool) int {
	const forLabel, forUndocumented = 8, -3
	switch {
	case labelled:
		return forLabel
	case m6502.Documented(opcode):
		return m6502.Decode(opcode).Mode.Size()
	}
	return forUndocumented
}

func bytesPerRow(width int) int {
	switch {
	case width >= 70:
		return 16
	case width >= 28:
		return 8
	}
	return 4
}

// memoryLines dumps memory in hexadecimal and, if there is room, as text.
func (d *Debugger) memoryLines(from location, length, width int) (lines []Line) {
	peek, perRow := d.peeker(from.bank), bytesPerRow(width)
	// Where a space between bytes would cost the text its place, they go in pairs.
	paired := len("0000 ")+perRow*7/2 <= width && width < len("0000 ")+perRow*4
	for row := 0; row < length; row += perRow {
		addr := from.addr + uint16(row)
		hex, text := Line{Label.printf("%04X", addr)}, Line{Value.of(" ")}
		for i := range perRow {
			if !paired || i%2 == 0 {
				hex = append(hex, Value.of(" "))
			}
			if row+i >= length {
				hex = append(hex, Value.of("  "))
				continue
			}
			at := addr + uint16(i)
			value, role, textRole := peek(at), Value, Dim
			if at < board.RAMSize && d.panel.before.Memory[at] != value {
				role, textRole = Changed, Changed
			}
			hex = append(hex, role.printf("%02X", value).with(d.byteTarget(locate(at, from.bank))))
			text = append(text, textRole.of(printable([]byte{value})))
		}
		if hex.width()+1+perRow <= width {
			hex = append(hex, text...)
		}
		lines = append(lines, hex)
	}
	return lines
}

// byteTarget follows a byte as the first of a pointer's two.
func (d *Debugger) byteTarget(at location) Target {
	pointer := peekPointer(d.peeker(at.bank), at.addr)
	target := Target{Name: at.String(), Follow: "goto " + locate(pointer, at.bank).String()}
	if isWritable(at.addr) {
		target.Edit, target.Digits = "poke "+target.Name+" &", 2
	}
	return target
}

// displayLines evaluates the watch list.
func (d *Debugger) displayLines() (lines []Line) {
	for _, e := range d.displays {
		v, err := e.evaluate(&scope{Board: d.board})
		old, _ := e.evaluate(&scope{Board: d.panel.before})
		value := changedIf(v != old).of(valueAndHex(v))
		if err != nil {
			value = Dim.of("?")
		}
		lines = append(lines, Line{Label.of(withoutControls(e.text) + " = "), value})
	}
	return lines
}
