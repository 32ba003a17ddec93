; Division of reals. Most divisors are small whole numbers, whose mantissa has only a top
; byte. Those are done here, and the tools ROM takes the rest.

.include "basic.inc"

.import divide_by_byte, err_division_by_zero, run_job, set_sign_and_exponent
.import wide_round_half_up
.importzp acc_guard

divisor         := arg                  ; where divide_by_byte wants it

.code

; acc = acc / arg.
; Clobbers: A, X, Y, arg, ptr, kind, tmp
.proc real_div_by_arg
        lda arg
        ora arg + 1
        ora arg + 2
        beq by_short
        jsr real_swap
        ldy #TOOL_DIVIDE
        jmp run_job
.endproc

.proc by_zero
        jmp err_division_by_zero
.endproc

; acc = acc / arg, where arg's mantissa has only a top byte. The dividend's top byte starts
; as the remainder, and the quotient takes the place of the rest.
.proc by_short
        lda arg + 3
        beq by_zero
        ldx acc + 3
        beq done
        cmp #TOP_BIT
        beq @exponent                   ; a power of two; C is set

        cpx arg + 3
        php
        ldy acc + 2
        sty acc + 3
        ldy acc + 1
        sty acc + 2
        ldy acc
        sty acc + 1
        ldy #0
        sty acc
        sta divisor
        lsr
        bcs :+
        sta divisor                     ; halve both, as seven bits are quicker than eight
        jsr halve_dividend
:       plp
        php
        bcc :+
        jsr halve_dividend              ; the remainder must start less than the divisor
:       txa
        ldx #3
        jsr divide_by_byte
        asl                             ; one more bit settles the rounding
        bcs :+
        cmp divisor
:       ror acc_guard
        plp
        jsr @exponent
        jmp wide_round_half_up

@exponent:
        lda arg_exp
        eor #$FF
        sta arg_exp
        lda acc_exp
        ldx #$FF - EXP_BIAS
        jmp set_sign_and_exponent
.endproc

; Shifts X and then acc right.
; Clobbers: A
.proc halve_dividend
        txa
        lsr
        tax
  .repeat 4, i
        ror acc + 3 - i
  .endrepeat
        ; falls through
.endproc

.proc done
        rts
.endproc
