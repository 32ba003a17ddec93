; Multiplication of reals, by shifting and adding: acc is the multiplier and is
; used from its low end, arg is added, and the product grows in A (its top byte)
; and the low four bytes of `product`.
;
; A product keeps only 40 bits, so most of what the multiplier's low bytes add
; would be shifted out again. The quick way gives the lowest byte only the top
; byte of arg, the next byte two, and so on. Each of these five stages is out by
; less than one in the last place. Where that could matter to the rounding, one
; time in sixteen, the product is worked out again in full.

.include "wide.inc"

.import err_too_big, wide_round
.export multiply_in_stages, set_sign_and_exponent
.if WIDE_OPERANDS
.export wide_mul, wide_mul_exact
.endif

; The quick product of two reals is out by less than this, once normalised.
DOUBT = 8

; The bytes of arg that an exact row adds. A rounded real has nothing in its guard.
ROW_WIDTH = WIDE_BYTES - 1 + WIDE_OPERANDS

.code

.if OPERATORS
; acc = arg * acc.
; Clobbers: A, X, Y, arg
.proc real_mul
        lda #0
        sta acc_guard
        lda acc + 3
        and arg + 3
        bpl zero_product
        lda arg                         ; a multiplier's low zero bytes cost nothing
        ora arg + 1
        bne @multiply
        lda acc
        ora acc + 1
        ora acc + 2
        bne @swap
        ldx arg + 2
        beq multiply_bytes
        bne @multiply                   ; always
@swap:  jsr swap_mantissas
@multiply:
        jsr multiply_in_stages
        tay
        lda product
        cpy #TOP_BIT
        bcs @guard_in_a
        asl
        sec
@guard_in_a:
        sbc #TOP_BIT - DOUBT
        cmp #2 * DOUBT
        tya
        bcs @certain
        jsr multiply_in_full
@certain:
        jsr take_product
        jmp wide_round
.endproc

; The rest of real_mul, where each mantissa has only a top byte. The product is exact.
; In:  A = 0
.proc multiply_bytes
@skip:  lsr acc + 3
        bcc @skip
@add:   clc
        adc arg + 3
@shift: ror
        ror acc + 2
        lsr acc + 3
        bcs @add
        bne @shift
        cmp #TOP_BIT
        bcs @normal
        asl acc + 2
        rol                             ; clears C
@normal:
        sta acc + 3
        jmp end_product
.endproc
.endif

.proc zero_product
        jmp real_zero
.endproc

.if WIDE_OPERANDS
; acc = arg * acc, with all 40 bits right.
; Clobbers: A, X, Y
; Preserves arg.
.proc wide_mul_exact
        lda acc + 3
        and arg + 3
        bpl zero_product
        jsr multiply_in_full
        jmp take_product
.endproc

; acc = arg * acc, to about 37 bits.
; Clobbers: A, X, Y
; Preserves arg.
.proc wide_mul
        lda acc + 3
        and arg + 3
        bpl zero_product
        ldx #WIDE_BYTES
        jsr multiply_in_stages
        ; falls through
.endproc
.endif

; Normalises the product into acc.
; In:  A = its top byte; bits and sticky hold what fell off its bottom
.proc take_product
        cmp #TOP_BIT
        bcs @normal
        asl bits
  .repeat 4, i
        rol product + i
  .endrepeat
        rol                             ; clears C
@normal:
        sta acc + 3
        move product + 1, acc, 3
        lda bits
        ora sticky
        beq @guard
        lda #1
@guard: ora product
        sta acc_guard
        ; falls through
.endproc

; In:  C clear if the product had to be doubled
.proc end_product
        ldx #EXP_BIAS + 1
        lda acc_exp
        ; falls through
.endproc

; Ends a product or quotient, whose exponent is A + arg_exp + C - X.
; Clobbers: A, bits
.proc set_sign_and_exponent
        stx bits
        adc arg_exp
        bcs @large
        sec
        sbc bits
        bcc zero_product
@fits:  sta acc_exp
        lda acc_sign
        eor arg_sign
        sta acc_sign
        rts
