; The statements and functions for files that programs use in loops. The tools ROM has the rest.

.include "basic.inc"

.import byte_result, end_statement, fn_false, fn_true, integer_operand
.import last_comma_integer, peek, raise_error
.export channel, fn_bget, fn_eof, stmt_bput

.code

; Reads "# channel" from pos on.
; Out: A = Y = the channel
.proc channel
        jsr peek
        cmp #'#'
        bne @missing
        jsr integer_operand
        lda acc
        tay
        rts
@missing:
        fail ERR_MISSING_HASH
.endproc

; BPUT#channel, byte
.proc stmt_bput
        inc pos
        jsr channel
        pha
        jsr last_comma_integer
        pla
        tay
        lda acc
        jsr OSBPUT
        jmp end_statement
.endproc

; BGET#channel
.proc fn_bget
        jsr channel
        jsr OSBGET
        jmp byte_result
.endproc

; EOF#channel
.proc fn_eof
        jsr channel
        tax
        lda #BYTE_EOF
        jsr OSBYTE
        txa
        bne :+
        jmp fn_false
:       jmp fn_true
.endproc
