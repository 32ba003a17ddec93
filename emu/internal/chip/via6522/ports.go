package via6522

// Port is one side of the chip: eight data pins and the control lines C1 and C2.
// What the outside world does is kept inverted, so that zero means left alone.
type Port struct {
	Output, DDR byte
	Latch       byte // the pins when C1 last set its flag

	Handshake bool // C2 is low until C1 answers
	Pulse     bool // C2 is low until the next tick

	PulledLow    byte // by the outside world
	C1Low, C2Low bool // likewise
}

const (
	pb6 = 0x40
	pb7 = 0x80

	// Side B's interrupt flags are side A's, this many bits higher.
	sideA, sideB = 0, 3
)

// control is one side's half of PCR.
type control byte

const (
	c1Rising control = 0x01

	c2Independent control = 0x02 // as an input: a port access leaves its flag alone
	c2Rising      control = 0x04 // as an input
	c2Output      control = 0x08

	c2Mode      control = 0x0E
	c2Handshake control = 0x08
	c2Pulse     control = 0x0A
	c2Low       control = 0x0C
	c2High      control = 0x0E
)

func (v *VIA) controlA() control { return control(v.PCR & 15) }
func (v *VIA) controlB() control { return control(v.PCR >> 4) }

// clearedByAccess returns the flags, as side A's, that using the port clears.
func (c control) clearedByAccess() byte {
	if c&(c2Output|c2Independent) == c2Independent {
		return flagCA1
	}
	return flagCA1 | flagCA2
}

func (p *Port) reset() {
	*p = Port{PulledLow: p.PulledLow, C1Low: p.C1Low, C2Low: p.C2Low}
}

// strobe tells the peripheral, on C2, that the port has been used.
func (p *Port) strobe(c control) {
	switch c & c2Mode {
	case c2Handshake:
		p.Handshake = true
	case c2Pulse:
		p.Pulse = true
	}
}

func (p *Port) c2(c control) bool {
	switch c & c2Mode {
	case c2Handshake:
		return !p.Handshake
	case c2Pulse:
		return !p.Pulse
	case c2Low:
		return false
	case c2High:
		return true
	default:
		return !p.C2Low
	}
}

// PortA returns the levels that the chip puts on port A, and which pins it
// drives. The others, the inputs, are given as high.
func (v *VIA) PortA() (levels, driven byte) {
	return v.A.Output | ^v.A.DDR, v.A.DDR
}

// PortB is PortA for port B, where timer 1 may have taken over PB7.
func (v *VIA) PortB() (levels, driven byte) {
	levels, driven = v.B.Output|^v.B.DDR, v.B.DDR
	if v.ACR&acrT1PB7 == 0 {
		return levels, driven
	}
	if v.T1.PB7 {
		return levels | pb7, driven | pb7
	}
	return levels &^ pb7, driven | pb7
}

// SetPortA says what the outside world does to port A: a 0 pulls the pin low and
// a 1 leaves it alone. Port A reads its pins, so an output pulled low reads as 0.
func (v *VIA) SetPortA(pins byte) { v.A.PulledLow = ^pins }

// SetPortB is SetPortA for port B, whose outputs read back as they were written.
func (v *VIA) SetPortB(now uint64, pins byte) {
	v.Advance(now)
	before := v.pinsB()
	v.B.PulledLow = ^pins
	v.watchPB6(before)
}

// PlainB reports whether port B is just eight pins: using it changes no flag, control
// line or timer, and the time makes no difference to it. ReadB and WriteB may then
// stand in for Read and Write of ORB, and NextEvent need not be asked again.
func (v *VIA) PlainB() bool {
	const bystanders = acrLatchA | acrT1FreeRun
	return v.ACR&^bystanders == 0 && !v.T2.CountsPulses && v.controlB()&c2Output == 0 && v.IFR&(flagCB1|flagCB2) == 0
}

