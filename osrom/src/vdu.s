; The VDU driver: control codes and their parameters, and the cursor.

.include "os.inc"
.include "hardware.inc"
.include "hostcard.inc"
.include "lcd.inc"
.include "macros.inc"
.include "screen.inc"
.include "variables.inc"

.import start_screen, clear_screen, scroll_up, scroll_down, put_cell, split_cell
.import define_character, soft_copy, lcd_show_cursor, lcd_send_address, no_action
.import hide_edit_cursors, show_edit_cursors, edit_scrolled_up, edit_scrolled_down
.import edit_cell, count_line, start_page, cell_columns
.importzp lcd_glyph

.export start_vdu, vdu_write, parameters_wanted, abandon_parameters, cursor_visible
.export write_control
.export read_vdu_status, read_cursor, read_screen, read_vdu_variables, wrap_cursor
.exportzp cursor, vdu_status, lcd_frozen, vdu_wanted

MOST_PARAMETERS = 9
SCREEN_MODE     = 5             ; the BBC Micro's, for 20 columns

; OSBYTE 160's variables. The rest, the window's left and top edges among them, are 0.
WINDOW_BOTTOM   = 9
WINDOW_RIGHT    = 10
CURSOR_COLUMN   = 24
CURSOR_ROW      = 25
CURRENT_MODE    = 85

; VDU 23
SET_CRTC        = 0
SET_CURSOR      = 1
CRTC_CURSOR     = 10            ; the 6845's register, and its field that hides the cursor
CRTC_BLINK      = %01100000
CRTC_NO_CURSOR  = %00100000

.zeropage
cursor:         .res 1          ; a cell
vdu_status:     .res 1
vdu_wanted:     .res 1          ; minus the number of parameters still to come
lcd_frozen:     .res 1          ; not zero while output is to reach only the transcript

.bss
cursor_visible: .res 1          ; 0 if a program has hidden it
pending_code:   .res 1
parameters:     .res MOST_PARAMETERS    ; the last is always at the end
parameters_end:

; Each control code, how many parameters it takes, and its routine, which gets the last
; of them in A.
.macro codes each
        each 0,  0, no_action
        each 1,  1, no_action           ; to the printer
        each 2,  0, no_action           ; printer on and off
        each 3,  0, no_action
        each 4,  0, no_action           ; text at the text or graphics cursor
        each 5,  0, no_action
        each 6,  0, no_action           ; vdu_write enables the screen
        each 7,  0, no_action           ; bell
        each 8,  0, cursor_left
        each 9,  0, cursor_right
        each 10, 0, cursor_down
        each 11, 0, cursor_up
        each 12, 0, clear
        each 13, 0, carriage_return
        each 14, 0, paged_mode_on
        each 15, 0, paged_mode_off
        each 16, 0, no_action           ; CLG
        each 17, 1, no_action           ; COLOUR
        each 18, 2, no_action           ; GCOL
        each 19, 5, no_action           ; palette
        each 20, 0, no_action           ; default colours
        each 21, 0, disable
        each 22, 1, change_mode
        each 23, 9, miscellaneous
        each 24, 8, no_action           ; graphics window
        each 25, 5, no_action           ; PLOT
        each 26, 0, no_action           ; default windows
        each 27, 0, no_action
        each 28, 4, no_action           ; text window
        each 29, 4, no_action           ; graphics origin
        each 30, 0, home
        each 31, 2, tab
.endmacro

.macro code_wants number, count, routine
        .assert * - codes_want = number, error, "control code out of order"
        .byte <-count
.endmacro

.macro code_low number, count, routine
        .lobytes routine - 1
.endmacro

.macro code_high number, count, routine
        .hibytes routine - 1
.endmacro

.rodata
codes_want:     codes code_wants
codes_low:      codes code_low
codes_high:     codes code_high

.code

; Starts the screen, after a reset.
; Clobbers: A, X, Y
.proc start_vdu
        jsr start_screen
        ; falls through
.endproc

; Clobbers: A
.proc show_cursor
        lda #1
        ; falls through
.endproc

; In:  A and Z = 0 to hide the cursor, or anything else to show it
.proc set_cursor
        sta cursor_visible
        jmp lcd_show_cursor
