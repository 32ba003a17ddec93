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
.exportzp writer_x

.zeropage
writer_x:       .res 1          ; the caller's X

.code

; Each call starts like this, and leaves the character in X.
.macro save_x_and_flags
        php
        stx writer_x
        tax
.endmacro

; Adds the character, the caller's X and Y to the stack, for anything but the quickest way.
; In:  A = the character
; Out: the same
.macro stack_registers
        cld
        pha
        tax
        lda writer_x
        pha
        tya
        pha
        txa
.endmacro

; VDUCHR: OSWRCH to the screen, whatever OSBYTE 3 says.
; Preserves A, X and Y.
.proc vdu_entry
        save_x_and_flags
        ; falls through
.endproc

; In:  X = the character
.proc screen_only
        txa
        stack_registers
        jsr vdu_write
        ; falls through
.endproc

; Undoes stack_registers, and returns to the caller.
.proc written
        pla
        tay
        pla
        tax
        pla
        plp
        rts
.endproc

; Sends the character in X wherever OSBYTE 3 and *SPOOL say.
.proc to_streams
        lda var_streams
        ora var_spool_handle
        beq screen_only
        if_stock screen_only
        txa
        stack_registers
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

; Out: A = the character that stack_registers saved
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
        txa
        stack_registers
        jsr write_control
        jmp written
.endproc

; OSWRCH. Most characters are plain ones, for a screen in no special state, and belong where
; the LCD's own cursor is. For those it goes straight to write_plain.
; Preserves A, X and Y.
.proc write_character
        save_x_and_flags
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
        lda soft_copy-1,x
        ldx writer_x
        plp
        rts
@wrap:  lda soft_copy-1,x
        stack_registers
        jsr wrap_cursor
        ldx cursor
        jsr lcd_send_address
        jmp written
.endproc
