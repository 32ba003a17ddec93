; The arguments of the editing commands: up to two line numbers, with a comma
; between. The tokeniser has encoded them.

.include "editor.inc"

.import decode_number, err_silly, next_char
.export get_next_number, read_range, read_start_and_step, restart_numbers
.export step_number

DEFAULT_START   = 10
DEFAULT_STEP    = 10

.code

; Reads [first][,[second]] to the end of the command. One that is left out keeps its
; value.
; In:  pos is on the command's token
; Out: first, second and given
; Clobbers: A, X, Y, temp
.proc read_range
        copy_word txt, line
        ldy pos
        lda #0
        sta given
        tax
        lda #GIVEN_FIRST
        jsr read_number
        cmp #','
        bne @end
        lda #GIVEN_COMMA
        jsr note
        ldx #second - first
        lda #GIVEN_SECOND
        jsr read_number
@end:   sty pos
        far_jmp expect_end
.endproc

; Reads the line number after Y, if there is one.
; In:  X = where it goes, from `first`; A = its flag
; Out: A = the next character, and Y is on it
.proc read_number
        sta temp
        jsr next_char
        cmp #TOKEN_LINE_NUMBER
        bne @done
        jsr decode_number
        lda number
        sta first,x
        lda number+1
        sta first+1,x
        lda temp
        jsr note
        jmp next_char
@done:  rts
.endproc

; Adds the flag in A to `given`.
; Preserves X and Y.
.proc note
        ora given
        sta given
        rts
.endproc

; Reads the arguments of AUTO or RENUMBER. A step must be 1 to 255.
; In:  pos is on the command's token
; Out: next_number and step
; Clobbers: A, X, Y, temp
.proc read_start_and_step
        lda #DEFAULT_START
        sta first
        lda #DEFAULT_STEP
        sta second
        lda #0
        sta first+1
        sta second+1
        jsr read_range
        lda second+1
        bne @silly
        lda second
        beq @silly
        sta step
        jmp restart_numbers
@silly: jmp err_silly
.endproc

; Sets next_number back to the start that was read.
; Clobbers: A
.proc restart_numbers
        copy_word first, next_number
        rts
.endproc

; Adds the step to next_number.
; Out: N set if that is too big for a line number
; Clobbers: A
.proc step_number
        lda next_number
        clc
        adc step
        sta next_number
        lda next_number+1
        adc #0
        sta next_number+1
        rts
.endproc

; Copies next_number to `number`.
; Clobbers: A
.proc get_next_number
        copy_word next_number, number
        rts
.endproc
