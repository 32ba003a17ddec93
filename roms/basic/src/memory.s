; Reading the pseudo-variables that divide up memory. The tools ROM sets them.

.include "basic.inc"

.import end_statement, err_no_such_variable, reset_routines, word_result
.export fn_himem, fn_lomem, fn_page, fn_top, leave_routines, word_at

.code

; Ends a statement that has made the BASIC stack's contents meaningless, so that the routines
; that own them can no longer return.
.proc leave_routines
        ldx #STACK_EMPTY
        txs
        jsr reset_routines
        jmp end_statement
.endproc

; TOP, which is tokenised as TO and P.
.proc fn_top
        ldy pos
        lda (txt),y
        cmp #'P'
        beq :+
        jmp err_no_such_variable
:       inc pos
        ldx #top
        bne word_at                     ; always
.endproc

; PAGE
.proc fn_page
        ldx #0
        ldy page
        jmp word_result
.endproc

; LOMEM
.proc fn_lomem
        ldx #lomem
        beq word_at                     ; always
.endproc

; HIMEM
.proc fn_himem
        ldx #himem
        ; falls through
.endproc

; Makes an integer result of the word at zero-page address X.
; Clobbers: A, X, Y, acc
.proc word_at
        ldy 1,x
        lda 0,x
        tax
        jmp word_result
.endproc
