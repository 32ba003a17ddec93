; Between integers, reals and fixed point: shifting and normalising.

.include "wide.inc"

.import err_too_big, int_negate_on
.export apply_sign, take_sizes, wide_normalise, shift_right

SMALL           = 16            ; integers below this are made reals by looking them up

; Lays out a byte for each of them: an expression of `number` and its length in `width` bits.
.macro small_table value
  .repeat SMALL, i
        number .set i
        width .set (i >= 1) + (i >= 2) + (i >= 4) + (i >= 8)
        .byte value
  .endrepeat
.endmacro

.rodata

small_mantissas: small_table number << (8 - width)
small_exponents: small_table (EXP_BIAS + width) * (number > 0)

.code

.if OPERATORS
; arg = the integer in arg as a real.
; Clobbers: A, X
.proc arg_to_real
        lda arg + 3
        ora arg + 2
        ora arg + 1
        bne @long
        sta arg_sign
        ldx arg
        cpx #SMALL
        bcs @one_byte
        sta arg
        lda small_mantissas,x
        sta arg + 3
        lda small_exponents,x
        sta arg_exp
        rts
@one_byte:
        ldx #EXP_BIAS + 8
        lda arg
        bmi @store
@bit:   dex
        asl
        bpl @bit
@store: sta arg + 3
        stx arg_exp
        lda #0
        sta arg
        rts
@long:  jsr real_swap
        jsr int_to_real
        jmp real_swap
.endproc
.endif

; acc = the integer in acc as a real, and as a wide real.
; Clobbers: A, X
.proc int_to_real
        lda acc + 3
        sta acc_sign
        ora acc + 2
        bne @signed
@short: sta acc_guard
        ldx acc + 1
        bne @two_bytes
        ldx acc
        cpx #SMALL
        bcs @one_byte
        sta acc
        lda small_mantissas,x
        sta acc + 3
        lda small_exponents,x
        sta acc_exp
        rts
@one_byte:
        ldx #EXP_BIAS + 8
        lda acc
        bmi @store
@bit:   dex
        asl
        bpl @bit
@store: sta acc + 3
        stx acc_exp
        lda #0
        sta acc + 1
        sta acc
        rts

@two_bytes:
        move acc, acc + 2, 1
        ldx #EXP_BIAS + 16
        lda acc + 1
        bmi @store
@two_bit:
        dex
        asl acc + 2
        rol
        bpl @two_bit
        bmi @store

@signed:
        jsr take_size
        lda acc + 3
        ora acc + 2
        beq @short
        lda #0
        sta acc_guard
        ldx #EXP_WORD
        ; falls through
.endproc

; Shifts acc's five bytes up until the top bit is set, giving zero if the number is too
; small.
; In:  X = its exponent
; Clobbers: A, X
.proc wide_normalise
        lda acc + 3
        bmi @store
        bne @bits
  .repeat 4, i
        ora acc_guard + i
  .endrepeat
        beq underflow
@byte:  txa
        sec
        sbc #8
        bcc underflow
        pha
        ldx #WIDE_BYTES - 1
@move:  lda acc_guard - 1,x
        sta acc_guard,x
        dex
        bne @move
        stx acc_guard
        pla
        tax
        lda acc + 3
        beq @byte
        bmi @store
@bits:  inx                             ; so that X reaches 0 only below the least exponent
@bit:   dex
        beq underflow
        asl acc_guard
  .repeat 3, i
        rol acc + i
  .endrepeat
        rol
        bpl @bit
        sta acc + 3
        dex
@store: stx acc_exp
        rts
.endproc

; The way out for zero, and for what is too small to be anything else.
.proc underflow
        jmp real_zero
.endproc

; acc = the real in acc as an integer, rounded down.
; Clobbers: A, X
.proc real_floor
        bit acc_sign
        bpl real_to_int
        jsr truncate
        lda #0
        cmp acc_guard                   ; a fraction borrows one
        jmp int_negate_on
.endproc

; acc = the real in acc as an integer, rounded towards zero.
; Clobbers: A, X
.proc real_to_int
        ldx acc_exp
        cpx #EXP_BIAS + 8 + 1
        bcs @two_bytes
        lda acc + 3
        cpx #EXP_BIAS + 4 + 1
        bcs @one_test
        cpx #EXP_ONE
        bcc underflow
        .repeat 4
        lsr
        .endrepeat
@low_test:
        cpx #EXP_BIAS + 4
        beq @one_byte
        lsr
        inx
        bne @low_test                   ; always

@general:
        jsr truncate
        jmp apply_sign

@two_bytes:
        cpx #EXP_BIAS + 16 + 1
        bcs @general
        move acc + 3, acc + 1, 1
        lda acc + 2
@two_test:
        cpx #EXP_BIAS + 16
        beq @store
        lsr acc + 1
        ror
        inx
        bne @two_test                   ; always

@one_bit:
        lsr
        inx
@one_test:
        cpx #EXP_BIAS + 8
        bne @one_bit
@one_byte:
        ldx #0
        stx acc + 1
@store: sta acc
        lda #0
        sta acc + 2
        sta acc + 3
        ; falls through
.endproc

; Negates the integer in acc if acc_sign says so.
; Clobbers: A
.proc apply_sign
        bit acc_sign
        bmi negate
        rts
.endproc

; Makes the integers in acc and arg positive.
; Clobbers: A, X
.proc take_sizes
        bit arg + 3
        bpl take_size
        jsr swap_mantissas
        jsr int_negate
        jsr swap_mantissas
        ; falls through
.endproc

.proc take_size
        bit acc + 3
        bmi negate
        rts
.endproc

.proc negate
        jmp int_negate
.endproc

; acc = the whole part of the size of the real in acc; acc_guard is not 0 if it had a
; fraction. As in BASIC II, even -2^31 is too big.
; Clobbers: A, X
.proc truncate
        lda #0
        sta acc_guard
        lda #EXP_WORD
        cmp acc_exp
        beq @too_big
        sbc acc_exp
        bcc @too_big
        sty count
        ldx #acc_guard
        jsr shift_right
        ldy count
        rts
@too_big:
        jmp err_too_big
.endproc

; Shifts the five bytes at zero-page address X right by A bits. If any ones fall off, the
; lowest bit is set, so that rounding can tell.
; Clobbers: A, Y, bits
.proc shift_right
        cmp #8 * WIDE_BYTES
        bcc @in_range
        lda #8 * WIDE_BYTES
@in_range:
        sta bits
        and #7
        beq @bytes
        tay
        lda 0,x
@bit:   lsr 4,x
        ror 3,x
        ror 2,x
        ror 1,x
        ror
        bcc @exact
        ora #1
@exact: dey
        bne @bit
        sta 0,x

@bytes: lda bits
@test:  cmp #8
        bcc @done
        sbc #8
        tay
        lda 0,x
        beq @move
        lda #1
@move:  ora 1,x
        sta 0,x
  .repeat 3, i
        lda 2 + i,x
        sta 1 + i,x
  .endrepeat
        lda #0
        sta 4,x
        tya
        bcs @test                       ; always
@done:  rts
.endproc
