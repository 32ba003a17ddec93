package tui

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"minib/emu/internal/run/live"
	"minib/emu/internal/run/prompt"
)

// fillTranscript gives the transcript its lines and its caret. Whatever the prompt has
// to offer follows them, as one more line.
func (u *ui) fillTranscript() {
	text, view := u.now.Transcript, u.now.Prompt
	last := text.Last()
	if view.Search != "" || len(view.Choices) > 0 {
		last++
	}
	u.transcript.setText("Transcript", pagerText{text.First(), last, func(n, width int) [][]span {
		switch {
		case n <= text.Last():
			return u.transcriptRows(text.Line(n), width)
		case view.Search != "":
			return fold([]span{{view.Search, u.warning}}, width)
		}
		return u.choiceRows(view, width, max(u.transcript.height/2, 1))
	}})
	u.transcript.caret = nil
	// The cursor stays for one frame more, which is often all that a command takes.
	if u.device.HasFocus() && (view.Editing || u.now.Idle || u.was.Prompt.Editing) {
		u.transcript.caret = &caret{text.Last(), max(utf8.RuneCountInString(text.LastLine())-u.now.AfterCaret, 0)}
	}
}

// listed matches the start of a line that LIST or AUTO has printed: a number that ends
// in the fifth column. PRINT's numbers end in the tenth.
var listed = regexp.MustCompile(`^( {4}\d| {3}\d{2}| {2}\d{3}| \d{4}|\d{5}) *[A-Za-z*\[\]\\.?!$=@_:]`)

func (t *theme) transcriptRows(line string, width int) (rows [][]span) {
	switch {
	case strings.HasPrefix(line, live.HintMark):
		for _, row := range wrapWords(strings.TrimPrefix(line, live.HintMark), width) {
			rows = append(rows, []span{{row, t.dim}})
		}
		return rows
	case strings.HasPrefix(line, ">"):
		statements := strings.TrimLeft(line[1:], " 0123456789") // a plain number costs fewer bytes to type
		return fold(append([]span{{strings.TrimSuffix(line, statements), t.plain}}, t.colour(statements)...), width)
	case listed.MatchString(line):
		return fold(t.colour(line), width)
	}
	return fold([]span{{line, t.plain}}, width)
}

// choiceRows sets out Tab's choices in columns. If they need more than most rows, it
// gives the page that has the chosen one.
func (t *theme) choiceRows(view prompt.View, width, most int) (rows [][]span) {
	const gap = 2
	columnWidth := 0
	for _, choice := range view.Choices {
		columnWidth = max(columnWidth, widthOf(choice)+gap)
	}
	columns := max((width+gap)/columnWidth, 1)
	perPage := len(view.Choices)
	if perPage > columns*most {
		perPage = columns * max(most-1, 1)
	}
	first := max(view.Chosen, 0) / perPage * perPage
	end := min(first+perPage, len(view.Choices))
	for i := first; i < end; i++ {
		if (i-first)%columns == 0 {
			rows = append(rows, nil)
		}
		choice, row := span{view.Choices[i], t.key}, &rows[len(rows)-1]
		if i == view.Chosen {
			choice.style = t.selected
		}
		*row = append(*row, choice, span{strings.Repeat(" ", columnWidth-widthOf(choice.text)), t.plain})
	}
	if left := len(view.Choices) - end; left > 0 {
		rows = append(rows, []span{{fmt.Sprintf("and %d more", left), t.dim}})
	}
	return rows
}
