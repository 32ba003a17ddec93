package main

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"minib/emu/internal/chip/m6502"
)

// block returns the whole of one opcode's code.
func (l loop) block(opcode byte, likely successors) string {
	const stop = "budget < 0 || pc >= nearEnd" // the second also proves to the compiler that the operand is in bounds
	in, next := m6502.Decode(opcode), l.goOn(likely[exit{opcode, false}])
	var code string
	switch {
	case in.Mode == m6502.Relative:
		taken := lines(takeBranch, inWindow, l.goOn(likely[exit{opcode, true}]))
		code = lines(when(branches[in.Op], taken), advance(in, 2), next)
	case jumps(in):
		code = lines(control[in], inWindow, next)
	default:
		code = l.instruction(in, next)
	}
	return "\n" + lines(label(opcode)+":", "{", unless(stop), code, "}") + "\n"
}

// inWindow follows anything that may have taken pc out of range.
var inWindow = when("pc >= windowSize", "goto leaveWindow")

// goOn returns code that goes to the next instruction's block.
func (l loop) goOn(likely []byte) string {
	code := "opcode = code[pc]"
	if l.hasTraps {
		code += " | traps.mask[uint16(origin+pc)]"
	}
	for _, next := range likely {
		code = lines(code, when(fmt.Sprintf("opcode == 0x%02X", next), "goto "+label(next)))
	}
	return lines(code, "goto dispatch")
}

// instruction returns the code for an opcode that does not jump. Each way through it ends with next.
func (l loop) instruction(in m6502.Instruction, next string) string {
	if code, ok := control[in]; ok {
		return lines(code, next)
	}
	mode, action := modes[in.Mode], actions[in.Op]
	cycles := mode.cycles
	if mode.indexed && !in.Op.Reads() {
		cycles++
	}
	switch {
	case in.Mode == m6502.Implied:
		return lines(action, advance(in, cycles), next)
	case in.Mode == m6502.Accumulator:
		return lines("v := r.a", action, "r.a = v", advance(in, cycles), next)
	case in.Op.Reads():
		return l.load(in, next)
	case in.Op.Writes():
		return lines(mode.address, l.storeOutsideRAM(in, next), "ram[addr] = "+stored[in.Op], advance(in, cycles), next)
	}
	modify := func(op m6502.Op) string {
		return lines(mode.address, mode.inRAM(), "v := ram[addr]", actions[op], "ram[addr] = v")
	}
	if first, second, ok := in.Op.Halves(); ok {
		return lines(modify(first), consume(second, advance(in, cycles+2), next))
	}
	return lines(modify(in.Op), advance(in, cycles+2), next)
}

// consume returns code that uses the operand v, takes a step, and goes on.
func consume(op m6502.Op, step, next string) string {
	code := lines(cmp.Or(actions[op], "_ = v"), step, next) // a NOP reads its operand too
	if op == m6502.ADC || op == m6502.SBC {
		return lines(when("r.p&Decimal == 0", code), step, "digits = v", "goto decimal"+op.String())
	}
	return code
}

// load returns the code for an instruction that reads its operand. RAM, ROM and the devices
// each have their own ending, so that none has to jump over the others.
func (l loop) load(in m6502.Instruction, next string) string {
	mode := modes[in.Mode]
	use := func(next string) string {
		return consume(in.Op, lines(mode.crossing(), advance(in, mode.cycles)), next)
	}
	if in.Mode == m6502.Immediate {
		return lines("v := code[pc+1]", use(next))
	}
	fromRAM := lines("v := ram[addr]", use(next))
	if mode.zeroPage {
		return lines(mode.address, fromRAM)
	}
	fromDevice := "goto done"
	if l.usesDevices(in) {
		fromDevice = lines(callDevice("Load", mode), "v := r.Data", use(next))
	}
	return lines(mode.address, when("addr < ROMBase", fromRAM), when("addr >= DeviceBase", fromDevice), "v := rom.main[addr-mainOrigin]", use(l.goOn(nil)))
}

