; The accumulator and the second operand: moving, negating and comparing them.

.include "wide.inc"

.export int_negate_on
.export wide_to_arg, wide_swap

.segment "MATHS_ZP": zeropage

product:        .res WIDE_BYTES
acc_guard:      .res 1
acc:            .res 4
acc_exp:        .res 1
acc_sign:       .res 1
arg_guard:      .res 1
arg:            .res 4
arg_exp:        .res 1
arg_sign:       .res 1
num_ptr:        .res 2
bits:           .res 1
sticky:         .res 1
count:          .res 1

.code

; acc = the packed real at (num_ptr).
; Clobbers: A, Y
.proc real_load
        ldy #0
        unpack_real acc
        rts
.endproc

; acc = 0, whether taken as wide, real or integer.
; Out: A = 0
; Preserves X, Y and C.
.proc real_zero
        lda #0
  .repeat ::WIDE_SIZE, i
        sta acc_guard + i
  .endrepeat
        rts
.endproc

; Packs acc at (num_ptr).
; Clobbers: A, Y
.proc real_store
        pack_real 0
        rts
.endproc

; arg = acc, with its guard byte if that can hold anything.
; Clobbers: A
.proc wide_to_arg
  .if ::WIDE_OPERANDS
        move acc_guard, arg_guard, 1
  .endif
        ; falls through
.endproc

; arg = acc.
; Clobbers: A
.proc real_to_arg
        move acc, arg, ::WIDE_SIZE - 1
        rts
.endproc

.macro exchange first, second, size
  .repeat size, i
        lda first + i
        ldx second + i
        sta second + i
        stx first + i
  .endrepeat
.endmacro

; Exchanges acc and arg, with their guard bytes if those can hold anything.
; Clobbers: A, X
.proc wide_swap
  .if ::WIDE_OPERANDS
        exchange acc_guard, arg_guard, 1
  .endif
        ; falls through
.endproc

; Exchanges acc and arg, of whatever types.
; Clobbers: A, X
.proc real_swap
        exchange acc_exp, arg_exp, 2
        ; falls through
.endproc

; Exchanges the mantissas of acc and arg, or the integers in them.
; Clobbers: A, X
.proc swap_mantissas
        exchange acc, arg, 4
        rts
.endproc

; acc = -acc, for a real or a wide real. Zero stays positive.
; Clobbers: A
.proc real_negate
        lda acc + 3
        eor acc_sign
        sta acc_sign
        rts
.endproc

; acc = -acc, for an integer.
; Clobbers: A
.proc int_negate
        sec
        ; falls through
.endproc

; acc = -acc, for an integer, less a borrow.
; In:  C clear for a borrow
; Clobbers: A
.proc int_negate_on
  .repeat 4, i
        lda #0
        sbc acc + i
        sta acc + i
  .endrepeat
        rts
.endproc

.if OPERATORS
; Compares arg with acc.
; Out: Z if equal, C if arg >= acc
; Clobbers: A, Y
.proc real_cmp
        lda arg_sign
        eor acc_sign
        bmi right_sign_decides
        ldy #4
@byte:  lda arg,y                       ; the exponent, then the mantissa from its top
        cmp acc,y
        bne sizes_differ
        dey
        bpl @byte
        iny
        rts
.endproc

; The signs are the same, and C says which size is the greater.
.proc sizes_differ
        ror
        eor acc_sign
        jmp verdict
.endproc

.proc right_sign_decides
        lda acc_sign
        ; falls through
.endproc

; Bit 7 of A is set if the left operand is the greater.
.proc verdict
        ora #1
        asl
        rts
.endproc
.endif

; Tests for the positive power of two whose exponent is A.
; Out: Z set if the real in acc is that
; Clobbers: A
.proc is_power_of_two
        eor acc_exp
        ora acc
        ora acc + 1
        ora acc + 2
        bne @done
        lda acc_sign
        bmi @done
        lda acc + 3
        asl
@done:  rts
.endproc
