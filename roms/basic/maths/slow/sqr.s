; Square roots, a bit at a time.
;
; With q the root so far and b the next bit, (q + b)^2 - q^2 is 2b(q + b/2). So
; the remainder is kept divided by 2b, doubling at each step, and the bit belongs
; in the root if q + b/2 can be taken from it.
;
; The root grows in acc's five bytes. The remainder is in arg's, but with its top byte in A.
; Each step is written out, so that it can leave alone the low bytes that are zero by then.

.include "wide.inc"

.import err_negative_root, halve_arg, wide_round_half_up, wide_to_arg
.export wide_sqr

; Bits are numbered through the five bytes. These are b/2 for the root's first and 33rd.
FIRST_HALF      = 38
LAST_HALF       = 6

TOP_BYTE        = WIDE_BYTES - 1

root            := acc_guard
remainder       := arg_guard
trial           := bits

.code

; Doubles the remainder into C, at the step whose b/2 is the bit `half`. The operand's lowest
; bit has moved up with each step, and nothing has been taken from below the last b/2.
.macro double_for half
        .local lowest
        lowest = .min(::FIRST_HALF - 1 - half, half + 1) / 8
        asl remainder + lowest
        .repeat ::TOP_BYTE - lowest - 1, i
        rol remainder + lowest + 1 + i
        .endrepeat
        rol
.endmacro

; A = the root's byte that holds a bit, with that bit set.
.macro with_bit number
        lda root + (number) / 8
        ora #1 << ((number) & 7)
.endmacro

; Decides a bit of the root, while q + b/2 has only a top byte.
.macro early_step half
        .local take, leave
        tay
        with_bit half
        sta trial
        tya
        double_for half
        bcs take
        cmp trial
        bcc leave
take:   sbc trial
        tay
        with_bit half + 1
        sta root + TOP_BYTE
        tya
leave:
.endmacro

; Decides any later bit. The top bytes nearly always settle it.
.macro later_step half
        .local last, mask, take, leave
        last = half / 8
        mask = 1 << (half & 7)
        double_for half
        bcs take
        cmp root + TOP_BYTE
        bcc leave
        bne take
        ldx #<(last - TOP_BYTE)
        ldy #mask
        jsr compare_rest
        bcc leave
take:   tay
        lda root + last
        eor #<~mask                     ; puts in b/2 and inverts, so that adding subtracts
        adc remainder + last
        sta remainder + last
        .repeat ::TOP_BYTE - last - 1, i
        lda remainder + last + 1 + i
        sbc root + last + 1 + i
        sta remainder + last + 1 + i
        .endrepeat
        .if mask < ::TOP_BIT
        with_bit half + 1
        sta root + last
        .endif
        tya
        sbc root + TOP_BYTE
        .if mask = ::TOP_BIT
        inc root + last + 1             ; b is the lowest bit of the next byte
        .endif
leave:
.endmacro

; Compares the remainder with q + b/2, where their top bytes are the same.
; In:  X = the byte that holds b/2, counted back from the top; Y = its bit there
; Out: C set if the remainder is not the less
; Clobbers: X
.proc compare_rest
        pha
        tya
        ora root + TOP_BYTE,x
        eor #$FF
        sec
        adc remainder + TOP_BYTE,x
@next:  inx
        beq @done
        lda remainder + TOP_BYTE,x
        sbc root + TOP_BYTE,x
        jmp @next
@done:  pla
        rts
.endproc

; acc = SQR(acc). A root is never exactly half way between two reals.
; Clobbers: A, X, Y, arg
.proc real_sqr
        lda #0
        sta acc_guard
        jsr wide_sqr
        jmp wide_round_half_up
.endproc

; acc = SQR(acc): 33 bits of it, and then 01.
; Clobbers: A, X, Y, arg
.proc wide_sqr
        bit acc_sign
        bpl @positive
        jmp err_negative_root
@positive:
        lda acc + 3
        bne @not_zero
        rts
@not_zero:
        jsr wide_to_arg                 ; the remainder
        jsr real_zero
        lda arg_exp
        lsr
        bcc @even
        jsr halve_arg
        sec
@even:  adc #EXP_BIAS / 2
        sta acc_exp
        lda #TOP_BIT                    ; the first bit is always 1
        sta root + TOP_BYTE
        lda remainder + TOP_BYTE
        sec
        sbc #TOP_BIT >> 1
        .repeat ::FIRST_HALF - ::LAST_HALF, i
        half .set ::FIRST_HALF - 1 - i
        .if half / 8 = ::TOP_BYTE
        early_step half
        .else
        later_step half
        .endif
        .endrepeat
        with_bit LAST_HALF - 1
        sta root
        rts
.endproc
