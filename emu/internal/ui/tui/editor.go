package tui

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"minib/emu/internal/ui/help"
	"minib/kbd"
)

// editor is the pane that holds the whole program. editor_program.go moves its text
// to and from the machine.
type editor struct {
	*tview.Flex
	ui      *ui
	area    *codeArea
	message *tview.TextView
	search  *search

	open    bool
	focused bool   // as of the last event
	problem string // with the text or its last run, until the text changes

	inMachine
}

func newEditor(u *ui) *editor {
	e := &editor{Flex: newColumn(), ui: u, area: newCodeArea(u), message: newLabel()}
	e.search = newSearch(u, e.area)
	u.edge(e.Box)
	e.AddItem(nil, 1, 0, false).AddItem(e.area, 0, 1, true).AddItem(e.message, 0, 0, false).
		AddItem(e.search.wanted, 0, 0, false).AddItem(e.search.with, 0, 0, false)
	e.area.SetPlaceholder("Type a program, with or without line numbers.")
	e.area.SetChangedFunc(e.changed)
	return e
}

// startOver closes the editor for another machine, which may have been saved with a draft.
func (e *editor) startOver(draft string) {
	e.open, e.focused, e.inMachine = false, false, inMachine{}
	e.area.SetText(draft, false)
	if draft != "" {
		e.ui.notice = "The editor has text that is not in the machine: " + editorKey.String() + " opens it"
	}
}

func (e *editor) keys() []*action {
	press := func(key binding) func() { return func() { e.area.InputHandler()(key.event(), e.ui.setFocus) } }
	if e.search.active() {
		return append(e.search.keys(),
			&action{key: ctrl('r'), run: e.run}, &action{key: ctrl('s'), run: e.save}, &action{key: ctrl('z'), run: press(ctrl('z'))})
	}
	return []*action{
		{hint: "Run", key: ctrl('r'), run: e.run},
		{hint: "Close", key: escapeKey, run: e.close},
		{hint: "Find", key: ctrl('f'), run: e.search.start},
		{hint: "Undo", key: ctrl('z'), run: press(ctrl('z'))},
		{hint: "Save", key: ctrl('s'), run: e.save},
		{hint: "Help", key: ctrl('g'), run: e.explainWord},
		{hint: "Copy", key: ctrl('c'), run: press(ctrl('q'))}, // which is a TextArea's key for it
		{hint: "Cut", key: ctrl('x'), run: press(ctrl('x'))},
		{hint: "Paste", key: ctrl('v'), run: press(ctrl('v'))},
	}
}

// keysAtPrompt returns the keys that it has while the MiniB has the focus. Escape closes
// it only when there is nothing for the MiniB to escape from.
func (e *editor) keysAtPrompt() []*action {
	u := e.ui
	if u.side() != sideEditor {
		return nil
	}
	escape := &action{hint: "Stop", key: escapeKey, run: func() {
		if u.session.AwaitsCommand() {
			e.close()
		} else {
			u.strike(kbd.Stroke{Key: kbd.KeyEscape})
		}
	}}
	if u.now.Prompt.Empty && strings.HasSuffix(u.now.Transcript.LastLine(), ">") {
		escape.hint = "Close editor"
	}
	return []*action{{hint: "Back to editor", key: editorKey, run: e.toggle}, escape}
}

func (e *editor) changed() {
	e.problem, e.refused = "", false
	e.noteDraft()
}

// toggle opens the editor, or closes it if it has the focus.
func (e *editor) toggle() {
	if e.focused {
		e.close()
	} else {
		e.enter(nil)
	}
}

// enter opens the editor on the program in memory, and may then do something more. If
// it was closed with a draft, it asks which of the two the user wants.
func (e *editor) enter(then func()) {
	open := func(keepDraft bool) {
		u := e.ui
		if err := e.fetch(); err != nil && !e.hasDraft() {
			u.notice = capitalised(err.Error())
			return
		}
		e.open, u.help.open, u.console.open = true, false, false
		u.moveOn()
		u.focus(e)
		u.measure()
		if !keepDraft {
			e.replaceText(e.text, 1) // which Ctrl-Z undoes
		}
		e.showFailure()
		if then != nil {
			then()
		}
	}
	if e.open || !e.hasDraft() {
		open(true)
		return
	}
	e.ui.ask(question{
		title: "Editor", text: "The editor still has text that is not in the machine. Carry on with it?",
		yes: "Carry on", no: "Discard it", onYes: func() { open(true) }, onNo: func() { open(false) },
	})
}

// withProgram does something to the program from the menu. It opens the editor first
// only if that has text which the machine has not.
func (e *editor) withProgram(do func()) func() {
	return func() {
		if e.hasDraft() {
			e.enter(do)
			return
		}
		if err := e.fetch(); err != nil {
			e.ui.notice = capitalised(err.Error())
			return
		}
		do()
	}
}

// close puts the text in the machine. If that is refused the editor stays open, to
// say why, but only once.
func (e *editor) close() {
	told := e.refused
	if !e.store() && !told {
		e.problem += " Esc again keeps the text for later."
		return
	}
	e.open = false
	e.ui.focus(e.ui.device)
}

// followFocus puts the text in the machine when the user turns to anything but the help.
func (e *editor) followFocus() {
	was := e.focused
	e.focused = e.ui.active == e
	if was && !e.focused && e.ui.active != e.ui.help && !e.refused {
		e.store()
	}
}

func (e *editor) explainWord() {
	line, _, offset := e.area.caret()
	e.ui.help.read(help.QueryAt(line, offset))
}

// Draw implements [tview.Primitive].
func (e *editor) Draw(screen tcell.Screen) {
	u, r := e.ui, rectOf(e.GetRect())
	if r.empty() {
		return
	}
	line, row, offset := e.area.caret()
	position := fmt.Sprintf("Row %d, column %d", row, utf8.RuneCountInString(line[:offset])+1)
	e.ResizeItem(e.search.wanted, 0, 0).ResizeItem(e.search.with, 0, 0)
	if e.search.active() {
		position = e.search.outcome
		e.ResizeItem(e.search.wanted, 1, 0)
	}
	if e.search.active() && e.search.replacing {
		e.ResizeItem(e.search.with, 1, 0)
	}
	message := span{e.problem, u.alert}
	if choices := e.area.last.choices; choices != nil {
		message = span{strings.Join(choices, "  "), u.key}
	}
	if u.active == u.device {
		position = editorKey.String() + " to type here"
	}
	messageRows := setLabel(e.message, message, r.width-edgeWidth)
	e.ResizeItem(e.message, min(messageRows, r.height/2), 0)
	e.Flex.Draw(screen)
	u.heading(screen, e.Box, cmp.Or(e.name, "Program"), e.focused, position)
}
