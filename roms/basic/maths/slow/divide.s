; Division, of reals and by long integers.
;
; Both are long division, a bit at a time, by the top bytes of acc. The remainder
; is in the same bytes of arg, but with its top byte in A. The rest of the
; dividend waits in `product`, and the quotient takes its place there. Many
; divisors are short, so there is a loop for each of several widths.

.include "wide.inc"

.import err_division_by_zero, set_sign_and_exponent
.import apply_sign, wide_round_half_up
.export halve_arg, long_div, long_mod, wide_div

; Which loop to use, as BIT tests it, plus how many of five bytes it leaves out.
WIDTH_1     = %00000000 + 4
WIDTH_2     = %01000000 + 3
WIDTH_4     = %10000000 + 1
WIDTH_5     = %11000000 + 0
UNUSED_MASK = %00000111

width       := count
last_bits   := sticky           ; how much of the quotient's lowest byte is wanted
held        := bits

.code

; acc = arg / acc. One bit after the 32nd settles the rounding, for the quotient of two
; reals is never exactly half way.
; Clobbers: A, X, Y, arg
.proc real_div
        widen_both
        ldy #1
        jsr divide_reals
        lsr acc_guard
        ror acc_guard
        jmp wide_round_half_up
.endproc

.proc by_zero
        jmp err_division_by_zero
.endproc

.proc zero_quotient
        jmp real_zero
.endproc

; acc = arg / acc, cut short at 40 bits.
; Clobbers: A, X, Y, arg
.proc wide_div
        ldy #8
        ; falls through
.endproc

; The same, with only Y bits of the guard, at its low end.
.proc divide_reals
        sty last_bits
        lda acc + 3
        beq by_zero
        lda arg + 3
        beq zero_quotient
        ldy #WIDTH_5
        lda acc_guard
        bne @divide
        ldy #WIDTH_4
        lda acc
        ora acc + 1
        bne @divide
        ldy #WIDTH_2
        lda acc + 2
        bne @divide
        ldy #WIDTH_1
        lda acc + 3
        cmp #TOP_BIT
        bne @divide
        jsr swap_mantissas              ; a power of two; C is set
        lda arg_guard
        jmp @exponent

@divide:
        sty width
        jsr compare_mantissas           ; make the quotient's first bit a 1
        php
        bcc @smaller
        jsr halve_arg
@smaller:
        lda width
        and #UNUSED_MASK
        tay
        ldx #WIDE_BYTES - 1
@queue: lda #0
        dey
        bmi @put
        lda arg_guard,y
@put:   sta product,x
        dex
        bpl @queue
        ldx #WIDE_BYTES
        lda arg + 3
        jsr divide
        jsr take_quotient
        plp
        lda product
@exponent:
        sta acc_guard
        lda acc_exp
        eor #$FF
        ldx #$FF - EXP_BIAS
        jmp set_sign_and_exponent
.endproc

; Compares the five bytes of arg with those of acc.
; Out: C set if arg's are not the less
; Clobbers: A, Y
.proc compare_mantissas
        ldy #WIDE_BYTES - 1
@byte:  lda arg_guard,y
        cmp acc_guard,y
        bne @done
        dey
        bpl @byte
@done:  rts
.endproc

; Shifts arg's five bytes right.
; Clobbers: arg
.proc halve_arg
        lsr arg + 3
  .repeat 4, i
        ror arg + 2 - i
  .endrepeat
        rts
.endproc

; Takes the next bit of the dividend from C, and divides by the top `size` bytes of acc.
; The bit of the quotient goes into product,x, and the dividend's next comes out.
.macro divide_bit size
        .local subtract, record
        .repeat size - 1, i
        rol arg + 4 - size + i
        .endrepeat
        rol
        bcs subtract
        cmp acc + 3
        bcc record
        .if size > 1
        bne subtract                    ; otherwise the top bytes are equal, and the rest decide
        .repeat size - 1, i
        lda arg + 4 - size + i
        sbc acc + 4 - size + i
        .endrepeat
        lda acc + 3
        bcc record
subtract:
        sta held
        .repeat size - 1, i
        lda arg + 4 - size + i
        sbc acc + 4 - size + i
        sta arg + 4 - size + i
        .endrepeat
        lda held
        .else
subtract:
        .endif
        sbc acc + 3
        sec
record: rol product,x
.endmacro

; Divides on through Y bits of the byte at product,x, and goes on to the next byte. A whole
; byte is done `stride` bits at a time.
.macro divide_byte size, stride
        .local next, single, done
        cpy #8
        beq :+
        asl product,x
single: divide_bit size
        dey
        bne single
        jmp divide
:       ldy #8 / stride
        asl product,x
next:
        .repeat stride
        divide_bit size
        .endrepeat
        dey
        beq done
        jmp next
done:   jmp divide
.endmacro

; Divides through the low X bytes of product, from the top. In and out: A and arg are the
; remainder.
; In:  width, last_bits
; Preserves acc.
.proc divide
        ldy #8
        dex
        bmi @done
        bne @choose
        ldy last_bits
        beq @done
@choose:
        bit width
        bmi @long
        bvc by_one_byte
        jmp by_two_bytes
@long:  bvs :+
        jmp by_four_bytes
:       jmp by_five_bytes
@done:  rts
.endproc

; The loops that divide chooses among, as it leaves them: Y bits of product,x.
.proc by_one_byte
        cmp #0
        bne @divide
        lda product,x                   ; with no remainder, a small byte just becomes it
        cmp acc + 3
        bcs @restore
        ldy #0
        sty product,x
        bcc divide                      ; always
@restore:
        lda #0
@divide:
        divide_byte 1, 8
.endproc

.proc by_two_bytes
        divide_byte 2, 8
.endproc

.proc by_four_bytes
        divide_byte 4, 4
.endproc

.proc by_five_bytes
        divide_byte 5, 4
.endproc

; acc = acc DIV arg, with the sign in acc_sign. Both are positive, and arg is above 255.
; Clobbers: A, X, Y, arg
.proc long_div
        jsr by_long_integer
        jsr take_quotient
        jmp apply_sign
.endproc

; acc = the top four bytes of product.
; Clobbers: A
.proc take_quotient
        move product + 1, acc, 4
        rts
.endproc

; acc = acc MOD arg, for the same operands as long_div.
; Clobbers: A, X, Y, arg
.proc long_mod
        jsr by_long_integer
        bit width
        bmi @four_bytes
        sta acc + 1
        move arg + 2, acc, 1
        lda #0
        sta acc + 2
        sta acc + 3
        jmp apply_sign
@four_bytes:
        sta arg + 3
        jsr swap_mantissas
        jmp apply_sign
.endproc

; Divides acc by arg, which has two bytes or more.
; Out: as from divide, the quotient being the top four bytes of product
.proc by_long_integer
        move acc, product + 1, 4
        move arg, acc, 4
        ldx #WIDE_BYTES
        lda #0
        sta last_bits
@skip:  ldy product - 1,x
        bne @significant
        dex
        cpx #2
        bne @skip
        ldy product + 1

        ; X - 1 is the dividend's top byte, and Y holds it. The divisor is greater than
        ; that, so it goes straight to the remainder.
@significant:
        lda acc + 2
        ora acc + 3
        bne @four_bytes
        move acc, acc + 2, 2
        sty arg + 2
        lda #WIDTH_2
        bne @start                      ; always
@four_bytes:
        sty arg
        lda #0
        sta arg + 1
        sta arg + 2
        lda #WIDTH_4
@start: sta width
        dex
        lda #0
        sta product,x
        jmp divide
.endproc
