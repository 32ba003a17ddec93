package osrom_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"minib/emu"
	"minib/kbd"
	"minib/lcd"
)

func TestSoftCharacterTakesFiveBitsOfSevenRows(t *testing.T) {
	m := boot(t)
	m.Enter("VDU 12,130,226,23,234,&E1,2,4,8,16,&FF,21,31")
	want := lcd.Glyph{1, 2, 4, 8, 16, 31, 21, 0}
	for column := range 2 {
		if got := m.LCD().Dots(0, column); got != want {
			t.Errorf("column %d shows %v, want %v", column, got, want)
		}
	}
}

func TestStandInGivesWayWhenItsSoftCharacterIsRedefined(t *testing.T) {
	for i, want := range []string{`¥£~`, "\\`~", `\£→`} {
		m := boot(t)
		m.Enter(fmt.Sprintf("VDU 12,92,96,126,23,%d,1,1,1,1,1,1,1,1,92,96,126", 133+i))
		m.expectLCD(want+want+">", "", "", "")

		m.reset()
		m.Enter("VDU 12,92,96,126")
		m.expectLCD(`\£~>`, "", "", "")
	}
}

func TestCursorFollowsTheTextAndCanBeHidden(t *testing.T) {
	for _, c := range []struct {
		line         string
		stock, shown bool
	}{
		{"REM", true, true},
		{"VDU 23,1,0;0;0;0;", true, false},
		{"VDU 23,1,0;0;0;0;23,1,1;0;0;0;", true, true},
		{"VDU 23;8202;0;0;0;", true, true},
		{"VDU 23;8202;0;0;0;", false, false},
		{"VDU 23;8202;0;0;0;23;26378;0;0;0;", false, true},
		{"VDU 23,1,0;0;0;0;22,7", true, false},
		{"VDU 23,1,0;0;0;0;22,7", false, true},
	} {
		m := bootWith(t, emu.Config{Stock: c.stock})
		m.Enter(c.line, "VDU 31,19,1")
		got := m.LCD().Cursor()
		if got.Underline != c.shown || c.shown && (got.Row != 2 || got.Column != 0) {
			t.Errorf("%s (stock: %v): the cursor is %+v", c.line, c.stock, got)
		}
	}
}

// screenModel is what the control codes should do, said as simply as possible.
type screenModel struct {
	rows [lcd.Rows][lcd.Columns]byte
	x, y int
}

func blankRow() (row [lcd.Columns]byte) {
	copy(row[:], strings.Repeat(" ", lcd.Columns))
	return row
}

func (s *screenModel) move(dx, dy int) {
	s.x, s.y = s.x+dx, s.y+dy
	if s.x < 0 {
		s.x, s.y = lcd.Columns-1, s.y-1
	} else if s.x == lcd.Columns {
		s.x, s.y = 0, s.y+1
	}
	if s.y < 0 {
		copy(s.rows[1:], s.rows[:])
		s.y, s.rows[0] = 0, blankRow()
	} else if s.y == lcd.Rows {
		copy(s.rows[:], s.rows[1:])
		s.y--
		s.rows[s.y] = blankRow()
	}
}

func (s *screenModel) write(code byte) {
	switch code {
	case 8, 9:
		s.move(2*int(code)-17, 0)
	case 10, 11:
		s.move(0, 21-2*int(code))
	case 12:
		*s = screenModel{rows: [...][lcd.Columns]byte{blankRow(), blankRow(), blankRow(), blankRow()}}
	case 13:
		s.x = 0
	case 30:
		s.x, s.y = 0, 0
	case 127:
		s.move(-1, 0)
		s.rows[s.y][s.x] = ' '
	default:
		s.rows[s.y][s.x] = code
		s.move(1, 0)
	}
}

