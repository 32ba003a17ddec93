// Package tools is BASIC's second ROM, which has all that need not be quick. It holds
// no Go but its tests.
//
// Start with ../src/bridge.inc, which says how the two ROMs call each other. In src,
// service.s tells the interpreter where this ROM is, jobs.s takes its calls, and bridge.s
// and far.inc call it back.
//
//   - entry.s and tokenise.s take in a typed line, and keywords.s has the keywords. LIST,
//     RENUMBER, DELETE and AUTO each have a file of their own, and share arguments.s.
//   - The assembler is assembler.s (statements), mnemonics.s, operands.s, evaluate.s,
//     expressions.s and code.s.
//   - The rarer statements and functions are in dim.s, input.s, files.s, memory.s,
//     screen.s, sound.s and trace.s.
//   - errors.s has the error messages, numerals.s writes whole numbers, and repeat.s
//     does STRING$'s work. The arithmetic is in ../maths/slow.
//   - common.s, program.s, text.s and print.s have the routines that the others share.
package tools

//go:generate go run minib/roms/internal/assemble tools src ../maths/core ../maths/slow
