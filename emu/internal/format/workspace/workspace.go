// Package workspace says where BASIC keeps things in RAM. These are the addresses
// that programs rely on, so they hold for Acorn's BASIC II and for ours alike.
// roms/basic/src/workspace.inc has the 6502's names for them.
package workspace

// Zero page. An address takes two bytes, low byte first.
const (
	Lomem       = 0x00 // the start of the variables
	HeapTop     = 0x02 // the first free byte after them
	Himem       = 0x06 // the end of the RAM that BASIC may use
	ErrorLine   = 0x08 // ERL
	TextOffset  = 0x0A // the interpreter's place is (TextPointer),TextOffset
	TextPointer = 0x0B
	Top         = 0x12 // the first byte after the program
	PageHigh    = 0x18 // the high byte of PAGE, where the program starts
	Count       = 0x1E // COUNT

	ZeroPageEnd = 0x70 // the rest is the user's and the OS's
)

// The pages that belong to the current language.
const (
	Start = 0x0400
	End   = 0x0800

	Residents    = Start  // @% and A% to Z%, four bytes each
	StringBuffer = 0x0600 // one page, of which our BASIC's cache borrows the end
)

// What the OS knows about the language. BASIC is running if the two slots agree.
const (
	osVariables  = 0x0190 // as OSBYTE 166 to 255 count them
	BASICSlot    = osVariables + 187
	LanguageSlot = osVariables + 252

	ErrorPointer = 0xFD   // the address of the last error: its number, its text and a zero
	Time         = 0x0293 // the four bytes of the OS's clock that TIME reads, high byte first
)

// Only our BASIC has these: see roms/basic/src/cache.s.
const (
	CacheState  = 0x27
	AllStale    = 15   // there, makes it forget what it knows of the program's text
	SitesBarred = 0x20 // there, keeps it from borrowing the end of the StringBuffer
)
