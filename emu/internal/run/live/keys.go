package live

import (
	"math"
	"slices"
	"strings"
	"time"

	"minib/emu/internal/board"
	"minib/emu/internal/chip/hostcard"
	"minib/emu/internal/chip/m6502"
	"minib/kbd"
)

const millisecond = board.CyclesPerSecond / 1000

// Spans of the machine's time, in cycles.
const (
	bootTime     = 300 * millisecond
	typeAheadGap = 20 * millisecond   // between keys that the OS has not asked for
	attention    = 250 * millisecond  // a machine that has not asked for this long has stopped reading
	playTime     = 1000 * millisecond // nor is it a game, if it has not scanned for this long

	shortestHold = 15 * millisecond
	longestTap   = 400 * millisecond // under the OS's delay before it repeats a key
	breakHold    = 500 * millisecond
)

const (
	// repeatGap is more than a terminal leaves between the repeats of a held key.
	repeatGap = 150 * time.Millisecond
	// mostUnread keys fit the OS's buffer with room to spare.
	mostUnread = 24
	// More keys than this in the queue are a paste that the terminal did not mark.
	mostTyped = 200
)

// keys stands in for the user's fingers. A terminal says only that a key was
// struck, and may say so thousands of times a second, so the rest is made up here.
//
// A key goes down when the OS asks for one, and comes up when it asks for the next,
// so none is lost or repeated. If the OS is busy, as many go ahead as its buffer can
// hold. A game, which is a program that scans the keyboard, gets each key at once,
// and the key stays down until the terminal says that it is up or, as most cannot,
// for as long as the terminal keeps repeating it.
type keys struct {
	board *board.Board

	queue   []input
	down    []hold
	latched []kbd.Key

	last   kbd.Stroke // the last to be struck
	lastAt time.Time

	letters  []byte // those sent since the OS last asked, in the case that they were typed
	unread   int    // strokes sent since the OS last asked
	sentAt   uint64 // the cycle of the last stroke
	nextAt   uint64 // the first cycle for a stroke that is not asked for
	askedAt  uint64
	textLeft int // the length of the board's own queue, when last seen

	foreignOS, hasAsked bool
	heldBack            bool // the queue must wait
}

// input is a stroke, or else some pasted text.
type input struct {
	stroke   kbd.Stroke
	repeated bool
	held     bool // the terminal has yet to report its release
	text     string
}

// hold is a key that is down. It stays so until cycle least; in a game, until the
// host's time until as well, but not beyond cycle most; or while the user holds it.
type hold struct {
	key         kbd.Key
	least, most uint64
	until       time.Time
	held        bool
}

func (k *keys) now() uint64 { return k.board.CPU.Cycles }

// restart lets every key up, those down in a saved machine included, and then holds
// some through the reset.
func (k *keys) restart(held []kbd.Key) {
	const extended = 0xE000
	for code := range kbd.KeyF7 + 1 {
		for _, key := range [...]kbd.Key{code, code | extended} {
			if k.board.Keyboard.Held(key) {
				k.board.Release(key)
			}
		}
	}
	now := k.now()
	*k = keys{board: k.board, latched: k.latched, heldBack: k.heldBack, askedAt: now, nextAt: now + bootTime}
	k.board.ScannedAt, k.foreignOS = 0, k.board.Symbols(board.OSBank) == ""
	for _, key := range k.latched {
		k.board.Press(key)
	}
	for _, key := range held {
		k.press(hold{key: key, least: now + breakHold})
	}
}

func (k *keys) strike(stroke kbd.Stroke, at time.Time) {
	repeated := stroke == k.last && at.Sub(k.lastAt) < repeatGap
	k.last, k.lastAt = stroke, at
	if repeated && k.playing() && k.unread > 0 && len(k.queue) == 0 && k.isDown(stroke.Key) {
		// Nothing is reading characters, so there is no need to let the key up.
		for i := range k.down {
			if h := &k.down[i]; h.key == stroke.Key || isModifier(h.key) {
				h.until, h.most = at.Add(repeatGap), math.MaxUint64
			}
		}
		return
	}
	k.queue = append(k.queue, input{stroke: stroke, repeated: repeated})
}

// keyDown is strike for a key whose release the terminal will report.
func (k *keys) keyDown(stroke kbd.Stroke) {
	k.queue = append(k.queue, input{stroke: stroke, held: true})
}

func (k *keys) keyUp(key kbd.Key) {
	for i := range k.queue {
		k.queue[i].held = k.queue[i].held && k.queue[i].stroke.Key != key
	}
	for i, h := range k.down {
		if h.key == key && h.held {
			k.down[i] = hold{key: key, least: h.least}
		}
	}
}

