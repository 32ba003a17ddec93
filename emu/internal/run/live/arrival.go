package live

import (
	"errors"
	"strings"

	"minib/emu/internal/board"
	"minib/emu/internal/chip/hostcard"
	"minib/kbd"
)

// How long BASIC gets to reach its prompt, in cycles.
const (
	afterEscape = 1 * board.CyclesPerSecond
	afterBreak  = 5 * board.CyclesPerSecond
)

// arrival is a program that is waiting for BASIC to reach its prompt. What the user
// types meanwhile waits behind it.
type arrival struct {
	program []byte
	command string
	broken  bool   // Break has been pressed for it
	until   uint64 // the cycle at which to stop waiting
}

// replaceProgram gets BASIC to its prompt, as the user would: by Escape or, if the
// program traps that, by Break. It then puts a program in memory and types a command.
func (m *machine) replaceProgram(program []byte, command string) {
	m.keys.discard()
	m.abandonLine()
	m.Touched, m.keys.heldBack = true, true
	m.arriving = &arrival{program: program, command: command, until: m.CPU.Cycles + afterEscape}
	switch {
	case m.halted() || m.debugger.Replaying():
		m.breakForArrival()
	case m.awaitsCommand():
	case m.CPU.Cycles > m.restartedAt+bootTime:
		m.keys.tapNow(kbd.KeyEscape)
	}
}

// awaitsCommand reports whether the machine is waiting at BASIC's prompt with nothing on
// the line.
func (m *machine) awaitsCommand() bool {
	return m.idle() && m.idleWait == hostcard.WaitCommand && m.atBarePrompt()
}

// atBarePrompt reports whether the transcript ends with BASIC's prompt, and not with
// AUTO's or with part of a command. It may follow output that did not end its line.
func (m *machine) atBarePrompt() bool {
	last := m.transcript.text().LastLine()
	return last == ">" || strings.HasSuffix(last, ">") && m.promptView().Empty
}

// hurryArrival presses Break if Escape has not worked, and gives up if that has not.
func (m *machine) hurryArrival() {
	switch a := m.arriving; {
	case a == nil || m.CPU.Cycles < a.until:
	case a.broken:
		m.abandonArrival(errors.New("BASIC did not come back to its prompt"))
	default:
		m.breakForArrival()
	}
}

func (m *machine) breakForArrival() {
	queue := m.keys.queue
	m.reset()
	m.keys.queue = queue
	m.arriving.broken, m.arriving.until = true, m.CPU.Cycles+afterBreak
}

// deliverArrival follows a wait at BASIC's prompt.
func (m *machine) deliverArrival() {
	a := m.arriving
	if a == nil || !m.atBarePrompt() {
		return
	}
	var putErr error
	editErr := m.debugger.Edit(func() { putErr = m.PutProgram(a.program) })
	if err := errors.Join(editErr, putErr); err != nil {
		m.abandonArrival(err)
		return
	}
	m.arriving, m.keys.heldBack = nil, false
	m.noteEdit(m.Program(), true)
	if strings.HasPrefix(a.command, "CLEAR") {
		m.transcript.hint("The program has changed. CLEAR forgets only its variables.")
	}
	m.keys.typeNow(a.command + "\r")
}

// abandonArrival keeps the program that was on its way, if there was one.
func (m *machine) abandonArrival(cause error) {
	if m.arriving == nil {
		return
	}
	m.keep(m.arriving.program)
	m.arriving, m.keys.heldBack = nil, false
	m.notify("The program was kept, and not put in memory: " + cause.Error() + ". To try again: Ctrl-P, back")
}
