; PRINT# and INPUT#.
;
; A record is its type, a string's length, and then the bytes of the value as a
; variable holds them, from last to first. They pass through BUFFER.

.include "basic.inc"

.import at_comma, buffer_result, channel, end_statement, err_syntax
.import err_type_mismatch, expression, hand_over_statement, load, lvalue, store
.import string_to_buffer
.export print_to_file, stmt_input

.code

; Makes BUFFER the place of a number of type A.
; Out: X = its size
; Preserves A.
.proc number_in_buffer
        ldx #<BUFFER
        stx num_ptr
        ldx #>BUFFER
        stx num_ptr+1
        ldx #KIND_INTEGER
        cmp #SIGN_BIT
        bcc :+
        ldx #KIND_REAL
:       stx kind
        rts
.endproc

; PRINT#.
; In:  pos on the #
.proc print_to_file
        jsr channel
@item:  pha
        jsr at_comma
        bne end_of_records
        jsr expression
        sta next_op
        tax
        beq @string
        jsr number_in_buffer
        stx str_len
        jsr store
        jmp :+
@string:
        jsr string_to_buffer
:       pla
        tay
        lda next_op
        jsr OSBPUT
        ldx str_len
        lda next_op
        bne @bytes
        txa
@put:   jsr OSBPUT
@bytes: lda BUFFER-1,x
        dex
        cpx #$FF
        bne @put
        tya
        jmp @item
.endproc

; Ends PRINT# or INPUT#, whose channel is on the 6502's stack.
.proc end_of_records
        pla
        jmp end_statement
.endproc

; INPUT#. The tools ROM has the other forms of INPUT.
.proc stmt_input
        next_char
        cmp #'#'
        beq :+
        ldy #TOKEN_INPUT
        jmp hand_over_statement
:       sty pos
        jsr channel
@item:  pha
        jsr at_comma
        bne end_of_records
        jsr lvalue
        bcc @syntax
        pla
        pha
        tay
        push_place
        jsr OSBGET
        tax
        beq @string
        bit kind
        bmi @mismatch
        jsr number_in_buffer
        jsr get_bytes
        jsr load
        bne @store                      ; always
@string:
        bit kind
        bpl @mismatch
        jsr OSBGET
        tax
        jsr buffer_result
        jsr get_bytes
        txa                             ; STRING
@store: pull_place
        jsr store
        pla
        jmp @item
@mismatch:
        jmp err_type_mismatch
@syntax:
        jmp err_syntax
.endproc

; Reads X bytes from channel Y into BUFFER, from last to first.
; Out: X = 0
.proc get_bytes
        txa
        beq @done
@byte:  jsr OSBGET
        sta BUFFER-1,x
        dex
        bne @byte
@done:  rts
.endproc
