; The characters on the display. The soft copy holds them, and only a cell that
; changes is sent to the LCD.

.include "hardware.inc"
.include "lcd.inc"
.include "screen.inc"
.include "variables.inc"

.import lcd_start, lcd_clear, seek_cell, lcd_write, lcd_define
.import lcd_forget_address, lcd_send_address, lcd_send_code
.importzp lcd_glyph

.export start_screen, clear_screen, scroll_up, scroll_down, soft_copy
.export put_cell, draw_cell, split_cell, define_character, cell_columns

SOFT_COUNT      = 8
FIRST_STAND_IN  = 5             ; the soft characters that programs use last
GLYPH_SIZE      = 7
SCAN_STRIDE     = 4             ; cells compared between tests for the end

.segment "VIDEO"
soft_copy:      .res CELLS

.bss
; For each soft character from FIRST_STAND_IN: what it stands in for, or 0 once a
; program has redefined it
stand_ins:      .res SOFT_COUNT - FIRST_STAND_IN

.rodata

; The column of each cell, and of the one that would follow the last.
cell_columns:
    .repeat CELLS + 1, cell
        .byte cell .mod COLUMNS
    .endrepeat

blank:  .byte ' '                       ; in memory, to take as long to load as a cell

; What character ROM A00 lacks: backslash, pound and tilde
FIRST_MISSING   = '\'
missing:        .byte FIRST_MISSING, '`', '~'
missing_glyphs:
        .byte %00000, %10000, %01000, %00100, %00010, %00001, %00000
        .byte %00110, %01001, %01000, %11100, %01000, %01001, %10110
        .byte %00000, %00000, %01000, %10101, %00010, %00000, %00000
blank_glyph:
        .res GLYPH_SIZE, 0

glyph_offsets:
        .res FIRST_STAND_IN, blank_glyph - missing_glyphs
        .byte 0, GLYPH_SIZE, 2 * GLYPH_SIZE

.code

; Starts the LCD and defines the stand-ins. The other soft characters are blanked
; at power-on, and survive Break.
; Clobbers: A, X, Y
.proc start_screen
        jsr lcd_start
        ldx #SOFT_COUNT - 1
@next:  cpx #FIRST_STAND_IN
        bcc @other
        lda missing - FIRST_STAND_IN,x
        sta stand_ins - FIRST_STAND_IN,x
        bcs @define
@other: lda var_reset_type
        beq clear_screen
@define:
        clc
        lda glyph_offsets,x
        adc #<missing_glyphs
        sta lcd_glyph
        lda #0
        adc #>missing_glyphs
        sta lcd_glyph+1
        txa
        jsr lcd_define
        dex
        bpl @next
        ; falls through
.endproc

; Blanks every cell.
; Clobbers: A, X
.proc clear_screen
        lda #' '
        ldx #CELLS - 1
@next:  sta soft_copy,x
        dex
        bpl @next
        jmp lcd_clear
.endproc

; Redefines a soft character. If it was standing in for another, that goes back
; to the controller's own glyph.
; In:  A = any code that shows it; lcd_glyph points to its rows
; Clobbers: A, X, Y
.proc define_character
        and #SOFT_COUNT - 1
        tax
        jsr lcd_define
        cpx #FIRST_STAND_IN
        bcc @done
        lda stand_ins - FIRST_STAND_IN,x
        beq @done
        lda #0
        sta stand_ins - FIRST_STAND_IN,x
        tax
@cell:  jsr draw_cell
        inx
        cpx #CELLS
        bne @cell
@done:  rts
.endproc

; Gives each cell after X and before `end` the character that `source` names. Cells that
; change are sent in runs, and the work for each is done while the LCD is busy with the one
; before. Every way round takes the cycles that lcd.inc asks for, and hardly any more.
.macro update_cells source, end
        .local @scan, @soon, @run, @cell, @send, @other, @done
@scan:  inx
        lda source
        cmp soft_copy,x
        bne @soon
        .repeat ::SCAN_STRIDE - 1
        inx
        lda source
        cmp soft_copy,x
        bne @run
        .endrepeat
        cpx #end - 1
        bcc @scan
        bcs @done                       ; always

@other: tya
        jsr find_lcd_code
        tay
        lda code_firsts,y
        ora #PLAIN
        bmi @send                       ; always

@soon:  spend 8
@run:   cpx #end                        ; the scan may have overshot
        bcs @done
        jsr lcd_send_address
        spend 6
@cell:  lda source
        cmp soft_copy,x
        beq @scan
        sta soft_copy,x
        tay
        bmi @other
        lda code_firsts,y
        bpl @other
@send:  jsr lcd_send_code
        inx
        lda cell_columns,x
        bne @cell
        spend 8                         ; the next row needs a run of its own
        dex
        bpl @scan                       ; always
@done:
.endmacro

; Moves every row up, and blanks the last.
; Clobbers: A, X, Y
.proc scroll_up
        ldx #<-1
        update_cells {soft_copy + COLUMNS,x}, LAST_ROW
        ldx #LAST_ROW - 1
        update_cells blank, CELLS
        jmp lcd_forget_address
.endproc

; Moves every row down, and blanks the first.
; Clobbers: A, X
.proc scroll_down
        ldx #CELLS - 1
@next:  lda #' '
        cpx #COLUMNS
        bcc :+
        lda soft_copy - COLUMNS,x
:       cmp soft_copy,x
        beq :+
        jsr put_cell
:       dex
        bpl @next
        rts
.endproc

; Shows a character in a cell.
; In:  A = a character, X = a cell
; Clobbers: A
.proc put_cell
        sta soft_copy,x
        ; falls through
.endproc

; Sends cell X to the LCD.
; Clobbers: A
.proc draw_cell
        jsr seek_cell
        lda soft_copy,x
        cmp #FIRST_MISSING
        bcc @write
        jsr find_lcd_code
@write: jmp lcd_write
.endproc

; Finds the controller's code for a character.
; In:  A = the character
; Out: A = the code
.proc find_lcd_code
        .repeat ::SOFT_COUNT - ::FIRST_STAND_IN, i
        cmp stand_ins + i
        bne :+
        lda #FIRST_STAND_IN + i
:
        .endrepeat
        ora #0
        bpl :+
        and #SOFT_COUNT - 1
:       rts
.endproc

; Finds the column and row of a cell.
; In:  A = a cell
; Out: X = its column, Y = its row; C clear
; Clobbers: A
.proc split_cell
        ldy #$FF
        sec
@next:  tax
        iny
        sbc #COLUMNS
        bcs @next
        rts
.endproc