.endproc

; Tests whether the next byte for OSWRCH will be taken as a control code's parameter.
; Out: Z clear if it will
; Clobbers: X
.proc parameters_wanted
        ldx vdu_wanted
        if_stock @test
        ldx var_vdu_queue
        beq @test
        pha
        lda var_streams
        and #STREAM_NO_VDU
        beq :+
        ldx #0
:       pla
@test:  cpx #0
        rts
.endproc

; Forgets a control code whose parameters have not all come.
; Clobbers: X
.proc abandon_parameters
        ldx #0
        beq set_wanted
.endproc

; Takes the next byte of the VDU stream, in A.
; Clobbers: A, X, Y
.proc vdu_write
        if_stock :+
        ldx var_vdu_queue               ; a program may have changed it
        stx vdu_wanted
:       ldx vdu_wanted
        bne take_parameter
        cmp #' '
        bcs act

        sta pending_code
        tax
        lda codes_want,x
        beq act_on_code
        tax
        ; falls through
.endproc

; In:  X = the new value of vdu_wanted
.proc set_wanted
        stx vdu_wanted
        if_stock @done
        stx var_vdu_queue
@done:  rts
.endproc

; In:  A = the parameter, X = vdu_wanted
.proc take_parameter
        cpx #<-MOST_PARAMETERS
        bcc :+
        sta parameters_end - 256,x
:       inx
        bne set_wanted
        jsr set_wanted
        ; falls through
.endproc

; Acts on pending_code. VDU 6 is the one that a disabled screen obeys.
.proc act_on_code
        lda pending_code
        cmp #ENABLE_CODE
        bne act
        asl vdu_status
        .assert VDU_DISABLED = $80, error
        lsr vdu_status
        ; falls through
.endproc

; Acts on a character, or on a control code whose parameters have all come.
.proc act
        bit vdu_status
        .assert VDU_EDITING = $40, error
        bmi @done
        sta CARD_VDU
        ldx lcd_frozen
        bne @done
        bvs @editing
        jsr perform
        ldx cursor
        cpx lcd_cell
        beq @done
        jmp lcd_send_address            ; the way back to the caller is long enough a wait

@editing:
        pha
        jsr hide_edit_cursors
        pla
        jsr perform
        jmp show_edit_cursors
@done:  rts
.endproc

; Does what vdu_write would with the control code in A and X, for a screen in no special state.
; Clobbers: A, X, Y
.proc write_control
        ldy codes_want,x
        bne vdu_write
        sta pending_code
        sta CARD_VDU
        jsr perform_code
        ldx cursor
        jmp lcd_send_address
.endproc

; Does to the screen what the character or code in A asks. This and the routines
; for the codes, below, clobber A, X and Y, and leave the LCD's cursor to act.
.proc perform
        cmp #DEL
        beq delete
        cmp #' '
        bcs write_at_cursor
        tax
        ; falls through
.endproc

; In:  X = a control code
.proc perform_code
        lda #UNKNOWN_CELL               ; a program may have driven the LCD itself
        sta lcd_cell
        lda codes_high,x
        pha
        lda codes_low,x
        pha
        lda parameters_end-1
        rts
.endproc

; VDU 127
.proc delete
        jsr cursor_left
        lda #' '
        ldx cursor
        jmp put_cell
.endproc

; In:  A = a character
.proc write_at_cursor
        ldx cursor
        jsr put_cell
        ; falls through
.endproc

; VDU 9
.proc cursor_right
        inc cursor
        ldx cursor
        lda cell_columns,x
        beq wrap_cursor
        rts
.endproc

; Brings the cursor, which has run off the end of its row, to the start of the next.
; Clobbers: A, X, Y
.proc wrap_cursor
        lda cursor
        sec
        sbc #COLUMNS
        sta cursor
        ; falls through
.endproc

; VDU 10
.proc cursor_down
        jsr count_line
        lda cursor
        cmp #LAST_ROW
        bcs @scroll
        adc #COLUMNS
        sta cursor
        rts
@scroll:
        jsr edit_scrolled_up
        jmp scroll_up
.endproc

; VDU 8
.proc cursor_left
        dec cursor
        bmi @wrap
        rts
