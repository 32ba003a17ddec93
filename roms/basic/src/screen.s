; The statements and functions that drive the screen, all of which are VDU codes or OS calls.
; The tools ROM has MODE, CLG and POINT.

.include "basic.inc"

.import at_comma, at_end, byte_result, comma_integer, end_statement
.import expect_no_arguments, integer_expr, last_comma_integer, last_integer
.import reset_count
.export fn_pos, fn_vpos, send_with_byte, stmt_cls, stmt_colour, stmt_draw
.export stmt_gcol, stmt_move, stmt_plot, stmt_vdu

VDU_CLS         = 12
VDU_COLOUR      = 17
VDU_GCOL        = 18
VDU_PLOT        = 25

PLOT_MOVE       = 4
PLOT_DRAW       = 5

.code

; VDU byte, word; ...
.proc stmt_vdu
        inc pos
@item:  jsr at_end
        beq done
        dec pos
        jsr integer_expr
        lda acc
        jsr OSWRCH
        jsr at_comma
        beq stmt_vdu
        cmp #';'
        bne @item
        lda acc+1
        jsr OSWRCH
        jmp stmt_vdu
.endproc

; CLS
.proc stmt_cls
        jsr expect_no_arguments
        jsr reset_count
        lda #VDU_CLS
        ; falls through
.endproc

.proc send_last
        jsr OSWRCH
        ; falls through
.endproc

.proc done
        jmp end_statement
.endproc

; COLOUR colour
.proc stmt_colour
        jsr last_integer
        lda #VDU_COLOUR
        ; falls through
.endproc

.proc send_last_pair
        jsr send_with_byte
        jmp end_statement
.endproc

; GCOL action, colour
.proc stmt_gcol
        jsr integer_expr
        lda acc
        pha
        jsr last_comma_integer
        lda #VDU_GCOL
        jsr OSWRCH
        pla
        jmp send_last_pair
.endproc

; MOVE x, y
.proc stmt_move
        lda #PLOT_MOVE
        bne :+                          ; always
.endproc

; DRAW x, y
.proc stmt_draw
        lda #PLOT_DRAW
:       pha
        jsr integer_expr
        jmp plot
.endproc

; PLOT action, x, y
.proc stmt_plot
        jsr integer_expr
        lda acc
        pha
        jsr comma_integer
        ; falls through
.endproc

.proc plot
        push_word acc
        jsr last_comma_integer
        pull_word ptr
        lda #VDU_PLOT
        jsr OSWRCH
        pla
        jsr OSWRCH
        lda ptr
        jsr OSWRCH
        lda ptr+1
        jsr send_with_byte
        lda acc+1
        jmp send_last
.endproc

; Sends A, and then acc's low byte.
; Clobbers: A
.proc send_with_byte
        jsr OSWRCH
        lda acc
        jmp OSWRCH
.endproc

; POS
.proc fn_pos
        lda #BYTE_CURSOR
        jsr OSBYTE
        txa
        jmp byte_result
.endproc

; VPOS
.proc fn_vpos
        lda #BYTE_CURSOR
        jsr OSBYTE
        tya
        jmp byte_result
.endproc
