package live

import (
	"strconv"
	"strings"

	"minib/emu/internal/board"
	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/format/listing"
	"minib/emu/internal/format/workspace"
	"minib/emu/internal/host/state"
	"minib/emu/internal/run/prompt"
	"minib/roms"
)

// historyRecord is the file of commands that Up recalls: see docs/formats/history.md.
var historyRecord = state.Record[prompt.History]{Name: "history", Version: 1}

type historyStore struct{ keeper *state.Keeper }

func (s historyStore) Read() prompt.History { return historyRecord.Read(s.keeper) }

func (s historyStore) Update(change func(*prompt.History)) { historyRecord.Update(s.keeper, change) }

// reading says where in the transcript the OS last read a line.
type reading struct {
	begun  bool
	line   int
	prompt string // what stood in front of the user's text
}

// answerOffer lets the prompt answer the line editor.
func (m *machine) answerOffer() {
	offer, _ := m.Editor.Offer()
	if offer.Command {
		m.atPrompt()
	}
	m.transcript.keep()
	m.prompt.Answer(&m.Editor)

	text := m.transcript.text()
	shown := []rune(text.LastLine())
	m.reading = reading{true, text.Last(), string(shown[:max(len(shown)-len(offer.Text), 0)])}
}

func (m *machine) promptView() prompt.View {
	view, text := m.prompt.View(), m.transcript.text()
	view.Editing = m.reading.begun && m.reading.line == text.Last()
	view.Empty = view.Editing && text.LastLine() == m.reading.prompt
	return view
}

// abandonLine tells the prompt that Escape or Break is about to end any line that is
// being edited.
func (m *machine) abandonLine() {
	var codes []byte
	if m.promptView().Editing {
		for _, char := range strings.TrimPrefix(m.transcript.text().LastLine(), m.reading.prompt) {
			codes = append(codes, hostcard.Code(char))
		}
	}
	m.prompt.Interrupt(string(codes))
}

// promptMachine is the machine as its prompt sees it.
type promptMachine struct{ *machine }

func (m promptMachine) Language() (title string, isBASIC bool) {
	if m.InBASIC() {
		return "BASIC", true
	}
	header, _ := roms.ParseHeader(m.FlashBank(m.Peek(workspace.LanguageSlot) % board.Banks))
	return header.Title, false
}

func (m promptMachine) Numbering() bool {
	_, err := strconv.Atoi(strings.TrimSpace(m.transcript.text().LastLine()))
	return err == nil
}

func (m promptMachine) Lines() []listing.Line {
	lines, _ := listing.Lines(m.Program()) // a bad program has none
	return lines
}

func (m promptMachine) Names() []string { return m.debugger.BASICNames() }

func (m promptMachine) Files(start string) []string {
	if m.Board.Files == nil {
		return nil
	}
	return m.Board.Files.Complete(start)
}

func (m promptMachine) AsTyped(letter byte) byte { return m.keys.asTyped(letter) }

func (m promptMachine) Hint(text string) { m.transcript.hint(text) }

// LastError goes by what has been printed above the prompt. That works for Acorn's
// BASIC as well as ours, and for an ON ERROR that reports the error and ends.
func (m promptMachine) LastError() (failure prompt.Failure, ok bool) {
	const escape, longestMessage = 17, 255
	at := m.Word(workspace.ErrorPointer)
	var message []byte
	for next := at + 1; m.Peek(next) != 0 && len(message) < longestMessage; next++ {
		message = append(message, m.Peek(next))
	}
	failure.Message = string(hostcard.AppendText(nil, message))
	if m.Peek(at) == escape || failure.Message == "" || failure.Message == "STOP" {
		return failure, false
	}
	text := m.transcript.text()
	rest, ok := strings.CutPrefix(text.Line(text.Last()-1), failure.Message)
	if number, named := strings.CutPrefix(rest, " at line "); named {
		failure.Line, _ = strconv.Atoi(strings.TrimSpace(number))
		failure.InProgram = true
	}
	return failure, ok && (rest == "" || failure.InProgram)
}
