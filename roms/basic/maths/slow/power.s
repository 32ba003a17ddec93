; Exponentials, logarithms and powers.

.include "wide.inc"
.include "constants.inc"

.import constant_to_arg, err_division_by_zero, err_exp_range, err_log_range
.import err_too_big, even_series, one_to_arg, reduce, reflect, save_base
.import save_term, series, term_to_arg, times_constant, wide_add, wide_constant
.import wide_div, wide_mul_exact, wide_normalise, wide_ratio, wide_recall
.import wide_round, wide_save, wide_split, wide_swap, wide_to_arg
.importzp EXP_SERIES, LN_SERIES

; From 89.5, BASIC II calls an exponential out of range rather than too big.
EXP_LIMIT_EXP   = EXP_BIAS + 7
EXP_LIMIT_TOP   = $B3           ; the top of 89.5's mantissa

ROOT_HALF_TOP   = $B5           ; the top of SQR(1/2)'s mantissa

; From 64, as in BASIC II, a whole power goes by logarithms too.
EXP_LARGE_POWER = EXP_BIAS + 7

.segment "MATHS_TEMP": zeropage

whole:          .res 1          ; the whole part of a power

.code

; acc = EXP(acc).
; Clobbers: A, X, Y, arg
.proc real_exp
        lda #EXP_ONE                    ; EXP(1) is how programs spell e
        jsr is_power_of_two
        bne @general
        ldy #E
        jmp wide_constant
@general:
        lda #0
        sta acc_guard
        jsr wide_exp
        jmp wide_round
.endproc

; acc = EXP(acc), as 2^n EXP(-r) with r from 0 to LN(2).
.proc wide_exp
        lda acc + 3
        beq wide_one
        cmp #EXP_LIMIT_TOP
        lda acc_exp
        sbc #EXP_LIMIT_EXP
        bcs @out_of_range
        ldy #LONG_LN_2
        jsr reduce
        pha
        ldy #EXP_SERIES
        bit acc_sign
        bmi @negative
        jsr reflect
        jsr series
        pla
        sec
        adc acc_exp
        bcc @scaled
        jmp err_too_big
@negative:
        jsr series
        pla
        eor #$FF
        sec
        adc acc_exp
        bcc @vanishes
@scaled:
        sta acc_exp
        rts
@out_of_range:
        bit acc_sign
        bmi @vanishes
        jmp err_exp_range
@vanishes:
        jmp real_zero
.endproc

; acc = 1.
; Clobbers: arg
.proc wide_one
        ldy #ONE
        jmp wide_constant
.endproc

; acc = LOG(acc).
; Clobbers: A, X, Y, arg
.proc real_log
        jsr logarithm
        ldy #LOG_E
        jmp times_constant
.endproc

; acc = LN(acc).
; Clobbers: A, X, Y, arg
.proc real_ln
        jsr logarithm
        jmp wide_round
.endproc

; acc = the wide LN of the real in acc. That is n LN(2) + LN(m), with m from
; SQR(1/2) to SQR(2); and LN(m) is twice the inverse tanh of (m - 1)/(m + 1).
.proc logarithm
        bit acc_sign
        bmi @out_of_range
        ldy #EXP_BIAS
        lda acc + 3
        beq @out_of_range
        cmp #ROOT_HALF_TOP
        bcs @in_range
        iny
@in_range:
        lda acc_exp
        sty acc_exp
        sbc #EXP_BIAS                   ; n, with C clear if it is negative
        pha
        php
        lda #0
        sta acc_guard
        jsr wide_ratio
        lda acc_exp
        beq @twos
        ldy #LN_SERIES                  ; a number over its inverse tanh
        jsr even_series
        jsr wide_div
        inc acc_exp
@twos:  jsr save_term
        jsr real_zero
        plp
        sbc #0
        sta acc + 3
        pla
        sta acc + 2                     ; n * 2^16
        jsr int_to_real
        ldy #LN_2
        jsr constant_to_arg
        inc arg_guard                   ; rounded rather than cut short
        lda #EXP_BIAS - 16
        sta arg_exp
        jsr wide_mul_exact
        jsr term_to_arg
        jmp wide_add
@out_of_range:
        jmp err_log_range
.endproc

; acc = arg ^ acc. Most powers are whole numbers from 0 to 63, which need only multiplying,
; and for a base of 2 not even that.
; Clobbers: A, X, Y, arg
.proc real_pow
        lda acc
        ora acc + 1
        ora acc + 2
        bne any_power
        sta acc_guard
        ldx acc_exp
        cpx #EXP_LARGE_POWER
        bcs any_power
        bit acc_sign
        bmi any_power
        lda acc + 3
        beq @zero
@bit:   lsr
        bcs any_power                   ; it has a fraction
        inx
        cpx #EXP_BIAS + 8
        bne @bit
        sta whole

        jsr real_swap
        lda #EXP_ONE + 1
        jsr is_power_of_two
        beq @of_two
        jsr save_base
        jsr whole_power
        jmp wide_round
@of_two:
        lda whole
        clc
        adc #EXP_ONE
        sta acc_exp
        rts
@zero:  jmp wide_one
.endproc

; acc = arg ^ acc. The power's whole part is done by multiplying, which is exact where it
; can be and allows a negative base, and only the rest by logarithms.
.proc any_power
        widen_both
        jsr wide_swap
        jsr save_base
        jsr wide_swap
        lda acc_sign
        pha
        lda #0
        ldx acc_exp
        cpx #EXP_LARGE_POWER
        bcs @rest
        bit acc_sign
        bpl @split
        lda arg + 3
        beq @by_zero
@split: jsr wide_split
        jsr wide_normalise
        lda product
@rest:  sta whole
        lda acc + 3
        bne @logarithms
        jsr wide_one
        jmp @multiply
@by_zero:
        jmp err_division_by_zero

@logarithms:
        ldy #SAVED_POWER
        jsr wide_save
        ldy #SAVED_BASE
        jsr wide_recall
        jsr logarithm
        jsr times_saved_power
        jsr wide_exp
@multiply:
        pla
        ldx whole
        beq @round
        pha
        ldy #SAVED_POWER
        jsr wide_save
        ldy #SAVED_BASE
        jsr wide_recall
        pla
        bpl @positive
        jsr one_to_arg
        jsr wide_div
        jsr save_base
@positive:
        jsr whole_power
        jsr times_saved_power
@round: jmp wide_round
.endproc

; acc = acc * SAVED_POWER.
.proc times_saved_power
        ldy #SAVED_POWER
        ; falls through
.endproc

.proc times_saved
        jsr wide_recall
        jmp wide_mul_exact
.endproc

; acc = acc ^ whole, by squaring for each bit after whole's first.
; In:  SAVED_BASE is acc too. The 1 shifted in below those bits marks their end
.proc whole_power
        sec
@skip:  rol whole
        bcs @next
        bcc @skip                       ; always
@bit:   php
        jsr wide_to_arg
        jsr wide_mul_exact
        plp
        bcc @next
        ldy #SAVED_BASE
        jsr times_saved
@next:  asl whole
        bne @bit
        rts
.endproc
