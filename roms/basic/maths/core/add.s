; Addition, subtraction and rounding.

.include "wide.inc"

.import err_too_big, int_negate_on, shift_right
.import wide_normalise, wide_swap
.export wide_add, wide_round, wide_round_half_up

.code

.if OPERATORS
; Shifts acc or arg right by A bits, from 1 to 7, into its guard byte.
.macro align register
        .local @short, @long, @bit
        tax
        lda register
        ora register + 1
        ora register + 2
        bne @long
@short: lsr register + 3                ; small whole numbers have only a top byte
        ror
        dex
        bne @short
        sta register + 2
        beq add_words                   ; always
@long:  lda #0
@bit:   lsr register + 3
        .repeat 3, i
        ror register + 2 - i
        .endrepeat
        ror
        dex
        bne @bit
        sta register - 1
.endmacro

; acc = arg - acc.
; Clobbers: A, X, Y, arg
.proc real_sub
        jsr real_negate
        ; falls through
.endproc

; acc = arg + acc. Numbers of much the same size are aligned here, which is quicker.
; Clobbers: A, X, Y, arg
.proc real_add
        widen_both
        lda acc_exp
        sec
        sbc arg_exp
        beq add_words
        bcc @acc_smaller
        cmp #8
        bcs @general
        align arg
        jmp add_and_round
@general:
        jsr wide_add
        jmp wide_round
@acc_smaller:
        eor #$FF
        adc #1
        cmp #8
        bcs @general
        ldx arg_exp
        stx acc_exp
        align acc
        jmp add_and_round
.endproc

; The rest of real_add, once the mantissas are aligned with nothing in their guards. Where
; they have only their top two bytes, the sum is exact.
.proc add_words
        lda acc
        ora arg
        ora acc + 1
        ora arg + 1
        bne add_and_round
        lda acc_sign
        eor arg_sign
        asl
        lda acc + 2
        bcs @subtract
        adc arg + 2
        sta acc + 2
        lda acc + 3
        adc arg + 3
        bcs @carried
@store: sta acc + 3
        rts
@carried:
        sta acc + 3
        jmp halve_sum

@subtract:
        sbc arg + 2
        sta acc + 2
        lda acc + 3
        sbc arg + 3
        bcc @negative
        bmi @store
        bne @bit
        ldx acc + 2
        beq @zero
@bit:   ldx acc_exp
        beq @zero
        dec acc_exp
        asl acc + 2
        rol
        bpl @bit
        bmi @store                      ; always
@zero:  jmp real_zero
@negative:
        sta acc + 3
        jmp negate_difference
.endproc

.proc add_and_round
        jsr add_aligned
        ; falls through
.endproc
.endif

; Rounds acc to the nearest real, and a tie to the even one.
; Clobbers: A
.proc wide_round
        lda acc_guard
        bpl rounded
        asl
        bne round_up
        lda acc
        lsr
        bcs round_up
        ; falls through
.endproc

.proc rounded
        rts
.endproc

; Rounds a result that was cut short, so that what looks like a tie is more.
; Clobbers: A
.proc wide_round_half_up
        bit acc_guard
        bpl rounded
        ; falls through
.endproc

.proc round_up
  .repeat 4, i
        inc acc + i
        bne rounded
  .endrepeat
        lda #TOP_BIT
        sta acc + 3
        ; falls through
.endproc

.proc double_acc
        inc acc_exp
        bne rounded
        jmp err_too_big
.endproc

; The way out of wide_add when acc is zero.
.proc sum_is_arg
        jmp wide_swap
.endproc

; acc = arg + acc.
; Clobbers: A, X, Y, arg
.proc wide_add
        lda arg + 3
        beq rounded
        lda acc + 3
        beq sum_is_arg
        lda arg_exp
        tay
        sec
        sbc acc_exp
        beq add_aligned
        bcc @arg_smaller
        sty acc_exp
        ldx #acc_guard
        bne @align                      ; always
@arg_smaller:
        eor #$FF
        adc #1
        ldx #arg_guard
@align: jsr shift_right
        ; falls through
.endproc

; acc = arg + acc, where the mantissas have been aligned to acc_exp.
.proc add_aligned
        lda acc_sign
        eor arg_sign
        bmi subtract_aligned
        clc
  .repeat ::WIDE_BYTES, i
        lda acc_guard + i
        adc arg_guard + i
        sta acc_guard + i
  .endrepeat
        bcs halve_sum
        rts
.endproc

; Makes room for the carry out of a sum.
; In:  C set
.proc halve_sum
  .repeat ::WIDE_BYTES, i
        ror acc + 3 - i
  .endrepeat
        bcc double_acc
        lda acc_guard
        ora #1
        sta acc_guard
        bne double_acc                  ; always
.endproc

; The rest of add_aligned, where the signs differ.
.proc subtract_aligned
        sec
  .repeat ::WIDE_BYTES, i
        lda acc_guard + i
        sbc arg_guard + i
        sta acc_guard + i
  .endrepeat
        bcs normalise_difference
        ; falls through
.endproc

; Turns round a difference that borrowed, because arg was the greater.
.proc negate_difference
        sec
        lda #0
        sbc acc_guard
        sta acc_guard
        jsr int_negate_on
        move arg_sign, acc_sign, 1
        ; falls through
.endproc

.proc normalise_difference
        ldx acc_exp
        jmp wide_normalise
.endproc