@wrap:  lda #COLUMNS - 1
        sta cursor
        ; falls through
.endproc

; VDU 11
.proc cursor_up
        lda cursor
        sec
        sbc #COLUMNS
        bcc @scroll
        sta cursor
        rts
@scroll:
        jsr edit_scrolled_down
        jmp scroll_down
.endproc

; VDU 13, which ends copy editing too
.proc carriage_return
        lda cursor
        tax
        sec
        sbc cell_columns,x
        sta cursor
        lda #<~VDU_EDITING
        bne keep_status
.endproc

; VDU 31. A place that is off the screen is ignored.
.proc tab
        tay
        cpy #ROWS
        bcs @done
        lda parameters_end-2
        cmp #COLUMNS
        bcs @done
        adc row_starts,y
        sta cursor
@done:  rts
.endproc

; VDU 22. BBC Micro programs count on it to restore the cursor and end paged mode.
.proc change_mode
        if_stock clear
        jsr show_cursor
        jsr paged_mode_off
        ; falls through
.endproc

; VDU 12
.proc clear
        jsr clear_screen
        jsr start_page
        ; falls through
.endproc

; VDU 30
.proc home
        lda #0
        sta cursor
        rts
.endproc

; VDU 21
.proc disable
        lda #VDU_DISABLED
        bne add_status
.endproc

; VDU 14
.proc paged_mode_on
        jsr start_page
        lda #VDU_PAGED
        ; falls through
.endproc

; In:  A = bits to set in vdu_status
.proc add_status
        ora vdu_status
        sta vdu_status
        rts
.endproc

; VDU 15
.proc paged_mode_off
        lda #<~VDU_PAGED
        ; falls through
.endproc

; In:  A = the bits of vdu_status to keep
.proc keep_status
        and vdu_status
        sta vdu_status
        rts
.endproc

; VDU 23
.proc miscellaneous
        lda parameters
        cmp #' '
        bcs @define
        cmp #SET_CURSOR
        beq @cursor
        cmp #SET_CRTC
        bne @done

        if_stock @done                  ; the older way: VDU 23;8202;0;0;0;
        lda parameters+1
        cmp #CRTC_CURSOR
        bne @done
        lda parameters+2
        and #CRTC_BLINK
        eor #CRTC_NO_CURSOR
        jmp set_cursor
@done:  rts

@cursor:
        lda parameters+1
        jmp set_cursor

@define:
        ldx #<(parameters + 1)
        stx lcd_glyph
        ldx #>(parameters + 1)
        stx lcd_glyph+1
        jmp define_character
.endproc

; OSBYTE 117
.proc read_vdu_status
        ldx vdu_status
        rts
.endproc

; OSBYTE 134
.proc read_cursor
        lda cursor
        jmp split_cell
.endproc

; OSBYTE 135. During copy editing it reads at the editing cursor.
.proc read_screen
        ldy cursor
        bit vdu_status
        bvc :+
        ldy edit_cell
:       ldx soft_copy,y
        ldy #SCREEN_MODE
        rts
.endproc

; OSBYTE 160
; In:  X = the number of one of a BBC Micro's VDU variables
; Out: X = its value, Y = that of the next
.proc read_vdu_variables
        if_stock @done
        txa
        jsr vdu_variable
        pha
        ldx os_call_x
        inx
        txa
        jsr vdu_variable
        tay
        pla
        tax
@done:  rts
.endproc

; In:  A = a VDU variable's number
; Out: A = its value
; Clobbers: X, Y
.proc vdu_variable
        pha
        jsr read_cursor
        pla
        cmp #CURSOR_COLUMN
        beq @x
        cmp #CURSOR_ROW
        beq @y
        ldx #ROWS - 1
        cmp #WINDOW_BOTTOM
        beq @x
        ldx #COLUMNS - 1
        cmp #WINDOW_RIGHT
        beq @x
        ldx #SCREEN_MODE
        cmp #CURRENT_MODE
        beq @x
        ldx #0
@x:     txa
        rts
@y:     tya
        rts
.endproc

.rodata
row_starts:
    .repeat ROWS, row
        .byte row * COLUMNS
    .endrepeat
