package live

import (
	"minib/emu/internal/debug"
	"minib/emu/internal/run/prompt"
)

// The latest Snapshot may be from before the last few keys, above all on a slow link.
// Where the meaning of a key depends on those, the UI asks these instead.

// PromptNow returns the state of the prompt once the machine has taken what was typed.
// A paused machine is not editing a line.
func (s *Session) PromptNow() (view prompt.View) {
	s.wait(func(m *machine) {
		m.settle()
		if !m.halted() {
			view = m.promptView()
		}
	})
	return view
}

// AwaitsCommand reports whether, once it has taken what was typed, BASIC is at its
// prompt with nothing on the line.
func (s *Session) AwaitsCommand() (awaits bool) {
	s.wait(func(m *machine) {
		m.settle()
		awaits = !m.halted() && m.awaitsCommand()
	})
	return awaits
}

// PausedNow reports whether the machine is paused at this moment.
func (s *Session) PausedNow() (paused bool) {
	s.wait(func(m *machine) { paused = m.halted() })
	return paused
}

// RequestNow returns the latest request, once the machine has taken what was typed.
func (s *Session) RequestNow() (request prompt.Request) {
	s.wait(func(m *machine) {
		m.settle()
		request = m.prompt.Request
	})
	return request
}

// Completions is [prompt.Completions] for this machine's variables and files.
func (s *Session) Completions(before, after string) (start int, words []string) {
	s.wait(func(m *machine) { start, words = prompt.Completions(promptMachine{m}, before, after) })
	return start, words
}

// PanelNow returns a page of the side panel as it is at this moment.
func (s *Session) PanelNow(request PanelRequest) (lines []debug.Line) {
	s.wait(func(m *machine) { lines = m.debugger.Render(request.Page, request.Width, request.Height) })
	return lines
}
