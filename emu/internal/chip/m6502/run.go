package m6502

import "math"

// Runner executes a CPU's instructions whole, on plain memory.
type Runner struct {
	CPU     *CPU
	RAM     *RAM
	ROM     *ROM // Devices may change it
	Devices Devices

	// The lines of the bus, for Devices. As arguments, they would upset the compiler's
	// choice of registers for the whole of the loop.
	Addr uint16
	Data byte

	until  uint64 // Run must return by this cycle
	due    uint64 // the first cycle at which IRQ may be low
	masked bool   // the loop may go past due, and so must leave the I flag set

	// A loop counts a budget of cycles down, and starts no instruction once it has
	// found that to be negative.
	budget int64
	end    int64 // the cycle at which the budget will be zero

	// The registers. A loop keeps pc, x and y in locals, and the rest here.
	pc         uint
	a, x, y, s byte
	p          byte // only the I and D flags are kept up to date
	nz         lazyNZ
	carry      uint
	overflow   byte // in bit 7
}

// Devices is the bus as a Runner uses it: only for the last cycle of a load or store of
// a device, if its other cycles just read memory. A call adds to [CPU.Cycles] only what
// the device stretches that cycle by.
type Devices interface {
	Load()  // sets the Runner's Data from its Addr
	Store() // does the opposite
}

// lazyNZ is how a Runner keeps the N and Z flags: as the result that set them. Z is
// "the low byte is zero" and N is bit 7 or bit 15, so that both can be set at once.
type lazyNZ uint32

const lazyNegative lazyNZ = 0x8080

// Times in cycles.
const (
	longestInstruction = 7

	// When IRQ is due sooner than this, and is disabled, it is better to run past it and
	// leave CLI, PLP and RTI to Step than to stop for it.
	soon = 400
)

// Run executes instructions for as long as it safely can, which may be not at all. Only
// a device's cycle can take Cycles past until.
//
// While interrupts are disabled, it may go past the cycle given to Expect. The machine
// must catch up at each of the Devices' cycles, and when Run returns.
//
// It reports whether it was recalled. If not, the next instruction is for Step.
func (r *Runner) Run(until uint64) (recalled bool) {
	if !r.begin(until) {
		return false
	}
	for r.renew() { // a second time only if the first has ended with IRQ disabled
		r.runFast(r.RAM)
		r.settle()
		if r.budget >= 0 {
			break
		}
	}
	r.finish()
	return r.until == 0
}

// RunToTrap is Run, but also returns when an instruction brings PC to a trap, and
// leaves all devices to Step.
func (r *Runner) RunToTrap(traps *Traps, until uint64) {
	if r.begin(until) {
		r.renew()
		r.runTrapping(r.RAM, traps)
		r.settle()
		r.finish()
	}
}

// Expect says that IRQ will not fall by itself before a cycle. The machine must call it
// whenever that cycle or the CPU's IRQ line changes.
func (r *Runner) Expect(due uint64) {
	if r.CPU.IRQ {
		due = 0
	}
	r.due = due
	if !r.masked {
		r.end = r.lastStart()
	}
}

// Recall makes Run return when the Devices' cycle is over. The machine must call it for an NMI.
func (r *Runner) Recall() { r.until, r.end = 0, 0 }

// renew sets the budget, and reports whether there is any.
func (r *Runner) renew() bool {
	r.masked = r.p&IRQDisable != 0 && r.due < r.CPU.Cycles+soon
	r.end = r.lastStart()
	r.budget = r.end - int64(r.CPU.Cycles)
	return r.budget >= 0
}

// lastStart returns the last cycle at which a loop may start an instruction.
func (r *Runner) lastStart() int64 {
	if r.masked || r.until < r.due {
		return int64(r.until) - longestInstruction
	}
	return int64(r.due) - 1 - longestInstruction
}

// settle brings Cycles up to date with the budget.
func (r *Runner) settle() { r.CPU.Cycles = uint64(r.end - r.budget) }

// begin takes the CPU's registers, unless its next move is not an instruction.
func (r *Runner) begin(until uint64) bool {
	c := r.CPU
	if c.Jammed || c.Interrupting || c.wantsInterrupt() {
		return false
	}
	r.until = min(until, math.MaxInt64)
	r.pc, r.a, r.x, r.y, r.s = uint(c.PC), c.A, c.X, c.Y, c.S
	r.setStatus(c.P)
	return true
}

// finish gives them back.
func (r *Runner) finish() {
	c := r.CPU
	c.PC, c.A, c.X, c.Y, c.S, c.P = uint16(r.pc), r.a, r.x, r.y, r.s, r.status()
}

func (r *Runner) setStatus(p byte) {
	r.p, r.nz, r.carry, r.overflow = p, lazyNZ(p&Negative)<<8|lazyNZ(^p&Zero), uint(p&Carry), p<<1
}

func (r *Runner) status() byte {
	p := r.p&^(Negative|Overflow|Zero|Carry) | byte(r.nz|r.nz>>8)&Negative | r.overflow>>1&Overflow | byte(r.carry)
	if byte(r.nz) == 0 {
		p |= Zero
	}
	return p
}
