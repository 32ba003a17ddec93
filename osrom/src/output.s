; OSWRCH: one character to the serial port, the screen and the *SPOOL file.

.include "os.inc"
.include "hardware.inc"
.include "hostcard.inc"
.include "lcd.inc"
.include "macros.inc"
.include "variables.inc"

.import vdu_write, write_control, write_spool, write_serial
.import cell_columns, soft_copy, lcd_send_address, wrap_cursor
.importzp cursor, vdu_status, vdu_wanted, lcd_frozen

.export write_character, vdu_entry

.code

; Each call starts by stacking the flags, the character and X, so that an interrupt handler
; may print too.
; Out: X = the character, with N set by it
.macro save_registers
        php
        pha
        txa
        pha
        tsx
        lda STACK+2,x
        tax
.endmacro

; Stacks Y too, for anything but the quickest way. Clobbers A.
.macro save_y
        cld
        tya
        pha
.endmacro

.macro restore_and_return
        pla
        tax
        pla
        plp
        rts
.endmacro

; VDUCHR: OSWRCH to the screen, whatever OSBYTE 3 says.
; Preserves A, X and Y.
.proc vdu_entry
        save_registers
        ; falls through
.endproc

; In:  X = the character
.proc screen_only
        save_y
        txa
        jsr vdu_write
        ; falls through
.endproc

; Undoes save_y and save_registers, and returns to the caller.
.proc written
        pla
        tay
        restore_and_return
.endproc

; Sends the character in X wherever OSBYTE 3 and *SPOOL say.
.proc to_streams
        lda var_streams
        ora var_spool_handle
        beq screen_only
        if_stock screen_only
        save_y
        lda var_streams
        and #STREAM_SERIAL
        beq @screen
        jsr stacked_character
        jsr write_serial
@screen:
        lda var_streams
        and #STREAM_NO_VDU
        bne @spool
        jsr stacked_character
        jsr vdu_write
@spool: lda var_streams
        and #STREAM_NO_SPOOL
        bne written
        jsr stacked_character
        jsr write_spool
        jmp written
.endproc

; Out: A = the character that save_registers saved
; Clobbers: X
.proc stacked_character
        character = STACK + 5           ; above the return address, Y and X

        tsx
        lda character,x
        rts
.endproc

; The way out of write_character for what is not a plain character.
; In:  X = the character
.proc not_plain
        cpx #' '
        bcs screen_only
        save_y
        txa
        jsr write_control
        jmp written
.endproc

; OSWRCH. Most characters are plain ones, for a screen in no special state, and belong where
; the LCD's own cursor is. For those it goes straight to write_plain.
; Preserves A, X and Y.
.proc write_character
        save_registers
        bmi to_streams
        lda cursor
        eor lcd_cell
        ora var_streams
        ora var_spool_handle
        ora var_vdu_queue
        ora vdu_wanted
        ora vdu_status
        ora lcd_frozen
        bne to_streams
        lda code_firsts,x
        bpl not_plain
        ; falls through
.endproc

; Does what vdu_write would with the plain character in X. It is sent first, so that the rest
; is done while the LCD is busy.
; In:  A = its entry in code_firsts
.proc write_plain
        send_to_lcd {code_seconds,x}
        txa
        sta CARD_VDU
        ldx cursor
        sta soft_copy,x
        inx
        stx cursor
        stx lcd_cell
        lda cell_columns,x
        beq @wrap
        restore_and_return
@wrap:  save_y
        jsr wrap_cursor
        ldx cursor
        jsr lcd_send_address
        jmp written
.endproc
