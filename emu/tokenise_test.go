package emu_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"minib/emu"
	"minib/emu/emutest"
	"minib/emu/internal/format/listing"
)

// This is here and not in package listing, whose tests would need a second build of
// every package between it and the machine.
func TestLinesAreTokenisedAsWhenTyped(t *testing.T) {
	t.Run("into our BASIC", func(t *testing.T) { compareTokenisers(t, emu.Config{}, 500) })
	t.Run("into Acorn's", func(t *testing.T) { compareTokenisers(t, emutest.AcornBASIC(t), 5000) })
}

func compareTokenisers(t *testing.T, config emu.Config, random int) {
	t.Helper()
	const page, top = 0x0E00, 0x12
	m := emutest.Boot(t, config)
	for _, text := range generatedLines(random) {
		m.Enter("1" + text)
		var want []byte
		for at := uint16(page); at < uint16(m.Peek(top))|uint16(m.Peek(top+1))<<8; at++ {
			want = append(want, m.Peek(at))
		}
		if got, err := listing.ReadDraft("1" + text); string(got.Bytes) != string(want) || err != nil {
			t.Errorf("%q: got %q, %v; the machine has %q", text, got.Bytes, err, want)
		}
	}
}

// generatedLines gives the text of lines that try the tokeniser: every keyword
// whole and at each abbreviation, every keyword's effect on what follows it, and
// then some random lines.
func generatedLines(random int) (lines []string) {
	keywords := listing.Keywords()
	for _, name := range keywords {
		var forms []string
		for n := 1; n <= len(name); n++ {
			short := name[:n] + ".,"
			if !strings.ContainsAny(name[:1], "DR") {
				forms = append(forms, short)
			} else {
				lines = append(lines, short) // it may mean DATA or REM
			}
		}
		lines = append(lines, ":"+strings.Join(forms, ""), name+"TO", name+" 1,TIME", "?"+name+" 1,TIME", ":"+name+" *TO")
	}
	signs := []string{
		" ", " ", ",", ":", "*", "&", `"`, ".", "=", "(", "$", "%", "_", "`", "@", "[", "\\", "{", "~", "^",
		"0", "10", "007", "32767", "32768", "65546", "1.5", "1E3", "A", "DE", "X", "Z", "a", "to",
	}
	dice := rand.New(rand.NewPCG(6502, 1982))
	for range random {
		text := " "
		for range 1 + dice.IntN(8) {
			switch name := keywords[dice.IntN(len(keywords))]; dice.IntN(8) {
			case 0, 1:
				text += name
			case 2:
				text += name[:1+dice.IntN(len(name))] + "."
			default:
				text += signs[dice.IntN(len(signs))]
			}
		}
		lines = append(lines, text)
	}
	return lines
}
