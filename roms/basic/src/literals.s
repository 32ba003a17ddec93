; Numbers that are written out in the text.
;
; A program's constants are read again on every pass, and all but small whole numbers are
; slow to read. So the last few are remembered, by their characters.

.include "basic.inc"

.import char_class, finish_operand, number_result, raise_error, read_number
.export any_number, append_digit, decimal, forget_literals, hexadecimal, small_tens

; A key is up to eight codes of four bits: the first four in the low halves
; of its bytes, and the rest in the high halves. A code of 0 is no character.
KEY_SIZE        = 4
CODE_POINT      = 11                    ; a digit's code is one more than its value
CODE_E          = 12
CODE_E_MINUS    = 13
literal_key     := arg

; While a number is being learnt.
entry           := name
key_end         := name + 1

; The memo has a row for each byte of its entries.
ENTRIES         = 8

.segment "LITERALS"

memo_keys:      .res KEY_SIZE * ENTRIES
memo_values:    .res REAL_SIZE * ENTRIES        ; as in acc; an integer's exponent is 0
memo_lottery:   .res 1

.rodata

small_tens:
.repeat SMALL_TENS, i
        .byte i * 10
.endrepeat

.code

; Empties the memo.
; Clobbers: A, X
.proc forget_literals
        lda #0
        ldx #ENTRIES - 1
@entry: sta memo_keys,x
        dex
        bpl @entry
        rts
.endproc

; Reads the number at pos the slow way.
; Out: A = its type; Y after it
.proc parse_literal
        copy_word txt, num_ptr
        ldy pos
        jmp read_number
.endproc

; Reads the number at pos, whose key is not in the memo, and puts it there. The entry is
; chosen at random: taking each in turn would miss every time in a loop with one constant
; too many.
; In:  Y at the end of the key's characters
.proc learn_number
        lda memo_lottery
        asl
        asl
        sec
        adc memo_lottery
        sta memo_lottery
        .repeat 3
        lsr                             ; the low bits repeat too soon
        .endrepeat
        and #ENTRIES - 1
        sta entry
        sty key_end
        tax
        lda #0
        sta memo_keys,x                 ; unused until its value is known
        .repeat ::KEY_SIZE - 1, i
        lda literal_key + 1 + i
        sta memo_keys + (1 + i) * ENTRIES,x
        .endrepeat
        lda literal_key
        pha
        jsr parse_literal
        tax
        pla
        cpy key_end
        bne @done
        cpx #INTEGER
        bne :+
        ldx #0
        stx acc_exp
        beq @learn                      ; always
:       ldx acc_exp
        beq @done                       ; it would be taken for an integer
@learn: ldx entry
        sta memo_keys,x
        .repeat ::REAL_SIZE, i
        lda acc + i
        sta memo_values + i * ENTRIES,x
        .endrepeat
@done:  lda number_type
        bne end_number                  ; always
.endproc

.proc long_number
        jsr parse_literal
        ; falls through
.endproc

; Ends a number of type A just before Y.
.proc end_number
        sty pos
        jmp finish_operand
.endproc

; Reads the decimal number at pos, as an operand.
; Out: as expression.s says
; Clobbers: X, arg, num_ptr, scratch
.proc any_number
        ldx #0
        .repeat ::KEY_SIZE - 1, i
        stx literal_key + 1 + i
        .endrepeat
        ldy pos
        dey
@next:  iny
        lda (txt),y
        eor #'0'
        cmp #10
        bcs @symbol
        adc #1
@code:  cpx #KEY_SIZE
        bcs @high
        sta literal_key,x
        inx
        bne @next                       ; always
@high:  cpx #2 * KEY_SIZE
        bcs long_number
        .repeat 4
        asl
        .endrepeat
        ora literal_key - KEY_SIZE,x
        sta literal_key - KEY_SIZE,x
        inx
        bne @next                       ; always

@symbol:
        cmp #'.' ^ '0'
        bne :+
        lda #CODE_POINT
        bne @code                       ; always
:       cmp #'E' ^ '0'
        bne @search
        iny
        lda (txt),y
        cmp #'+'
        beq long_number
        cmp #'-'
        bne :+
        lda #CODE_E_MINUS
        bne @code                       ; always
:       dey
        lda #CODE_E
        bne @code                       ; always

@search:
        ldx #ENTRIES
@other: dex
        bmi @unknown
        .repeat ::KEY_SIZE, i
        lda literal_key + (i ^ 2)       ; the third character varies most
        cmp memo_keys + (i ^ 2) * ENTRIES,x
        bne @other
        .endrepeat
        .repeat ::REAL_SIZE, i
        lda memo_values + i * ENTRIES,x
        sta acc + i
        .endrepeat
        ldx #0
        stx acc_sign
        cmp #1
        jsr number_result
        jmp end_number
@unknown:
        jmp learn_number
.endproc

.proc other_number
        jmp any_number
.endproc

; Reads the decimal number whose first digit is in A and at Y, as an operand.
; Out: as expression.s says
; Clobbers: X, arg, num_ptr, scratch
.proc decimal
        sty pos
        read_small_number acc, other_number
        tay
        lda #0
        sta acc+2
        sta acc+3
        lda #INTEGER
        rts
.endproc

; Multiplies the word at zero-page address X by ten, and adds A.
; Clobbers: A, tmp+3, tmp+4
.proc append_digit
        sta tmp+3
        lda 1,x
        sta tmp+4
        lda 0,x
        asl
        rol tmp+4
        asl
        rol tmp+4
        adc 0,x
        sta 0,x
        lda tmp+4
        adc 1,x
        asl 0,x
        rol
        sta 1,x
        lda tmp+3
        adc 0,x
        sta 0,x
        bcc :+
        inc 1,x
:       rts
.endproc

.proc err_bad_hex
        fail ERR_BAD_HEX
.endproc

; Reads the digits after the & at Y and pos, as an operand. It goes to their end and
; works back, so that nothing needs shifting.
; In:  C set
; Out: as expression.s says
; Clobbers: X, tmp
.proc hexadecimal
        ldx #0
        stx acc+1
        stx acc+2
        stx acc+3
@scan:  iny
        lda (txt),y
        sbc #'0'                        ; C is set
        cmp #10
        bcc @digit
        sbc #'A' - '0'
        cmp #6
        bcs @end
@digit: sec
        bcs @scan                       ; always
@end:   sty tmp
        dey
        cpy pos
        beq err_bad_hex
@byte:  lda (txt),y
        cmp #'A'
        bcc :+
        sbc #'A' - 10
:       and #$0F
        sta acc,x
        dey
        cpy pos
        beq @done
        lda (txt),y
        cmp #'A'
        bcc :+
        sbc #'A' - 10
:       asl
        asl
        asl
        asl
        ora acc,x
        sta acc,x
        dey
        cpy pos
        beq @done
        inx
        cpx #4
        bne @byte
@done:  lda tmp
        sta pos
        lda #INTEGER
        jmp finish_operand
.endproc
