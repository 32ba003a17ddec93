; The short cut for a$ = a$ + more$, by which most long strings are built.

.include "basic.inc"

.import copy_string, end_statement, err_syntax, join_strings, put_in_variable
.import string_expr
.export append_to_variable, may_append

; A string shorter than this is quicker to copy than to leave where it is.
SHORT_STRING    = 8

; In the 6502's stack, during may_append.
VARIABLE        = STACK + 3

.code

; Says whether the operand of type A, which the + at pos follows, is the text of the variable
; that is being assigned, and nothing in the rest of the statement can change it.
; In:  the variable's address on the 6502's stack, above the return address
; Out: C set if so; otherwise A and Y are kept
; Clobbers: X, ptr
.proc may_append
        tax
        bne @no
        tsx
        lda VARIABLE,x
        sta ptr
        lda VARIABLE + 1,x
        sta ptr+1
        ldy #STRING_LENGTH
        lda (ptr),y
        cmp str_len
        bne @other
        cmp #SHORT_STRING
        bcc @other
        ldy #STRING_ADDRESS
        lda (ptr),y
        cmp str_ptr
        bne @other
        iny
        lda (ptr),y
        cmp str_ptr+1
        bne @other
        ldy pos
        ldx #':'                        ; what ends the statement; 0 between quotes
@next:  iny
        beq @other
        lda (txt),y
        bmi @token
        cmp #':'
        beq @colon
        cmp #QUOTE + 1
        bcs @next
        cmp #QUOTE
        beq @quote
        cmp #CR
        bne @next
        rts
@colon: txa
        beq @next
        rts
@quote: txa
        eor #':'
        tax
        bcs @next                       ; always
@token: cmp #TOKEN_FN
        beq @other
        cmp #TOKEN_EVAL
        beq @other
        cmp #TOKEN_USR
        bne @next
@other: lda #STRING
        ldy #OP_ADD
@no:    clc
        rts
.endproc

; Ends a$ = a$ + more$. The old text is not moved if the variable has room for the new.
; In:  the variable's address on the 6502's stack; pos on the +
; Clobbers: anything, since it reads an expression
.proc append_to_variable
        jsr string_expr
        cpy #CLASS_END
        bne @syntax
        pull_word num_ptr
        ldy #STRING_ADDRESS
        lda (num_ptr),y
        sta held_ptr
        iny
        lda (num_ptr),y
        sta held_ptr+1
        ldy #STRING_LENGTH
        lda (num_ptr),y
        sta held_len
        clc
        adc str_len
        bcs @join
        ldy #STRING_CAPACITY
        cmp (num_ptr),y
        beq :+
        bcs @join
:       ldy #STRING_LENGTH
        sta (num_ptr),y
        lda held_ptr
        clc
        adc held_len
        sta ptr
        lda held_ptr+1
        adc #0
        sta ptr+1
        jsr copy_string
        jmp end_statement
@join:  jsr join_strings
        jsr put_in_variable
        jmp end_statement
@syntax:
        jmp err_syntax
.endproc