// ReadB is SetPortB and then a Read of ORB, for a port that is [VIA.PlainB].
func (v *VIA) ReadB(pins byte) byte {
	v.B.PulledLow = ^pins
	return v.pinsB()
}

// WriteB is a Write of ORB, for a port that is [VIA.PlainB].
func (v *VIA) WriteB(value byte) { v.B.Output = value }

// WriteA is a Write of ORAOnly. It needs no time, and leaves NextEvent as it was.
func (v *VIA) WriteA(value byte) { v.A.Output = value }

func (v *VIA) pinsA() byte {
	levels, _ := v.PortA()
	return levels &^ v.A.PulledLow
}

func (v *VIA) pinsB() byte {
	levels, driven := v.PortB()
	return levels &^ (v.B.PulledLow &^ driven)
}

// InputA returns what a read of port A gives. The latch holds while CA1's flag is set.
func (v *VIA) InputA() byte {
	if v.ACR&acrLatchA != 0 && v.IFR&flagCA1 != 0 {
		return v.A.Latch
	}
	return v.pinsA()
}

func (v *VIA) inputB() byte {
	if v.ACR&acrLatchB != 0 && v.IFR&flagCB1 != 0 {
		levels, driven := v.PortB()
		return levels&driven | v.B.Latch&^driven
	}
	return v.pinsB()
}

// SetCA1 sets the level on CA1.
func (v *VIA) SetCA1(high bool) {
	if moves(&v.A.C1Low, high) {
		v.edgeC1(&v.A, v.controlA(), sideA, v.pinsA())
	}
}

// SetCB1 sets the level on CB1. It is ignored while the shift register drives it.
func (v *VIA) SetCB1(now uint64, high bool) {
	v.Advance(now)
	if moves(&v.B.C1Low, high) && v.shiftMode().clock() == clockCB1 {
		v.edgeC1(&v.B, v.controlB(), sideB, v.pinsB())
		v.shift(high)
	}
}

// SetCA2 sets the level on CA2. It is ignored while CA2 is an output.
func (v *VIA) SetCA2(high bool) {
	if moves(&v.A.C2Low, high) {
		v.edgeC2(v.controlA(), sideA, high)
	}
}

// SetCB2 sets the level on CB2. It is ignored while CB2 is an output, and raises
// no flag while the shift register has it.
func (v *VIA) SetCB2(now uint64, high bool) {
	v.Advance(now)
	if moves(&v.B.C2Low, high) && v.shiftMode() == shiftOff {
		v.edgeC2(v.controlB(), sideB, high)
	}
}

// moves sets a line and reports whether that made an edge.
func moves(low *bool, high bool) bool {
	edge := *low == high
	*low = !high
	return edge
}

func (v *VIA) edgeC1(p *Port, c control, side uint, pins byte) {
	if p.C1Low == (c&c1Rising != 0) {
		return
	}
	if v.IFR&(flagCA1<<side) == 0 {
		p.Latch = pins
	}
	v.IFR |= flagCA1 << side
	p.Handshake = false
}

func (v *VIA) edgeC2(c control, side uint, rising bool) {
	if c&c2Output == 0 && rising == (c&c2Rising != 0) {
		v.IFR |= flagCA2 << side
	}
}

// CA2 reports whether CA2 is high.
func (v *VIA) CA2() bool { return v.A.c2(v.controlA()) }

// CB1 reports whether CB1 is high.
func (v *VIA) CB1() bool {
	if v.shiftMode().clock() == clockCB1 {
		return !v.B.C1Low
	}
	return !v.Shifter.ClockLow
}

// CB2 reports whether CB2 is high.
func (v *VIA) CB2() bool {
	switch mode := v.shiftMode(); {
	case mode == shiftOff:
		return v.B.c2(v.controlB())
	case mode.out():
		return !v.Shifter.DataLow
	default:
		return !v.B.C2Low
	}
}