// storeOutsideRAM returns code that deals with a store to any other address.
func (l loop) storeOutsideRAM(in m6502.Instruction, next string) string {
	if !l.usesDevices(in) {
		return modes[in.Mode].inRAM()
	}
	return when("addr >= ROMBase", lines("r.Data = "+stored[in.Op], callDevice("Store", modes[in.Mode]), advance(in, modes[in.Mode].cycles),
		when("r.ROM != rom", "goto leaveWindow"), next))
}

// usesDevices reports whether a load or a store calls the devices itself. Other indexed
// loads and the undocumented opcodes could, but are too rare to be worth their code. An indexed
// store makes a dummy read.
func (l loop) usesDevices(in m6502.Instruction) bool {
	undocumented := in.Op == m6502.LAX || in.Op == m6502.SAX || in.Op == m6502.NOP
	return !l.hasTraps && !undocumented && (in.Mode == m6502.Absolute || in.Op == m6502.LDA && modes[in.Mode].indexed)
}

// callDevice returns code that calls a method of Devices, if addr is a device's, and leaves
// the instruction to be paid for as usual.
//
// If a variable is needed after a call, Go saves it wherever it is set, so those that often
// change are set afresh. The last test cannot fail, but the compiler no longer knows that.
func callDevice(method string, m mode) string {
	notForDevices := "addr-DeviceBase >= LastPage-DeviceBase"
	if m.indexed { // crossing a page makes a dummy read
		notForDevices += " || addr>>8 != base>>8"
	}
	before := strconv.Itoa(m.cycles - 1)
	return lines(unless(notForDevices),
		"r.Addr, r.CPU.Cycles = uint16(addr), uint64(r.end-budget+"+before+")",
		"r.pc, r.x, r.y = pc, x, y",
		"r.Devices."+method+"()",
		"pc, x, y = r.pc, r.x, r.y",
		"budget = r.end - int64(r.CPU.Cycles) + "+before,
		unless("pc >= nearEnd"))
}

func advance(in m6502.Instruction, cycles int) string {
	return fmt.Sprintf("pc, budget = pc+%d, budget-%d", in.Mode.Size(), cycles)
}

func jumps(in m6502.Instruction) bool {
	return in.Mode == m6502.Relative || in.Op == m6502.JMP || in.Op == m6502.JSR || in.Op == m6502.RTI || in.Op == m6502.RTS
}

// hasBlock reports whether the loop can execute an opcode. The rest are left to Step.
func (l loop) hasBlock(opcode byte) bool {
	if l.hasTraps { // a trap reads as an undocumented opcode
		return isUsual(opcode)
	}
	in := m6502.Decode(opcode)
	if _, _, ok := in.Op.Halves(); ok { // with a pointer it takes 8 cycles, and a budget allows for 7
		return in.Mode != m6502.IndirectX && in.Mode != m6502.IndirectY
	}
	_, hasAction := actions[in.Op]
	return hasAction || stored[in.Op] != "" || control[in] != "" || in.Mode == m6502.Relative
}

// isUsual reports whether an opcode is documented, and is not BRK.
func isUsual(opcode byte) bool { return opcode != 0x00 && m6502.Documented(opcode) }

func label(opcode byte) string { return fmt.Sprintf("%v_%02X", m6502.Decode(opcode).Op, opcode) }

// lines joins the fragments that are not empty.
func lines(fragments ...string) string {
	isNewline := func(r rune) bool { return r == '\n' }
	return strings.Join(strings.FieldsFunc(strings.Join(fragments, "\n"), isNewline), "\n")
}

func when(condition, code string) string { return lines("if "+condition+" {", code, "}") }

// unless returns code that leaves the instruction to Step if the condition holds.
func unless(condition string) string { return when(condition, "goto done") }
