package main

import (
	"fmt"

	"minib/emu/internal/chip/m6502"
)

// mode is an addressing mode.
type mode struct {
	address  string // code that sets addr
	cycles   int    // for a load that stays within a page
	zeroPage bool   // addr needs no checking
	indexed  bool   // addr is base plus an index, and may carry
}

const (
	operandWord = "uint(binary.LittleEndian.Uint16(code[pc+1:]))"
	pointerWord = "uint(ram[zp]) | uint(ram[zp+1])<<8"
	stackWord   = "(uint(ram[StackPage+uint(r.s+1)]) | uint(ram[StackPage+uint(r.s+2)])<<8)"
)

var modes = map[m6502.Mode]mode{
	m6502.Implied:     {cycles: 2},
	m6502.Accumulator: {cycles: 2},
	m6502.Immediate:   {cycles: 2},
	m6502.ZeroPage:    {cycles: 3, zeroPage: true, address: "addr := code[pc+1]"},
	m6502.ZeroPageX:   {cycles: 4, zeroPage: true, address: "addr := code[pc+1] + x"},
	m6502.ZeroPageY:   {cycles: 4, zeroPage: true, address: "addr := code[pc+1] + y"},
	m6502.Absolute:    {cycles: 4, address: "addr := " + operandWord},
	m6502.AbsoluteX:   {cycles: 4, indexed: true, address: "base := " + operandWord + "\naddr := base + uint(x)"},
	m6502.AbsoluteY:   {cycles: 4, indexed: true, address: "base := " + operandWord + "\naddr := base + uint(y)"},
	m6502.IndirectX:   {cycles: 6, address: "zp := code[pc+1] + x\naddr := " + pointerWord},
	m6502.IndirectY:   {cycles: 5, indexed: true, address: "zp := code[pc+1]\nbase := " + pointerWord + "\naddr := base + uint(y)"},
}

// inRAM returns code that gives up unless addr is in RAM. That covers an indexed mode's
// dummy read, which is never above addr, and proves to the compiler that addr is in bounds.
func (m mode) inRAM() string {
	if m.zeroPage {
		return ""
	}
	return unless("addr >= ROMBase")
}

// crossing returns code that pays for a load's crossing of a page.
func (m mode) crossing() string {
	if !m.indexed {
		return ""
	}
	return "budget -= int64(addr>>8 - base>>8)"
}

// noIRQ guards the instructions that may let an interrupt in.
var noIRQ = unless("r.masked")

const (
	addFlags = `sum := uint(r.a) + uint(v) + r.carry
		r.nz, r.carry, r.overflow = lazyNZ(byte(sum)), sum>>8, (r.a^byte(sum))&(v^byte(sum))`
	add = addFlags + "\nr.a = byte(sum)"

	pull = "r.s++\nv := ram[StackPage+uint(r.s)]\n"

	// These two are the Runner's setStatus and status, which Go will not inline.
	pullStatus = pull + "r.p, r.nz, r.carry, r.overflow = v&^Break|Unused, lazyNZ(v&Negative)<<8|lazyNZ(^v&Zero), uint(v&Carry), v<<1"
	status     = `p := r.p&^(Negative|Overflow|Zero|Carry) | byte(r.nz|r.nz>>8)&Negative | r.overflow>>1&Overflow | byte(r.carry)
		if byte(r.nz) == 0 {
			p |= Zero
		}
		`
)

func set(register, value string) string {
	return register + " = " + value + "\nr.nz = lazyNZ(" + register + ")"
}

func shift(result, carry string) string {
	return "v, r.carry = " + result + ", uint(" + carry + ")\nr.nz = lazyNZ(v)"
}

func compare(register string) string {
	return "difference := 0x100 + uint(" + register + ") - uint(v)\nr.nz, r.carry = lazyNZ(byte(difference)), difference>>8"
}

func push(value string) string { return "ram[StackPage+uint(r.s)] = " + value + "\nr.s--\n" }

// stored gives the register that each store writes.
var stored = map[m6502.Op]string{m6502.STA: "r.a", m6502.STX: "x", m6502.STY: "y", m6502.SAX: "r.a & x"}

// actions holds the instructions whose timing follows from their mode.
var actions = map[m6502.Op]string{
	m6502.ADC: add,
	m6502.SBC: "v = ^v\n" + add,
	m6502.AND: set("r.a", "v & r.a"),
	m6502.EOR: set("r.a", "v ^ r.a"),
	m6502.ORA: set("r.a", "v | r.a"),
	m6502.BIT: "r.nz = lazyNZ(v)<<8 | lazyNZ(r.a&v)\nr.overflow = v<<1",
	m6502.CMP: compare("r.a"),
	m6502.CPX: compare("x"),
	m6502.CPY: compare("y"),
	m6502.LDA: set("r.a", "v"),
	m6502.LDX: set("x", "v"),
	m6502.LDY: set("y", "v"),
	m6502.ASL: shift("v<<1", "v>>7"),
	m6502.ROL: shift("v<<1|byte(r.carry)", "v>>7"),
	m6502.LSR: shift("v>>1", "v&1"),
	m6502.ROR: shift("v>>1|byte(r.carry)<<7", "v&1"),
	m6502.INC: "v++\nr.nz = lazyNZ(v)",
	m6502.DEC: "v--\nr.nz = lazyNZ(v)",
	m6502.INX: "x++\nr.nz = lazyNZ(x)",
	m6502.INY: "y++\nr.nz = lazyNZ(y)",
	m6502.DEX: "x--\nr.nz = lazyNZ(x)",
	m6502.DEY: "y--\nr.nz = lazyNZ(y)",
	m6502.TAX: set("x", "r.a"),
	m6502.TAY: set("y", "r.a"),
	m6502.TXA: set("r.a", "x"),
	m6502.TYA: set("r.a", "y"),
	m6502.TSX: set("x", "r.s"),
	m6502.TXS: "r.s = x",
	m6502.CLC: "r.carry = 0",
	m6502.SEC: "r.carry = 1",
	m6502.CLD: "r.p &^= Decimal",
	m6502.SED: "r.p |= Decimal",
	m6502.SEI: "r.p |= IRQDisable",
	m6502.CLV: "r.overflow = 0",
	m6502.NOP: "",
	m6502.LAX: lines("x = v", set("r.a", "v")),
	m6502.ANC: lines(set("r.a", "v & r.a"), "r.carry = uint(r.a >> 7)"),
	m6502.ALR: lines("v &= r.a", shift("v>>1", "v&1"), "r.a = v"),
	m6502.SBX: lines(compare("r.a & x"), "x = byte(difference)"),
}

