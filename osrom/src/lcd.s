; The HD44780, on four data lines of port B. It is never read: each write is
; followed by the time that the datasheet gives for it.

.include "hardware.inc"
.include "lcd.inc"
.include "screen.inc"

.import delay_ms, delay_50us, cell_columns

.export lcd_start, lcd_clear, seek_cell, lcd_forget_address, lcd_write
.export lcd_show_cursor, lcd_define, lcd_send_address, lcd_send_code
.exportzp lcd_glyph

; Instructions
CLEAR           = $01
ENTRY_MODE      = $04
  INCREMENT     = $02
DISPLAY         = $08
  DISPLAY_ON    = $04
  CURSOR_ON     = $02           ; an underline
FUNCTION        = $20
  EIGHT_BITS    = $10
  TWO_LINES     = $08
SET_CGRAM       = $40
SET_DDRAM       = $80

CLEAR_MS        = 2
FIRST_RESET_MS  = 5
GLYPH_ROWS      = 7             ; the eighth is the cursor's
GLYPH_DOTS      = %11111
CODES           = 128           ; that are ever sent
SECOND_LINE     = $40           ; in DDRAM

.zeropage
lcd_cell:       .res 1          ; where the controller's cursor is, or UNKNOWN_CELL
lcd_lines:      .res 1          ; the second half of the byte that is being sent
lcd_glyph:      .res 2

; A byte's entries in the two tables that lcd.inc describes.
.macro first_half value, lines
        .byte (value >> 1) & LCD_DATA | lines
.endmacro

.macro second_half value
        .byte ((value >> 1) ^ (value << 3)) & LCD_DATA | LCD_E
.endmacro

; Sets `seek` to the instruction that moves to a cell. Rows 2 and 3 are the second halves
; of the controller's two lines.
.macro find_seek cell
        row .set cell / COLUMNS
        seek .set SET_DDRAM + (row & 1) * SECOND_LINE + row / 2 * COLUMNS + cell .mod COLUMNS
.endmacro

.segment "TABLES"

code_firsts:
    .repeat CODES, code
        plain .set code >= ' ' && code < '~' && code <> '\' && code <> '`'
        first_half code, LCD_RS | plain * PLAIN
    .endrepeat
code_seconds:
    .repeat CODES, code
        second_half code
    .endrepeat

seek_firsts:
    .repeat CELLS, cell
        find_seek cell
        first_half seek, SPARE_PB7
    .endrepeat
seek_seconds:
    .repeat CELLS, cell
        find_seek cell
        second_half seek
    .endrepeat

.code

; Initialises the controller by instruction, which works from any state, even
; half way through a byte.
; Clobbers: A
.proc lcd_start
        lda #CLEAR_MS                   ; Break may have come during a clear
        jsr delay_ms
        jsr @eight_bits
        jsr @eight_bits
        jsr @eight_bits
        lda #FUNCTION >> 1
        jsr send_half
        jsr delay_50us
        lda #FUNCTION | TWO_LINES
        jsr instruct
        lda #ENTRY_MODE | INCREMENT
        jmp instruct

@eight_bits:
        lda #(FUNCTION | EIGHT_BITS) >> 1
        jsr send_half
        lda #FIRST_RESET_MS
        jmp delay_ms
.endproc

; Blanks the display, and moves its cursor to the top left.
; Clobbers: A
.proc lcd_clear
        lda #CLEAR
        jsr instruct
        lda #0
        sta lcd_cell
        lda #CLEAR_MS
        jmp delay_ms
.endproc

; Shows or hides the cursor.
; In:  Z clear to show the cursor, set to hide it
; Clobbers: A
.proc lcd_show_cursor
        beq @hide
        lda #DISPLAY | DISPLAY_ON | CURSOR_ON
        bne instruct
@hide:  lda #DISPLAY | DISPLAY_ON
        bne instruct
.endproc

; Defines a soft character. The next write needs a seek_cell first.
; In:  A = its number, from 0 to 7; lcd_glyph points to its seven rows
; Clobbers: A, Y
.proc lcd_define
        asl
        asl
        asl
        ora #SET_CGRAM
        jsr instruct
        ldy #0
@row:   lda (lcd_glyph),y
        and #GLYPH_DOTS
        jsr lcd_write
        iny
        cpy #GLYPH_ROWS
        bne @row
        lda #0
        jsr lcd_write
        ; falls through
.endproc

; Makes the next seek_cell send its address, whatever it is.
; Clobbers: A
.proc lcd_forget_address
        lda #UNKNOWN_CELL
        sta lcd_cell
        rts
.endproc

; Puts the cursor in cell X, unless it is there already.
; Clobbers: A
.proc seek_cell
        cpx lcd_cell
        bne @move
        rts
@move:  jsr lcd_send_address
        jmp wait
.endproc

; In:  A = an instruction
; Clobbers: A
.proc instruct
        pha
        lsr
        jsr send_half
        pla
        asl
        asl
        asl
        jsr send_half
        ; falls through
.endproc

; Spends 42 cycles after a byte, which is enough for any routine here to follow.
.proc wait
        jsr pause
        jsr pause
        jsr pause
        ; falls through
.endproc

.proc pause
        rts
.endproc

; Writes a character code at the cursor, which moves on.
; In:  A = the code, below 128
; Clobbers: A
.proc lcd_write
        sta lcd_lines
        tya
        pha
        ldy lcd_lines
        lda code_firsts,y
        ora #PLAIN
        jsr lcd_send_code
        inc lcd_cell
        ldy lcd_cell
        lda cell_columns,y
        bne :+
        jsr lcd_forget_address          ; the next address is not in the next row
:       pla
        tay
        jsr pause
        jsr pause
        rts
.endproc

; Puts the cursor in cell X, and does not wait. With the JSR, at least 31 cycles pass before
; its first strobe, and 9 after its last.
; Clobbers: A
.proc lcd_send_address
        lda seek_firsts,x
        send_to_lcd {seek_seconds,x}
        stx lcd_cell
        rts
.endproc

; Sends a character code, and neither waits nor moves lcd_cell. With the JSR, at least 41
; cycles pass before its first strobe, and 6 after its last. Both halves are made ready while
; the controller may still be busy, so that the strobes come close together.
; In:  Y = the code, A = its entry in code_firsts, with PLAIN set
; Clobbers: A, Y
.proc lcd_send_code
        set_lines
        eor code_seconds,y
        sta lcd_lines
        eor code_seconds,y
        spend 2
        tay
        ora #LCD_E
        sta VIA_PORT_B
        sty VIA_PORT_B
        lda lcd_lines
        strobe
        rts
.endproc

; Sends half of an instruction.
; In:  A has its bits where they lie in LCD_DATA
; Clobbers: A
.proc send_half
        and #LCD_DATA
        ora #SPARE_PB7
        set_lines
        ora #LCD_E
        strobe
        rts
.endproc
