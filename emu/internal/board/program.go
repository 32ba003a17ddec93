package board

import (
	"errors"
	"fmt"
	"strings"

	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/format/listing"
	"minib/emu/internal/format/workspace"
)

// longestBoot is how many cycles a machine may take to reach BASIC's prompt.
const longestBoot = 10 * CyclesPerSecond

// ErrNotBASIC is the error from an attempt to give a program to another language.
var ErrNotBASIC = errors.New("the machine is not running BASIC")

// InBASIC reports whether the current language is BASIC, ours or Acorn's.
func (s *State) InBASIC() bool {
	return s.Memory[workspace.LanguageSlot] == s.Memory[workspace.BASICSlot]
}

// Word returns the address or number that two bytes of memory hold.
func (s *State) Word(addr uint16) uint16 { return uint16(s.Memory[addr]) | uint16(s.Memory[addr+1])<<8 }

// page returns PAGE, where the program starts.
func (s *State) page() int { return int(s.Memory[workspace.PageHigh]) << 8 }

// Program returns the tokenised program at PAGE, or nil if BASIC is not running or
// would call it a bad program. The result is the board's own memory, not a copy.
func (s *State) Program() []byte {
	const cr, headerSize, endBit = 0x0D, 4, 0x80
	page := s.page()
	if !s.InBASIC() {
		return nil
	}
	for at := page; at+headerSize <= RAMSize && s.Memory[at] == cr; at += int(s.Memory[at+3]) {
		if s.Memory[at+1]&endBit != 0 {
			return s.Memory[page : at+2 : at+2]
		}
		if s.Memory[at+3] < headerSize {
			break
		}
	}
	return nil
}

// CheckProgram says why PutProgram would refuse a program.
func (s *State) CheckProgram(program []byte) error {
	if !s.InBASIC() {
		return ErrNotBASIC
	}
	page, himem := s.page(), min(int(s.Word(workspace.Himem)), RAMSize)
	if page+len(program) > himem {
		return fmt.Errorf("%d bytes will not fit between PAGE (&%X) and HIMEM (&%X)", len(program), page, himem)
	}
	return nil
}

// PutProgram writes a tokenised program at PAGE, for a BASIC that is waiting at its
// prompt. The next command must be RUN or CLEAR, as the variables may be overwritten.
func (s *State) PutProgram(program []byte) error {
	if err := s.CheckProgram(program); err != nil {
		return err
	}
	page := s.page()
	copy(s.Memory[page:], program)
	top := page + listing.Length(program)
	s.Memory[workspace.Top], s.Memory[workspace.Top+1] = byte(top), byte(top>>8)
	return nil
}

// StartProgram runs a new board as far as BASIC's prompt, puts a tokenised program
// at PAGE, and types RUN. It needs no filing system, so it works on a stock machine.
func (b *Board) StartProgram(program []byte) error { return b.EnterProgram(program, "RUN") }

// EnterProgram is StartProgram with another command, such as CLEAR, in place of RUN.
func (b *Board) EnterProgram(program []byte, command string) error {
	if err := b.runToPrompt(); err != nil {
		return err
	}
	if err := b.PutProgram(program); err != nil {
		return err
	}
	b.Type(command + "\r")
	return nil
}

func (b *Board) runToPrompt() error {
	for until := b.CPU.Cycles + longestBoot; ; {
		switch stop := b.Run(until); {
		case stop.Wait == hostcard.WaitCommand:
			return nil
		case stop.Reason == Jammed:
			return b.JamError()
		case stop.Reason == TimeUp || stop.Wait.Endless():
			return errors.New("cannot be run, as the machine does not start in BASIC")
		}
	}
}

// notePoke does for a write from outside what our BASIC does for one of its own. If the write
// is in the program, the interpreter must forget what it remembers of the text. If it is in
// the string buffer, the interpreter must also stop remembering things there.
func (s *State) notePoke(addr uint16) {
	state := s.Memory[workspace.CacheState]&workspace.SitesBarred | workspace.AllStale
	switch {
	case addr&0xFF00 == workspace.StringBuffer:
		state |= workspace.SitesBarred
	case int(addr) < s.page() || addr >= s.Word(workspace.Top):
		return
	}
	if !s.InBASIC() || s.Memory[workspace.CacheState] == state {
		return
	}
	if strings.Contains(s.Symbols(s.Memory[workspace.LanguageSlot]%Banks), " .cache_state\n") {
		s.Memory[workspace.CacheState] = state
	}
}
