; Multiplication of integers.

.include "wide.inc"

.import apply_sign, take_sizes

.code

; Branches unless the integer at number is from -32768 to 32767.
.macro unless_short number, long
        lda number + 1
        asl
  .repeat 2, i
        lda number + 2 + i
        adc #0
        bne long
  .endrepeat
.endmacro

; The way out of int_mul for long factors.
.proc as_reals
        jsr int_to_real
        jsr arg_to_real
        jsr real_mul
        sec
        rts
.endproc

; acc = arg * acc. As in BASIC II the product is an integer only if both factors fit 16
; bits: programs rely on a sum of larger products not wrapping round.
; Out: C set if it is a real
; Clobbers: A, X, Y, arg
.proc int_mul
        lda acc + 1
        ora arg + 1
        ora acc + 2
        ora arg + 2
        ora acc + 3
        ora arg + 3
        bne @words
        ldx #8
        lsr acc
@bit:   bcc @shift
        clc
        adc arg
@shift: ror
        ror acc
        dex
        bne @bit
        sta acc + 1
        rts                             ; C is the 0 that LSR put in

@words: unless_short acc, as_reals
        unless_short arg, as_reals
        lda arg + 3
        eor acc + 3
        sta acc_sign
        jsr take_sizes
        lda acc + 1
        beq @multiply
        jsr swap_mantissas              ; a one-byte multiplier needs one row
@multiply:
        ldx #acc
        lda #0
        jsr row
        inx
        ldy acc + 1
        beq @one_row
        jsr row
        sta acc + 3
        bcc @sign                       ; always
@one_row:
        ldy acc + 2
        sty acc + 1
        sta acc + 2
@sign:  jsr apply_sign
        clc
        rts
.endproc

; Multiplies arg's low word by the byte at zero-page address X, and adds the word in A
; (high) and acc + 2.
; Out: the sum's low byte in place of the multiplier, the rest in A and acc + 2; C clear
; Clobbers: Y
.proc row
        ldy #8
        lsr 0,x
@bit:   bcc @shift
        sta bits
        clc
        lda acc + 2
        adc arg
        sta acc + 2
        lda bits
        adc arg + 1
@shift: ror
        ror acc + 2
        ror 0,x
        dey
        bne @bit
        rts
.endproc
