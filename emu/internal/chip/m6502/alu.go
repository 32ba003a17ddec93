package m6502

// This file says what each instruction does to the registers under Step.
// step.go has the bus cycles around it.

// unstableBits stands for the analogue effect in ANE and LXA, which varies from
// chip to chip. This is the common value, and the one that Lorenz's tests expect.
const unstableBits = 0xEE

// consume performs an instruction that has read an operand.
func (c *CPU) consume(op Op, v byte) {
	switch op {
	case ADC:
		c.add(v)
	case SBC:
		c.subtract(v)
	case AND:
		c.A = c.setNZ(c.A & v)
	case EOR:
		c.A = c.setNZ(c.A ^ v)
	case ORA:
		c.A = c.setNZ(c.A | v)
	case BIT:
		c.setNZ(c.A & v)
		c.P = c.P&^(Negative|Overflow) | v&(Negative|Overflow)
	case CMP:
		c.compare(c.A, v)
	case CPX:
		c.compare(c.X, v)
	case CPY:
		c.compare(c.Y, v)
	case LDA:
		c.A = c.setNZ(v)
	case LDX:
		c.X = c.setNZ(v)
	case LDY:
		c.Y = c.setNZ(v)
	case ALR:
		c.A = c.modify(LSR, c.A&v)
	case ANC:
		c.A = c.setNZ(c.A & v)
		c.setFlag(Carry, c.A&0x80 != 0)
	case ANE:
		c.A = c.setNZ((c.A | unstableBits) & c.X & v)
	case ARR:
		c.andRotate(v)
	case LAS:
		c.S &= v
		c.consume(LAX, c.S)
	case LAX:
		c.A, c.X = v, c.setNZ(v)
	case LXA:
		c.consume(LAX, (c.A|unstableBits)&v)
	case SBX:
		c.X = c.compare(c.A&c.X, v)
	}
}

// produce returns the value that a store instruction puts on the bus.
func (c *CPU) produce(op Op) byte {
	switch op {
	case STA:
		return c.A
	case STX, SHX:
		return c.X
	case STY, SHY:
		return c.Y
	case TAS:
		c.S = c.A & c.X
	}
	return c.A & c.X
}

// modify returns what a read-modify-write instruction makes of v.
func (c *CPU) modify(op Op, v byte) byte {
	carry := c.P & Carry
	switch op {
	case INC:
		return c.setNZ(v + 1)
	case DEC:
		return c.setNZ(v - 1)
	case ASL:
		return c.shifted(v<<1, v>>7)
	case ROL:
		return c.shifted(v<<1|carry, v>>7)
	case LSR:
		return c.shifted(v>>1, v&1)
	case ROR:
		return c.shifted(v>>1|carry<<7, v&1)
	}
	first, second, _ := op.Halves()
	v = c.modify(first, v)
	c.consume(second, v)
	return v
}

// implied performs an instruction that works on registers alone.
func (c *CPU) implied(op Op) {
	switch op {
	case CLC, SEC:
		c.setFlag(Carry, op == SEC)
	case CLD, SED:
		c.setFlag(Decimal, op == SED)
	case CLI, SEI:
		c.setFlag(IRQDisable, op == SEI)
	case CLV:
		c.setFlag(Overflow, false)
	case DEX:
		c.X = c.setNZ(c.X - 1)
	case DEY:
		c.Y = c.setNZ(c.Y - 1)
	case INX:
		c.X = c.setNZ(c.X + 1)
	case INY:
		c.Y = c.setNZ(c.Y + 1)
	case TAX:
		c.X = c.setNZ(c.A)
	case TAY:
		c.Y = c.setNZ(c.A)
	case TSX:
		c.X = c.setNZ(c.S)
	case TXA:
		c.A = c.setNZ(c.X)
	case TYA:
		c.A = c.setNZ(c.Y)
	case TXS:
		c.S = c.X
	}
}

// taken reports whether a branch's condition holds.
func (c *CPU) taken(op Op) bool {
	switch op {
	case BCC, BCS:
		return (c.P&Carry != 0) == (op == BCS)
	case BNE, BEQ:
		return (c.P&Zero != 0) == (op == BEQ)
	case BPL, BMI:
		return (c.P&Negative != 0) == (op == BMI)
	}
	return (c.P&Overflow != 0) == (op == BVS)
}

func (c *CPU) shifted(result, carry byte) byte {
	c.setFlag(Carry, carry != 0)
	return c.setNZ(result)
}

func (c *CPU) compare(register, v byte) (difference byte) {
	c.setFlag(Carry, register >= v)
	return c.setNZ(register - v)
}

// add is ADC. In decimal mode the NMOS part takes Z from the binary sum, and N
// and V from the sum with only its low digit adjusted (Lorenz's test adcb).
func (c *CPU) add(v byte) {
	if c.P&Decimal == 0 {
		c.addBinary(v)
		return
	}
	carry := c.P & Carry
	low := int(c.A&0x0F + v&0x0F + carry)
	if low > 9 {
		low = (low+6)&0x0F + 0x10
	}
	sum := int(c.A&0xF0) + int(v&0xF0) + low
	c.setFlag(Zero, c.A+v+carry == 0)
	c.setFlag(Negative, sum&0x80 != 0)
	c.setFlag(Overflow, overflows(c.A, v, byte(sum)))
	if sum > 0x9F {
		sum += 0x60
	}
	c.setFlag(Carry, sum > 0xFF)
	c.A = byte(sum)
}

// subtract is SBC. Decimal mode changes the result, but none of the flags.
func (c *CPU) subtract(v byte) {
	a, borrow := c.A, int(^c.P&Carry)
	c.addBinary(^v)
	if c.P&Decimal == 0 {
		return
	}
	low := int(a&0x0F) - int(v&0x0F) - borrow
	if low < 0 {
		low = (low-6)&0x0F - 0x10
	}
	difference := int(a&0xF0) - int(v&0xF0) + low
	if difference < 0 {
		difference -= 0x60
	}
	c.A = byte(difference)
}

func (c *CPU) addBinary(v byte) {
	sum := int(c.A) + int(v) + int(c.P&Carry)
	c.setFlag(Carry, sum > 0xFF)
	c.setFlag(Overflow, overflows(c.A, v, byte(sum)))
	c.A = c.setNZ(byte(sum))
}

// overflows reports whether a and b have one sign and their sum has the other.
func overflows(a, b, sum byte) bool { return (a^sum)&(b^sum)&0x80 != 0 }

// andRotate is ARR: AND, then ROR through the adder, which supplies V and C and,
// in decimal mode, adjusts the digits (Lorenz's test arrb).
func (c *CPU) andRotate(v byte) {
	v &= c.A
	c.A = c.setNZ(v>>1 | c.P&Carry<<7)
	c.setFlag(Overflow, (v^c.A)&0x40 != 0)
	if c.P&Decimal == 0 {
		c.setFlag(Carry, v&0x80 != 0)
		return
	}
	if v&0x0F >= 5 {
		c.A = c.A&0xF0 | (c.A+6)&0x0F
	}
	c.setFlag(Carry, v >= 0x50)
	if v >= 0x50 {
		c.A += 0x60
	}
}
