; Sending a byte to the LCD's controller, for the code that cannot afford a JSR.
;
; The controller is busy for 37 microseconds after a byte, and its address takes 4 more to
; move. So 82 cycles must pass between the last strobe of one byte and the first of the
; next. Most routines in lcd.s wait for long enough that any other may follow them. Those
; that do not, and these macros, leave the caller to spend the time on something useful.
;
; A byte goes in two halves, which come ready for port B from a pair of tables. The first
; has the high half with LCD_RS. The second has the bits to invert to make that into the
; low half with LCD_E.

.globalzp lcd_cell
.global code_firsts, code_seconds

; Marks the characters in code_firsts that are their own code in the controller, as nearly
; all are. It is the bit that set_lines wants set.
PLAIN           = SPARE_PB7

UNKNOWN_CELL    = $80                   ; for lcd_cell

; Does nothing for an even number of cycles.
.macro spend cycles
        .repeat (cycles) / 2
        nop
        .endrepeat
.endmacro

; Puts A on port B, leaving the spare bit as it is. RS must settle before a strobe.
; In:  A has SPARE_PB7 set, which is how it reads unless a program uses it
; Out: A = what port B has
.macro set_lines
        .local @set
        bit VIA_PORT_B
        .assert SPARE_PB7 = $80, error
        bmi @set
        and #<~SPARE_PB7
@set:   sta VIA_PORT_B
.endmacro

; Pulses E, with the other lines as they are in A.
; In:  A has LCD_E set
.macro strobe
        sta VIA_PORT_B
        eor #LCD_E
        sta VIA_PORT_B
.endmacro

; Sends a byte. At least 21 cycles pass before its first strobe.
; In:  A = its entry in the first table; `second` is its entry in the other
; Clobbers A.
.macro send_to_lcd second
        set_lines
        ora #LCD_E
        strobe
        eor second
        strobe
.endmacro
