package live

import "slices"

// HintMark starts a line of the transcript that comes from minib, not from the
// machine, which cannot write a control character there.
const HintMark = "\x01"

// Text is the end of an endless list of lines. A line keeps its number as earlier
// ones are forgotten. Only the last few lines ever change or go away.
type Text struct {
	first  int
	kept   []string // these never change
	recent []string
}

// First returns the number of the oldest line.
func (t Text) First() int { return t.first }

// Last returns the number of the line that is being written.
func (t Text) Last() int { return t.first + max(len(t.kept)+len(t.recent)-1, 0) }

// Line returns a line by its number, or "" if there is no such line.
func (t Text) Line(number int) string {
	switch i := number - t.first; {
	case i < 0 || i >= len(t.kept)+len(t.recent):
		return ""
	case i < len(t.kept):
		return t.kept[i]
	default:
		return t.recent[i-len(t.kept)]
	}
}

// LastLine returns the line that is being written.
func (t Text) LastLine() string { return t.Line(t.Last()) }

// Lines returns a copy of all the lines.
func (t Text) Lines() []string { return slices.Concat(t.kept, t.recent) }

// Finished returns the text without the line that is being written.
func (t Text) Finished() Text {
	t.recent = t.recent[:max(len(t.recent)-1, 0)]
	return t
}

func (t Text) same(other Text) bool {
	return t.Last() == other.Last() && slices.Equal(t.recent, other.recent)
}
