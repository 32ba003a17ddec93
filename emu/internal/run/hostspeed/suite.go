package main

import (
	"embed"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// language is a language ROM.
type language struct {
	file   string // in the directory that MINIB_EXTERNAL names, or "" for our BASIC
	prompt string // ends what it prints when it starts
	ready  string // a line that makes it print READY, which the line's echo must not
}

var (
	ourBASIC   = language{"", ">", `PRINT "REA";"DY"`}
	acornBASIC = language{"BASIC2.ROM", ">", ourBASIC.ready}
	forth      = language{"Forth_103.rom", "(C/W)?", `." REA" ." DY"`}
	lisp       = language{"LISP501.ROM", "Evaluate :", "(PRINTC 'REA 'DY)"}
)

// romPath returns the absolute path of the language's image, or "" for our BASIC.
func (l language) romPath() (string, error) {
	if l == ourBASIC {
		return "", nil
	}
	path := filepath.Join(os.Getenv("MINIB_EXTERNAL"), l.file)
	if _, err := os.Stat(path); err != nil {
		return "", fmt.Errorf("MINIB_EXTERNAL does not name a directory holding %s", l.file)
	}
	return filepath.Abs(path)
}

// program is text to type at a language.
type program struct {
	name string
	language
	source string // in testdata
	sum    string // what it must print at the end, after "SUM="
	weight int    // in the count of pairs: most for the built-in language, least for one loop
}

// typing is the one source that is timed from its first line, and not from its last.
const typing = "typing.txt"

// suite starts with the program that the others' rates are compared with. That one has no
// weight, so that its rate is not the result of tuning.
var suite = []program{
	{"BASIC II: host-speed", acornBASIC, "host-speed.txt", "90000", 0},
	{"BASIC II: text", acornBASIC, "text.txt", "16656", 2},
	{"BASIC II: numbers", acornBASIC, "numbers.txt", "12200", 2},
	{"Our BASIC: host-speed", ourBASIC, "host-speed.txt", "90000", 10},
	{"Our BASIC: text", ourBASIC, "text.txt", "16656", 10},
	{"Our BASIC: numbers", ourBASIC, "numbers.txt", "12200", 10},
	{"Forth", forth, "forth.txt", "2560", 2},
	{"LISP", lisp, "lisp.txt", "5975", 2},
	{"Machine code", acornBASIC, "code.txt", "35638", 2},
	{"One tight loop", acornBASIC, "loop.txt", "926365495", 1},
	{"Decimal mode", acornBASIC, "decimal.txt", "1002113", 1},
	{"Our BASIC: printing", ourBASIC, "printing.txt", "12502500", 1},
	{"Our BASIC: files", ourBASIC, "files.txt", "3947992", 1},
	{"Our BASIC: ROM switching", ourBASIC, "roms.txt", "330000", 1},
	{"Our BASIC: typing", ourBASIC, typing, "2383", 2},
	{"Only OSWRCH", ourBASIC, "wrch.txt", "14250", 1},
	{"Only OSBPUT", ourBASIC, "bput.txt", "384000", 1},
	{"Only OSBGET", ourBASIC, "bget.txt", "44916", 1},
	{"Only *SAVE and *LOAD", ourBASIC, "save.txt", "820", 0},
	{"Only the clock chip", ourBASIC, "clock.txt", "6000", 0},
	{"Only the ROM latch", ourBASIC, "latch.txt", "48", 0},
	{"Only a timer's counter", ourBASIC, "timer.txt", "128000", 0},
	{"Only INC on a chip", ourBASIC, "modify.txt", "1026144", 0},
	{"Undocumented opcodes", ourBASIC, "undocumented.txt", "420000", 0},
}

//go:embed testdata/*.txt
var sources embed.FS

// text returns the lines that set a program up, and those that are timed.
func (p program) text() (setUp, timed string) {
	data, err := sources.ReadFile("testdata/" + p.source)
	if err != nil {
		panic(err) // the suite names a file that is not in testdata
	}
	text, split := string(data), 0
	if p.source != typing {
		split = strings.LastIndex(strings.TrimSpace(text), "\n") + 1
	}
	return text[:split] + p.ready + "\n", text[split:]
}
