; Calling machine code: CALL and USR.

.include "basic.inc"

.import advance, at_comma, distrust_text, end_statement, err_no_room
.import err_no_such_variable, expect_end, find_place, forget_text, integer_argument
.import integer_expr, settle_string
.export fn_usr, stmt_call

.code

; CALL address[, place, ...]
; BUFFER gets the number of parameters, then the address and kind of each.
.proc stmt_call
        jsr integer_expr
        push_word acc
        lda #0
        sta BUFFER
@parameter:
        pha
        jsr distrust_text               ; many parameters would reach the table of sites
        jsr at_comma
        bne @call
        jsr advance
        jsr find_place
        bcc @missing
        pla
        tax
        lda num_ptr
        sta BUFFER+1,x
        lda num_ptr+1
        sta BUFFER+2,x
        lda kind
        sta BUFFER+3,x
        inc BUFFER
        txa
        adc #3 - 1                      ; C is set
        bcc @parameter
        jmp err_no_room
@call:  jsr expect_end
        pla
        pull_word acc
        jsr call_code
        cld
        jmp end_statement
@missing:
        jmp err_no_such_variable
.endproc

; USR address
.proc fn_usr
        jsr integer_argument
        jsr settle_string
        jsr call_code
        php
        cld
        sta acc
        stx acc+1
        sty acc+2
        pla
        sta acc+3
        lda #INTEGER
        rts
.endproc

; Jumps to acc with A%, X%, Y% and C% in the registers.
.proc call_code
        lda acc                         ; these two calls can load over the program
        cmp #<OSFILE
        beq :+
        cmp #<OSCLI
        bne @call
:       jsr forget_text
@call:  jsr distrust_text
        lda RESIDENT('C')
        lsr
        lda RESIDENT('A')
        ldx RESIDENT('X')
        ldy RESIDENT('Y')
        jmp (acc)
.endproc