// tapNow presses and releases a key, ahead of the queue.
func (k *keys) tapNow(key kbd.Key) {
	k.board.Tap(kbd.Stroke{Key: key})
	k.sentAt = k.now()
}

// paste queues text a line at a time, so that each prompt between them is seen.
func (k *keys) paste(text string) {
	for text != "" {
		end := strings.IndexAny(text, "\r\n") + 1
		if end == 0 {
			end = len(text)
		}
		k.queue, text = append(k.queue, input{text: text[:end]}), text[end:]
	}
}

func (k *keys) latch(key kbd.Key) {
	if i := slices.Index(k.latched, key); i >= 0 {
		k.latched = slices.Delete(k.latched, i, i+1)
		k.board.Release(key)
		return
	}
	k.latched = append(k.latched, key)
	k.board.Press(key)
}

func (k *keys) isLatched(key kbd.Key) bool { return slices.Contains(k.latched, key) }

// discard forgets all that has yet to be typed, so that the next stroke goes at once.
func (k *keys) discard() {
	k.queue, k.unread, k.nextAt, k.board.Typist = nil, 0, k.now(), board.Typist{}
}

// serve moves whichever keys are due to move.
func (k *keys) serve(at time.Time) {
	b := k.board
	asking := b.Wait != hostcard.NotWaiting && b.Wait != hostcard.WaitShift && b.Keyboard.Idle()
	if asking || len(b.Typist.Text) < k.textLeft && !k.deaf() {
		k.askedAt, k.hasAsked, k.unread, k.letters = k.now(), true, 0, nil
	}
	if !asking && k.textLeft > 0 && b.Typist.Text == "" {
		k.unread++ // the end of a paste is owed as much time as any other key
	}
	if b.Wait.Endless() {
		b.ScannedAt = 0 // if there was a game, it is over
	}
	if b.Keyboard.Idle() && (asking || k.listening()) {
		k.releaseIf(func(h hold) bool { return k.isOver(h, at, asking) })
		k.sendNext(at, asking)
	}
	k.textLeft = len(b.Typist.Text)
}

func (k *keys) isOver(h hold, at time.Time, asking bool) bool {
	if !k.playing() {
		return asking || k.now() >= h.least
	}
	return !h.held && k.now() >= h.least && (at.After(h.until) || k.now() >= h.most)
}

func (k *keys) sendNext(at time.Time, asking bool) {
	b := k.board
	mayGoAhead := k.now() >= k.nextAt && (k.unread < mostUnread || k.playing() || k.deaf())
	switch {
	case !asking && !mayGoAhead:
		return
	case b.Typist.Text != "" && k.deaf():
		b.TypeNext()
		k.nextAt = k.now() + typeAheadGap
		return
	case len(k.queue) == 0 || k.heldBack || b.Typist.Text != "" && !k.playing():
		return
	}
	next := k.queue[0]
	if next.text != "" && !asking && !k.deaf() && !k.playing() {
		return
	}
	k.queue = k.queue[1:]
	if next.text == "" {
		k.send(next, at)
		return
	}
	for len(k.latched) > 0 {
		k.latch(k.latched[0])
	}
	k.releaseIf(func(hold) bool { return true })
	k.typeNow(next.text)
}

// typeNow types text exactly, ahead of the queue.
func (k *keys) typeNow(text string) {
	k.board.Type(text)
	k.sentAt = k.now()
}

func (k *keys) send(in input, at time.Time) {
	stroke, now := in.stroke, k.now()
	if i := slices.Index(letterKeys, stroke.Key); i >= 0 && k.board.Keyboard.LEDs().Caps {
		k.noteLetter(i, stroke)
		stroke.Shift = false // which would make it a small letter
	}
	k.releaseIf(func(h hold) bool { return h.key == stroke.Key || isModifier(h.key) && !h.held || !k.playing() })

	h := hold{least: now + shortestHold, most: now + longestTap, until: at.Add(repeatGap)}
	if in.repeated {
		h.most = math.MaxUint64
	}
	for _, part := range []struct {
		key    kbd.Key
		wanted bool
	}{{kbd.KeyLeftCtrl, stroke.Ctrl}, {kbd.KeyLeftShift, stroke.Shift}, {stroke.Key, true}} {
		h.key, h.held = part.key, in.held && part.key == stroke.Key
		if part.wanted && !k.isDown(h.key) {
			k.press(h)
		}
	}
	if k.repeatsAtOnce() && !k.playing() {
		k.releaseIf(func(hold) bool { return true })
	}
	k.unread++
	k.sentAt, k.nextAt = now, now+typeAheadGap
	if stroke.Key == kbd.KeyEscape {
		k.nextAt = now + attention // acknowledging it will empty the OS's buffer
	}
}

