// Package m6502 is an NMOS 6502: all 256 opcodes, decimal mode with its NMOS
// flags, every dummy access, and interrupts sampled on the right cycle.
//
// It has two ways to execute, which share one [CPU] and give the same results.
//
//   - [CPU.Step] does one instruction a bus cycle at a time. It can do anything.
//   - [Runner.Run] does whole instructions on plain memory. It uses the bus only for
//     a plain load or store of a device, and leaves to Step anything else that the
//     outside world could notice or affect.
//
// A machine alternates between them, and spends nearly all its time in Run.
//
//	cpu.go           the registers and the bus
//	opcodes.go       what each opcode means
//	step.go          Step: the bus cycles of each instruction
//	alu.go           what instructions do to the registers under Step
//	memory.go        the address space as Run sees it
//	run.go           Run, which gives time to the two loops that gen writes
//	run_fast.go      the usual one
//	run_trapping.go  the one for a debugger
//	disassemble.go   instructions as text
package m6502

//go:generate go run ./gen

// The bits of the status register.
const (
	Carry byte = 1 << iota
	Zero
	IRQDisable
	Decimal
	Break  // only ever set in a pushed copy
	Unused // always set
	Overflow
	Negative
)

// Addresses that are wired into the processor.
const (
	StackPage   = 0x0100
	NMIVector   = 0xFFFA
	ResetVector = 0xFFFC
	IRQVector   = 0xFFFE
)

// CPU is the processor's whole state.
type CPU struct {
	PC            uint16
	A, X, Y, S, P byte

	// Cycles is the time. Run advances it; under Step that is the bus's job.
	Cycles uint64

	IRQ bool // the IRQ line is held low
	NMI bool // the NMI line has fallen, and the CPU has yet to respond

	Interrupting bool // the next Step enters an interrupt handler
	Jammed       bool // a jam opcode, at PC, has stopped the CPU until Reset
}

// Bus is the world as Step sees it. Each call is one processor cycle: it must
// add that cycle's length to [CPU.Cycles], and leave [CPU.IRQ] and [CPU.NMI] as
// they are at its end.
type Bus interface {
	Read(addr uint16) byte
	Write(addr uint16, value byte)
}

func (c *CPU) wantsInterrupt() bool {
	return c.NMI || c.IRQ && c.P&IRQDisable == 0
}

// setFlag sets or clears bits of the status register.
func (c *CPU) setFlag(flag byte, on bool) {
	c.P &^= flag
	if on {
		c.P |= flag
	}
}

// setNZ sets the N and Z flags from a result, and returns it.
func (c *CPU) setNZ(result byte) byte {
	c.P = c.P&^(Negative|Zero) | result&Negative
	if result == 0 {
		c.P |= Zero
	}
	return result
}
