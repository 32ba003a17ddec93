; DIM. Programs reserve blocks of bytes in their loops, but seldom make arrays there, so the
; tools ROM does that.

.include "basic.inc"

.import advance, allocate, at_comma, end_statement, find_variable, lvalue
.import place_expr, raise_error, run_job, store, to_integer, word_result
.export size_expr, stmt_dim

.code

; DIM name(bound, ...), or DIM place size; and more after commas.
.proc stmt_dim
        jsr advance
        tax
        bmi err_bad_dim
        cmp #'@'
        bcc err_bad_dim
        sty ptr
        jsr find_variable
        ldy ptr
        sty pos
        cmp #KIND_UNKNOWN
        bne @exists
        lda kind
        and #KIND_ARRAY
        beq @block
        ldy #TOKEN_DIM
        jsr run_job
        jmp @next
@exists:
        and #KIND_ARRAY
        bne err_bad_dim

@block: dec pos
        jsr lvalue
        bcc err_bad_dim
        bit kind
        bmi err_bad_dim
        dec pos
        jsr size_expr
        jsr allocate
        bcs @full
        ldx ptr
        ldy ptr+1
        jsr word_result
        jsr store
@next:  jsr at_comma
        beq stmt_dim
        jmp end_statement
@full:  fail ERR_DIM_SPACE
.endproc

.proc err_bad_dim
        fail ERR_BAD_DIM
.endproc

; Reads a bound.
; Out: one more than it, in acc and in A (low) and X
; Clobbers: anything but the place, since it may call a function
.proc size_expr
        jsr place_expr
        jsr to_integer
        ldx #<-4
@increment:
        inc acc+4,x
        bne :+
        inx
        bne @increment
:       lda acc+2
        ora acc+3
        bne err_bad_dim
        lda acc
        ldx acc+1
        rts
.endproc
