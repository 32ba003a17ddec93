package m6502

// Op is an instruction. The undocumented ones go by their commonest names.
type Op byte

// The instructions, grouped by the bus cycles that they make.
const (
	// Instructions that read their operand.

	ADC Op = iota
	AND
	BIT
	CMP
	CPX
	CPY
	EOR
	LDA
	LDX
	LDY
	NOP
	ORA
	SBC
	ALR
	ANC
	ANE
	ARR
	LAS
	LAX
	LXA
	SBX

	// Instructions that write it.

	STA
	STX
	STY
	SAX
	SHA
	SHX
	SHY
	TAS

	// Instructions that read, change and write it.

	ASL
	DEC
	INC
	LSR
	ROL
	ROR
	DCP
	ISC
	RLA
	RRA
	SLO
	SRE

	// Instructions that work on registers alone.

	CLC
	CLD
	CLI
	CLV
	DEX
	DEY
	INX
	INY
	SEC
	SED
	SEI
	TAX
	TAY
	TSX
	TXA
	TXS
	TYA

	// Branches.

	BCC
	BCS
	BEQ
	BMI
	BNE
	BPL
	BVC
	BVS

	// Jumps and the stack.

	BRK
	JAM
	JMP
	JSR
	PHA
	PHP
	PLA
	PLP
	RTI
	RTS
)

// Reads reports whether the instruction only reads its operand.
func (op Op) Reads() bool { return op < STA }

// Writes reports whether the instruction only writes its operand.
func (op Op) Writes() bool { return STA <= op && op < ASL }

// Modifies reports whether the instruction reads its operand and writes it back.
func (op Op) Modifies() bool { return ASL <= op && op < CLC }

// Halves returns the two documented instructions that an undocumented read-modify-write
// instruction performs, and reports whether op is one of those.
func (op Op) Halves() (first, second Op, ok bool) {
	if op < DCP || op > SRE {
		return 0, 0, false
	}
	return halves[op][0], halves[op][1], true
}

var halves = [...][2]Op{DCP: {DEC, CMP}, ISC: {INC, SBC}, RLA: {ROL, AND}, RRA: {ROR, ADC}, SLO: {ASL, ORA}, SRE: {LSR, EOR}}

// mnemonics holds three letters and a space for each Op, in order.
const mnemonics = "" +
	"ADC AND BIT CMP CPX CPY EOR LDA LDX LDY NOP ORA SBC ALR ANC ANE ARR LAS LAX LXA SBX " +
	"STA STX STY SAX SHA SHX SHY TAS " +
	"ASL DEC INC LSR ROL ROR DCP ISC RLA RRA SLO SRE " +
	"CLC CLD CLI CLV DEX DEY INX INY SEC SED SEI TAX TAY TSX TXA TXS TYA " +
	"BCC BCS BEQ BMI BNE BPL BVC BVS " +
	"BRK JAM JMP JSR PHA PHP PLA PLP RTI RTS "

func (op Op) String() string { return mnemonics[int(op)*4:][:3] }

// Mode is an addressing mode.
type Mode byte

// The addressing modes, shortest first.
const (
	Implied     Mode = iota
	Accumulator      // ASL A
	Immediate        // LDA #1
	Relative         // BNE label
	ZeroPage         // LDA &70
	ZeroPageX        // LDA &70,X
	ZeroPageY        // LDX &70,Y
	IndirectX        // LDA (&70,X)
	IndirectY        // LDA (&70),Y
	Absolute         // LDA &1234
	AbsoluteX        // LDA &1234,X
	AbsoluteY        // LDA &1234,Y
	Indirect         // JMP (&1234)
)

// Size is the length in bytes of an instruction with this mode.
func (m Mode) Size() int {
	switch {
	case m < Immediate:
		return 1
	case m < Absolute:
		return 2
	}
	return 3
}

// Instruction is the meaning of an opcode.
type Instruction struct {
	Op   Op
	Mode Mode
}

// Decode returns the meaning of an opcode.
func Decode(opcode byte) Instruction { return instructions[opcode] }

// Documented reports whether an opcode is one of the 151 in the maker's manual.
func Documented(opcode byte) bool {
	const nop, sbcImmediateAgain = 0xEA, 0xEB
	switch op := Decode(opcode).Op; {
	case ALR <= op && op <= SBX, SAX <= op && op <= TAS, DCP <= op && op <= SRE, op == JAM:
		return false
	case op == NOP:
		return opcode == nop
	}
	return opcode != sbcImmediateAgain
}