@large: sbc bits
        bcc @fits
        jmp err_too_big
.endproc

; Out: A, sticky and the product are 0.
.macro clear_product
        lda #0
        sta sticky
  .repeat 4, i
        sta product + i
  .endrepeat
.endmacro

; Adds the top `width` bytes of arg to as many of the product. Clobbers Y.
.macro add_arg width
  .if width > 1
        tay
    .repeat width - 1, i
        lda product + 5 - width + i
        adc arg + 4 - width + i
        sta product + 5 - width + i
    .endrepeat
        tya
  .endif
        adc arg + 3
.endmacro

; Shifts C and the top `width` bytes of the product right.
.macro halve_product width
        ror
  .repeat width - 1, i
        ror product + 3 - i
  .endrepeat
.endmacro

; Multiplies in the byte in Y, at the given width. The 1 shifted in above that
; byte counts its bits. C is left set for each addition, so that arg is rounded
; up, which offsets the bits that the shifts drop.
.macro stage width
        .local add, shift
        sty bits
        sec
        ror bits
        bcc shift
add:    add_arg width
shift:  halve_product width
        lsr bits
        bcc shift
        bne add
.endmacro

; Counts a byte of the multiplier, and goes to `last`, if that is given, when none are left.
; Only the series in the tools ROM use fewer than five.
.macro count_byte last
  .if ::WIDE_OPERANDS
        dex
    .ifnblank last
        beq last
    .endif
  .endif
.endmacro

; Multiplies arg's five bytes, as a fraction, by the low X of acc's five, which must not
; all be 0. Without WIDE_OPERANDS, X is taken to be 5.
; Out: X bytes of product, the top one in A
; Clobbers: Y
; Preserves acc, arg and count.
.proc multiply_in_stages
        clear_product
        .if ::WIDE_OPERANDS
        ldy acc_guard
        bne stage_1
        .endif
        count_byte
        ldy acc
        bne stage_2
        count_byte
        ldy acc + 1
        bne stage_3
        count_byte
        ldy acc + 2
        bne stage_4
        lda acc + 3                     ; the commonest multipliers: skip low bits too
        ldx #8 + 1
@zero_bit:
        dex
        lsr
        bcc @zero_bit
        sta bits
        tya
        jmp row_add
.endproc

; In each stage: Y = the byte of the multiplier, X = how many are left.
.if WIDE_OPERANDS
.proc stage_1
        stage 1
        ldy acc
        count_byte staged
        ; falls through
.endproc
.endif

.proc stage_2
        stage 2
        ldy acc + 1
        count_byte staged
        ; falls through
.endproc

.proc stage_3
        stage 3
        ldy acc + 2
        count_byte staged
        ; falls through
.endproc

.proc stage_4
        stage 4
        ldy acc + 3
        .if ::WIDE_OPERANDS
        dex
        bne row
        .endif
        ; falls through
.endproc

.if WIDE_OPERANDS
.proc staged
        rts
.endproc
.endif

; Multiplies in the byte in Y, exactly.
; Out: bits = the byte shifted off the bottom of the product
; Clobbers: X, Y
.proc row
        sty bits
        ldx #8
        lsr bits
        ; falls through
.endproc

.proc row_bit
        bcc row_shift
        ; falls through
.endproc

.proc row_add
        clc
        add_arg ::ROW_WIDTH
        ; falls through
.endproc

.proc row_shift
        halve_product ::WIDE_BYTES
        ror bits
        dex
        bne row_bit
        rts
.endproc

; Multiplies arg's five bytes by acc's, which must not all be 0.
; Out: the top byte of the product in A, four more in product and the sixth in bits;
;      sticky is not 0 if any below those is not
; Preserves acc and arg.
.proc multiply_in_full
        clear_product
        ldx #<-(WIDE_BYTES + 1)
@skip:  inx
        ldy acc_guard + WIDE_BYTES,x
        beq @skip
@row:   stx count
        ldy acc_guard + WIDE_BYTES,x
        jsr row
        ldx count
        inx
        beq @done
        ldy bits
        beq @row
        sty sticky
        bne @row                        ; always
@done:  rts
.endproc