// The bytes go out as fast as machine code can send them, so a write that came
// while the LCD was busy would be lost, and show here.
func TestRandomOutputLeavesTheRightScreen(t *testing.T) {
	const codes = "\b\b\t\n\n\v\r\x1e\x7f" + "AAAAAAAABCDEFGHIJKLMNOPQ  xyz"
	m := boot(t)
	m.assemble(".go LDX #0:.next LDA &A00,X:JSR &FFEE:INX:BNE next:JSR &FFE0:JMP go")
	m.start("CALL go")

	random := rand.New(rand.NewPCG(1, 2))
	var want screenModel
	for round := range 40 {
		burst := make([]byte, 256)
		for i := range burst {
			burst[i] = codes[random.IntN(len(codes))]
		}
		if round%10 == 0 {
			burst[0] = 12
		}
		for _, code := range burst {
			want.write(code)
		}
		m.Poke(0xA00, burst...)
		m.Type(" ")
		m.Settle()

		screen := m.LCD()
		for row, text := range screen.Text() {
			if text != string(want.rows[row][:]) {
				t.Fatalf("round %d, row %d: got %q, want %q", round, row, text, want.rows[row])
			}
		}
		if c := screen.Cursor(); c.Column != want.x || c.Row != want.y {
			t.Fatalf("round %d: the cursor is %+v, want %d,%d", round, c, want.x, want.y)
		}
	}
}

func TestPagedModeShowsEveryLine(t *testing.T) {
	for _, stock := range []bool{true, false} {
		m := bootWith(t, emu.Config{Stock: stock})
		m.start("VDU 14,12:FOR I%=1 TO 99:PRINT ;I%:NEXT")
		m.Wait(time.Second)
		m.expectLCD("1", "2", "3", "4")

		m.Press(kbd.KeyLeftShift)
		m.Release(kbd.KeyLeftShift)
		m.Wait(time.Second)
		m.expectLCD("5", "6", "7", "8")

		m.hold(3*time.Second, kbd.KeyRightShift)
		m.expectLCD("97", "98", "99", ">")
	}
}

func TestEscapeEndsAPagedModeWait(t *testing.T) {
	m := boot(t)
	m.start("VDU 14:REPEAT PRINT 1:UNTIL FALSE")
	if got := m.strike(kbd.KeyEscape) + m.Wait(time.Second); !strings.HasSuffix(got, "Escape\n>") {
		t.Errorf("got %q", got)
	}
}

func TestOSBYTE217PutsOffThePause(t *testing.T) {
	m := boot(t)
	m.start(`VDU 14:FOR I%=1 TO 9:OSCLI "FX 217":PRINT ;I%:NEXT`)
	m.Wait(time.Second)
	m.expectLCD("7", "8", "9", ">")
}

func TestOSBYTE160DescribesTheScreen(t *testing.T) {
	t.Parallel()
	const define = "10 DEF FNv(X%):A%=160:Y%=&EE:=(USR(&FFF4) AND &FFFF00) DIV 256"
	m := boot(t)
	m.expect("300 1303 13 0 5 0", define, "PRINT ~FNv(8),~FNv(9),~FNv(10),~FNv(11),~FNv(85),~FNv(255)")
	m.expect("207", "VDU 31,7,2:PRINT ~FNv(24)")
	bootWith(t, emu.Config{Stock: true}).expect("EE08", define, "PRINT ~FNv(8)")
}

func TestCopyEditing(t *testing.T) {
	m := boot(t)
	m.Enter(`CLS:PRINT "x PRINT 6*7"`)
	m.strike(kbd.KeyInsert) // nothing to copy yet
	m.strike(kbd.KeyLeftShift, kbd.KeyUp)
	m.strike(kbd.KeyLeftShift, kbd.KeyRight)
	m.expectLCD("x PRINT 6*7", "><", "", "")
	if c := m.LCD().Cursor(); c.Row != 0 || c.Column != 2 {
		t.Errorf("the editing cursor is %+v", c)
	}

	for range len("PRINT 6*") {
		m.strike(kbd.KeyLeftShift, kbd.KeyEnd)
	}
	m.strike(kbd.KeyInsert)
	m.expect("420", "0")
	m.expectLCD("x PRINT 6*7", ">PRINT 6*70", "       420", ">")
	if c := m.LCD().Cursor(); c.Row != 3 || c.Column != 1 {
		t.Errorf("after Return the cursor is %+v", c)
	}
}