var instructions = [256]Instruction{
	/* 00 */ {BRK, Implied}, {ORA, IndirectX}, {JAM, Implied}, {SLO, IndirectX},
	/* 04 */ {NOP, ZeroPage}, {ORA, ZeroPage}, {ASL, ZeroPage}, {SLO, ZeroPage},
	/* 08 */ {PHP, Implied}, {ORA, Immediate}, {ASL, Accumulator}, {ANC, Immediate},
	/* 0C */ {NOP, Absolute}, {ORA, Absolute}, {ASL, Absolute}, {SLO, Absolute},
	/* 10 */ {BPL, Relative}, {ORA, IndirectY}, {JAM, Implied}, {SLO, IndirectY},
	/* 14 */ {NOP, ZeroPageX}, {ORA, ZeroPageX}, {ASL, ZeroPageX}, {SLO, ZeroPageX},
	/* 18 */ {CLC, Implied}, {ORA, AbsoluteY}, {NOP, Implied}, {SLO, AbsoluteY},
	/* 1C */ {NOP, AbsoluteX}, {ORA, AbsoluteX}, {ASL, AbsoluteX}, {SLO, AbsoluteX},
	/* 20 */ {JSR, Absolute}, {AND, IndirectX}, {JAM, Implied}, {RLA, IndirectX},
	/* 24 */ {BIT, ZeroPage}, {AND, ZeroPage}, {ROL, ZeroPage}, {RLA, ZeroPage},
	/* 28 */ {PLP, Implied}, {AND, Immediate}, {ROL, Accumulator}, {ANC, Immediate},
	/* 2C */ {BIT, Absolute}, {AND, Absolute}, {ROL, Absolute}, {RLA, Absolute},
	/* 30 */ {BMI, Relative}, {AND, IndirectY}, {JAM, Implied}, {RLA, IndirectY},
	/* 34 */ {NOP, ZeroPageX}, {AND, ZeroPageX}, {ROL, ZeroPageX}, {RLA, ZeroPageX},
	/* 38 */ {SEC, Implied}, {AND, AbsoluteY}, {NOP, Implied}, {RLA, AbsoluteY},
	/* 3C */ {NOP, AbsoluteX}, {AND, AbsoluteX}, {ROL, AbsoluteX}, {RLA, AbsoluteX},
	/* 40 */ {RTI, Implied}, {EOR, IndirectX}, {JAM, Implied}, {SRE, IndirectX},
	/* 44 */ {NOP, ZeroPage}, {EOR, ZeroPage}, {LSR, ZeroPage}, {SRE, ZeroPage},
	/* 48 */ {PHA, Implied}, {EOR, Immediate}, {LSR, Accumulator}, {ALR, Immediate},
	/* 4C */ {JMP, Absolute}, {EOR, Absolute}, {LSR, Absolute}, {SRE, Absolute},
	/* 50 */ {BVC, Relative}, {EOR, IndirectY}, {JAM, Implied}, {SRE, IndirectY},
	/* 54 */ {NOP, ZeroPageX}, {EOR, ZeroPageX}, {LSR, ZeroPageX}, {SRE, ZeroPageX},
	/* 58 */ {CLI, Implied}, {EOR, AbsoluteY}, {NOP, Implied}, {SRE, AbsoluteY},
	/* 5C */ {NOP, AbsoluteX}, {EOR, AbsoluteX}, {LSR, AbsoluteX}, {SRE, AbsoluteX},
	/* 60 */ {RTS, Implied}, {ADC, IndirectX}, {JAM, Implied}, {RRA, IndirectX},
	/* 64 */ {NOP, ZeroPage}, {ADC, ZeroPage}, {ROR, ZeroPage}, {RRA, ZeroPage},
	/* 68 */ {PLA, Implied}, {ADC, Immediate}, {ROR, Accumulator}, {ARR, Immediate},
	/* 6C */ {JMP, Indirect}, {ADC, Absolute}, {ROR, Absolute}, {RRA, Absolute},
	/* 70 */ {BVS, Relative}, {ADC, IndirectY}, {JAM, Implied}, {RRA, IndirectY},
	/* 74 */ {NOP, ZeroPageX}, {ADC, ZeroPageX}, {ROR, ZeroPageX}, {RRA, ZeroPageX},
	/* 78 */ {SEI, Implied}, {ADC, AbsoluteY}, {NOP, Implied}, {RRA, AbsoluteY},
	/* 7C */ {NOP, AbsoluteX}, {ADC, AbsoluteX}, {ROR, AbsoluteX}, {RRA, AbsoluteX},
	/* 80 */ {NOP, Immediate}, {STA, IndirectX}, {NOP, Immediate}, {SAX, IndirectX},
	/* 84 */ {STY, ZeroPage}, {STA, ZeroPage}, {STX, ZeroPage}, {SAX, ZeroPage},
	/* 88 */ {DEY, Implied}, {NOP, Immediate}, {TXA, Implied}, {ANE, Immediate},
	/* 8C */ {STY, Absolute}, {STA, Absolute}, {STX, Absolute}, {SAX, Absolute},
	/* 90 */ {BCC, Relative}, {STA, IndirectY}, {JAM, Implied}, {SHA, IndirectY},
	/* 94 */ {STY, ZeroPageX}, {STA, ZeroPageX}, {STX, ZeroPageY}, {SAX, ZeroPageY},
	/* 98 */ {TYA, Implied}, {STA, AbsoluteY}, {TXS, Implied}, {TAS, AbsoluteY},
	/* 9C */ {SHY, AbsoluteX}, {STA, AbsoluteX}, {SHX, AbsoluteY}, {SHA, AbsoluteY},
	/* A0 */ {LDY, Immediate}, {LDA, IndirectX}, {LDX, Immediate}, {LAX, IndirectX},
	/* A4 */ {LDY, ZeroPage}, {LDA, ZeroPage}, {LDX, ZeroPage}, {LAX, ZeroPage},
	/* A8 */ {TAY, Implied}, {LDA, Immediate}, {TAX, Implied}, {LXA, Immediate},
	/* AC */ {LDY, Absolute}, {LDA, Absolute}, {LDX, Absolute}, {LAX, Absolute},
	/* B0 */ {BCS, Relative}, {LDA, IndirectY}, {JAM, Implied}, {LAX, IndirectY},
	/* B4 */ {LDY, ZeroPageX}, {LDA, ZeroPageX}, {LDX, ZeroPageY}, {LAX, ZeroPageY},
	/* B8 */ {CLV, Implied}, {LDA, AbsoluteY}, {TSX, Implied}, {LAS, AbsoluteY},
	/* BC */ {LDY, AbsoluteX}, {LDA, AbsoluteX}, {LDX, AbsoluteY}, {LAX, AbsoluteY},
	/* C0 */ {CPY, Immediate}, {CMP, IndirectX}, {NOP, Immediate}, {DCP, IndirectX},
	/* C4 */ {CPY, ZeroPage}, {CMP, ZeroPage}, {DEC, ZeroPage}, {DCP, ZeroPage},
	/* C8 */ {INY, Implied}, {CMP, Immediate}, {DEX, Implied}, {SBX, Immediate},
	/* CC */ {CPY, Absolute}, {CMP, Absolute}, {DEC, Absolute}, {DCP, Absolute},
	/* D0 */ {BNE, Relative}, {CMP, IndirectY}, {JAM, Implied}, {DCP, IndirectY},
	/* D4 */ {NOP, ZeroPageX}, {CMP, ZeroPageX}, {DEC, ZeroPageX}, {DCP, ZeroPageX},
	/* D8 */ {CLD, Implied}, {CMP, AbsoluteY}, {NOP, Implied}, {DCP, AbsoluteY},
	/* DC */ {NOP, AbsoluteX}, {CMP, AbsoluteX}, {DEC, AbsoluteX}, {DCP, AbsoluteX},
	/* E0 */ {CPX, Immediate}, {SBC, IndirectX}, {NOP, Immediate}, {ISC, IndirectX},
	/* E4 */ {CPX, ZeroPage}, {SBC, ZeroPage}, {INC, ZeroPage}, {ISC, ZeroPage},
	/* E8 */ {INX, Implied}, {SBC, Immediate}, {NOP, Implied}, {SBC, Immediate},
	/* EC */ {CPX, Absolute}, {SBC, Absolute}, {INC, Absolute}, {ISC, Absolute},
	/* F0 */ {BEQ, Relative}, {SBC, IndirectY}, {JAM, Implied}, {ISC, IndirectY},
	/* F4 */ {NOP, ZeroPageX}, {SBC, ZeroPageX}, {INC, ZeroPageX}, {ISC, ZeroPageX},
	/* F8 */ {SED, Implied}, {SBC, AbsoluteY}, {NOP, Implied}, {ISC, AbsoluteY},
	/* FC */ {NOP, AbsoluteX}, {SBC, AbsoluteX}, {INC, AbsoluteX}, {ISC, AbsoluteX},
}