// decimalBlocks finishes ADC and SBC in decimal mode, whatever their addressing
// mode. The flags are the NMOS part's, as [m6502.CPU.Step] has them. Each block ends
// with the code that goes on to the next instruction.
const decimalBlocks = `
decimalADC:
{
	low := uint(r.a&0x0F) + uint(digits&0x0F) + r.carry
	if low > 9 {
		low = (low+6)&0x0F + 0x10
	}
	sum, plain := uint(r.a&0xF0)+uint(digits&0xF0)+low, r.a+digits+byte(r.carry)
	r.overflow = (r.a^byte(sum))&(digits^byte(sum))
	r.nz = lazyNZ(byte(sum)&Negative)<<8 | lazyNZ((plain|plain>>1)&^Negative)
	r.carry = (sum + 0x160) >> 9
	r.a = byte(sum + 0x60*r.carry)
	%[1]s
}

decimalSBC:
{
	low := int(r.a&0x0F) - int(digits&0x0F) - int(1-r.carry)
	if low < 0 {
		low = (low-6)&0x0F - 0x10
	}
	difference, v := int(r.a&0xF0)-int(digits&0xF0)+low, ^digits
	` + addFlags + `
	r.a = byte(difference - 0x60*int(1-r.carry))
	%[1]s
}
`

// takeBranch costs a cycle more if undoing the offset would leave the page. Its conversion of
// pc keeps the compiler from using the old one again, which would need another register.
const takeBranch = `offset := uint(int8(code[pc+1]))
	pc = uint(uint32(pc+2+offset))
	budget -= 3 + int64((uint(byte(pc))-offset)>>8&1)`

var branches = map[m6502.Op]string{
	m6502.BCC: "r.carry == 0",
	m6502.BCS: "r.carry != 0",
	m6502.BEQ: "byte(r.nz) == 0",
	m6502.BNE: "byte(r.nz) != 0",
	m6502.BMI: "r.nz&lazyNegative != 0",
	m6502.BPL: "r.nz&lazyNegative == 0",
	m6502.BVC: "r.overflow&Negative == 0",
	m6502.BVS: "r.overflow&Negative != 0",
}

func jump(target string, cycles int) string {
	return fmt.Sprintf("pc, budget = %s-origin, budget-%d", target, cycles)
}

// control holds the jumps, the stack instructions and CLI, each complete.
var control = map[m6502.Instruction]string{
	{Op: m6502.JMP, Mode: m6502.Absolute}: jump(operandWord, 3),
	{Op: m6502.JMP, Mode: m6502.Indirect}: "addr := " + operandWord + `
		high := addr&0xFF00 | (addr+1)&0xFF
		var target uint
		switch {
		case addr < ROMBase:
			target = uint(ram[addr]) | uint(ram[high%windowSize])<<8
		case addr < DeviceBase:
			target = uint(rom.main[addr-mainOrigin]) | uint(rom.main[(high-mainOrigin)%windowSize])<<8
		default:
			goto done
		}
		` + jump("target", 5),
	// JSR reads its last byte after the pushes, which may have changed it.
	{Op: m6502.JSR, Mode: m6502.Absolute}: lines(
		"low, s, last := code[pc+1], r.s, origin+pc+2",
		"ram[StackPage+uint(s)], ram[StackPage+uint(s-1)], r.s = byte(last>>8), byte(last), s-2",
		jump("(uint(low)|uint(code[pc+2])<<8)", 6)),
	{Op: m6502.RTS}: lines("addr := "+stackWord, unless("addr-DeviceBase < LastPage-DeviceBase"), "r.s += 2", jump("uint(uint16(addr+1))", 6)),
	{Op: m6502.RTI}: lines(noIRQ, pullStatus, jump(stackWord, 6), "r.s += 2"),
	{Op: m6502.PHA}: push("r.a") + "pc, budget = pc+1, budget-3",
	{Op: m6502.PHP}: status + push("p | Break") + "pc, budget = pc+1, budget-3",
	{Op: m6502.PLA}: lines(pull, set("r.a", "v"), "pc, budget = pc+1, budget-4"),
	{Op: m6502.CLI}: lines(noIRQ, "r.p &^= IRQDisable", "pc, budget = pc+1, budget-2"),
	{Op: m6502.PLP}: lines(noIRQ, pullStatus, "pc, budget = pc+1, budget-4"),
}