// noteLetter remembers the case that Caps Lock is about to hide.
func (k *keys) noteLetter(index int, stroke kbd.Stroke) {
	letter := 'a' + byte(index)
	if stroke.Shift {
		letter = 'A' + byte(index)
	}
	if !stroke.Ctrl && len(k.letters) < 2*mostUnread {
		k.letters = append(k.letters, letter)
	}
}

// asTyped returns a letter that the OS has read, in the case that the user typed it.
// Any that were sent before it have gone to a program.
func (k *keys) asTyped(letter byte) byte {
	const small = 'a' - 'A'
	i := slices.IndexFunc(k.letters, func(sent byte) bool { return sent&^small == letter })
	if i < 0 {
		return letter
	}
	letter, k.letters = k.letters[i], k.letters[i+1:]
	return letter
}

func (k *keys) press(h hold) {
	k.down = append(k.down, h)
	k.board.Press(h.key)
}

// releaseIf lets keys up, in the reverse of the order that they went down.
func (k *keys) releaseIf(over func(hold) bool) {
	for i := len(k.down) - 1; i >= 0; i-- {
		if h := k.down[i]; over(h) {
			k.down = slices.Delete(k.down, i, i+1)
			if !k.isLatched(h.key) {
				k.board.Release(h.key)
			}
		}
	}
}

func (k *keys) isDown(key kbd.Key) bool {
	return slices.ContainsFunc(k.down, func(h hold) bool { return h.key == key })
}

// playing reports whether the program is a game.
func (k *keys) playing() bool {
	return k.board.ScannedAt != 0 && k.now()-k.board.ScannedAt < playTime
}

// listening reports whether a code would be heard. The keyboard does not wait for a
// program that has interrupts off, unless it is polling with a driver of its own.
func (k *keys) listening() bool {
	const pollGap = millisecond / 10
	return k.board.CPU.P&m6502.IRQDisable == 0 || k.now()-k.board.PolledAt < pollGap || k.playing() || k.deaf()
}

// repeatsAtOnce reports whether *FX11 is so short that any hold would type a key twice.
func (k *keys) repeatsAtOnce() bool {
	const repeatDelay, centisecond = 0x0254, 10 * millisecond // OSBYTE 196's variable
	delay := uint64(k.board.Peek(repeatDelay)) * centisecond
	return delay != 0 && delay <= 2*shortestHold
}

// deaf reports whether the OS knows nothing of the host card, and so will never ask.
func (k *keys) deaf() bool { return k.foreignOS && !k.hasAsked }

func (k *keys) reading() bool { return k.now()-k.askedAt < attention }

func (k *keys) waiting() bool { return len(k.queue) > 0 || k.board.Typist.Text != "" }

// active reports whether a key may have to move within the next millisecond.
func (k *keys) active() bool {
	return len(k.down) > 0 || k.waiting() && (k.reading() || k.unread < mostUnread || k.playing() || k.deaf())
}

// flowing reports whether the machine is part way through what has been typed.
func (k *keys) flowing() bool { return (k.waiting() || k.textLeft+k.unread > 0) && k.reading() }

// hurried reports whether input is coming faster than a real machine would take it.
func (k *keys) hurried() bool {
	return (len(k.queue) > 1 || k.board.Typist.Text != "") && k.reading() && !k.playing()
}

func (k *keys) pasting() bool {
	return k.board.Typist.Text != "" || len(k.queue) > mostTyped ||
		slices.ContainsFunc(k.queue, func(in input) bool { return in.text != "" })
}

// backlog counts what is waiting, once it is more than a moment's work.
func (k *keys) backlog() int {
	count := len(k.board.Typist.Text)
	for _, in := range k.queue {
		count += max(len(in.text), 1)
	}
	if count <= mostTyped && (k.reading() || k.playing()) {
		return 0
	}
	return count
}

func isModifier(key kbd.Key) bool { return key == kbd.KeyLeftShift || key == kbd.KeyLeftCtrl }

// letterKeys are A to Z.
var letterKeys = func() (keys []kbd.Key) {
	for letter := 'a'; letter <= 'z'; letter++ {
		stroke, _ := kbd.StrokeFor(letter, false)
		keys = append(keys, stroke.Key)
	}
	return keys
}()
