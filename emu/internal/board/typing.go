package board

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"minib/kbd"
)

// Typist types text at the keyboard, a character each time the OS waits for one,
// so that however much there is, no buffer overflows and nothing is lost.
type Typist struct {
	Text    string // still to be typed; every character has a key
	AfterCR bool   // the last character given was CR, so an LF now is part of it
}

// Type queues text to arrive exactly, whatever the state of Caps Lock. A newline
// is Return, and ESC is Escape. The text is UTF-8; a byte that is not is read as
// Windows-1252.
func (b *Board) Type(text string) {
	t := &b.Typist
	keys := []byte(t.Text)
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(text[0])
		}
		if r != '\uFEFF' && (r != '\n' || !t.AfterCR) {
			keys = utf8.AppendRune(keys, nearestKey(r))
		}
		text, t.AfterCR = text[size:], r == '\r'
	}
	t.Text = string(keys)
}

// nearestKey returns the character to type for r, which the keyboard may lack.
func nearestKey(r rune) rune {
	switch r {
	case '\n':
		return '\r'
	case '‘', '’':
		return '\''
	case '“', '”':
		return '"'
	case '‐', '–', '—', '−':
		return '-'
	}
	if r < utf8.RuneSelf || r == '£' {
		return r
	}
	// This takes off accents, and makes plain spaces of special ones.
	if plain := norm.NFKD.String(string(r))[0]; plain < utf8.RuneSelf {
		return rune(plain)
	}
	return '?'
}

// TypeNext types one character, if there is one and the keyboard is free.
func (b *Board) TypeNext() {
	if b.Typist.Text == "" || !b.Keyboard.Idle() || b.serialBusy() {
		return
	}
	r, size := utf8.DecodeRuneInString(b.Typist.Text)
	b.Typist.Text = b.Typist.Text[size:]
	if stroke, ok := kbd.StrokeFor(r, b.Keyboard.LEDs().Caps); ok {
		b.Tap(stroke)
		b.Editor.Verbatim = true
	}
}

// Tap presses and releases a key now, whether or not the OS is waiting for one.
func (b *Board) Tap(stroke kbd.Stroke) {
	b.Keyboard.Tap(b.Now(), stroke)
	b.Editor.Verbatim = false
	b.keyboardChanged()
}

// Press pushes a key down, and holds it there.
func (b *Board) Press(key kbd.Key) {
	b.Keyboard.Press(b.Now(), key)
	b.Editor.Verbatim = false
	b.keyboardChanged()
}

// Release lets a key up.
func (b *Board) Release(key kbd.Key) {
	b.Keyboard.Release(b.Now(), key)
	b.keyboardChanged()
}

func (b *Board) keyboardChanged() {
	b.Touched = true
	b.senseKeyboard()
	b.schedule()
}