func TestAHiddenCursorLeavesNoMarker(t *testing.T) {
	t.Parallel()
	m := boot(t)
	m.start(`VDU 12,23,1,0;0;0;0;:PRINT "12:00";:REPEAT VDU GET:UNTIL FALSE`)
	m.strike(kbd.KeyLeft)
	m.expectLCD("12:00", "", "", "")
	m.strike(kbd.KeyEnd)
	m.expectLCD("12:000", "", "", "")
}

func TestEditingCursorFollowsAScroll(t *testing.T) {
	m := boot(t)
	m.Enter(`CLS:PRINT ''" abcdefghijklmnopqrs";`)
	m.strike(kbd.KeyLeftShift, kbd.KeyUp)
	for range 21 {
		m.strike(kbd.KeyInsert)
	}
	m.expectLCD("", " abcdefghijklmnopqrs", ">abcdefghijklmnopqrs", ">a<")
}

const (
	portB, directionB = 0xFE60, 0xFE62
	lcdEnable, spare  = 0x04, 0x80
)

// The emulated LCD is ready as soon as the datasheet allows. A real one's address counter takes
// 4 µs more, so the driver must leave 41 µs between bytes, whatever they are.
func TestBytesAreSentNoFasterThanTheDatasheetAllows(t *testing.T) {
	t.Parallel()
	const leastGap = 82 // cycles
	text := []byte("ABCDEFGHIJKLMNOPQRSTUVWXYZ 0 12 34\r\nlower`case~\\\x81\n\n\rA\n\rBB\b\x7f\v\v\v\v\v\t\n\n\n\x16\x07")
	// Rows of these differ in runs and gaps of every length, and at either end.
	const scrolled = "          AAAAAAAAAA`\x81"
	random := rand.New(rand.NewPCG(3, 4))
	for len(text) < 2048 {
		text = append(text, scrolled[random.IntN(len(scrolled))])
	}

	m := boot(t)
	m.assemble(".go LDX #0:.next LDA &3000,X:JSR &FFCB:INX:BNE next:INC next+2:DEC &70:BNE next:RTS")
	m.Poke(0x3000, text...)
	m.Poke(0x70, byte(len(text)/256))
	m.Type("CALL go")
	m.Settle()
	m.Type("\n")

	var strobes int
	var fell uint64
	high := false
	for m.Peek(0x70) != 0 {
		if err := m.Run(time.Microsecond / 2); err != nil {
			t.Fatal(err)
		}
		wasHigh := high
		high = m.Peek(portB)&lcdEnable != 0
		switch gap := m.Cycles() - fell; {
		case wasHigh && !high:
			strobes++
			fell = m.Cycles()
		case high && !wasHigh && strobes%2 == 0 && gap < leastGap:
			t.Fatalf("a byte starts %d cycles after the last, at &%04X", gap, m.PC())
		}
	}
	if strobes < 4*len(text) {
		t.Errorf("saw only %d strobes", strobes)
	}
}

func TestOutputLeavesTheSpareBitAlone(t *testing.T) {
	t.Parallel()
	m := boot(t)
	m.Poke(directionB, 0xFF)
	for _, level := range []byte{0, spare} {
		m.Poke(portB, level)
		m.Enter(`CLS:PRINT '''"a~b"'"c"`)
		m.expectLCD("", "a~b", "c", ">")
		if got := m.Peek(portB) & spare; got != level {
			t.Errorf("the spare bit is &%02X, want &%02X", got, level)
		}
	}
}

func TestAnEventHandlerThatPrintsSparesTheCallersX(t *testing.T) {
	t.Parallel()
	m := boot(t)
	// The handler prints, and then sets the interval timer again. Until there have been 64
	// events, the loop counts in &70 each time that OSWRCH changes X.
	m.assemble(`.soon EQUD -1:EQUB 255
		.event LDX #0:TXA:JSR &FFEE:INC &71
		.again LDA #4:LDX #soon MOD 256:LDY #soon DIV 256:JMP &FFF1
		.go JSR again
		.next LDX #7:LDA #13:JSR &FFEE:LDA #65:JSR &FFEE:CPX #7:BEQ same:INC &70
		.same BIT &71:BVC next:LDA #13:LDX #5:JMP &FFF4`)
	m.Enter(onEvent(5, "event"), "!&70=0:CALL go")
	m.expect("0 -1", "PRINT ?&70,?&71>=64")
}
