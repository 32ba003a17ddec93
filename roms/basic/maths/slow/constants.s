; The constants that the functions use.

.include "wide.inc"
.include "constants.inc"

.import wide_add, wide_mul, wide_round, wide_swap
.export constant_to_arg, one_to_arg, wide_constant, wide_add_constant, times_constant

.rodata

; A constant's place, its exponent, and its mantissa from the high byte.
.macro constant place, exponent, b4, b3, b2, b1, b0
        .assert * - constants = place, error, "constants.inc is out of step"
        .byte b0, b1, b2, b3, b4, exponent, 0
.endmacro

; A LONG_ constant is two more low bytes and the five of the mantissa after them.
; Those two are cut short, and the other constants are rounded.
constants:
        constant ONE,                EXP_ONE,      $80, $00, $00, $00, $00
        .byte $C2, $68
        constant QUARTER_PI,         EXP_BIAS,     $C9, $0F, $DA, $A2, $21
        .byte $79, $CF
        constant LN_2,               EXP_BIAS,     $B1, $72, $17, $F7, $D1
        constant LOG_E,              EXP_BIAS - 1, $DE, $5B, $D8, $A9, $37
        constant DEGREES_PER_RADIAN, EXP_BIAS + 6, $E5, $2E, $E0, $D3, $1E
        constant RADIANS_PER_DEGREE, EXP_BIAS - 5, $8E, $FA, $35, $12, $95
        constant E,                  EXP_BIAS + 2, $AD, $F8, $54, $59, $00 ; as a real

.code

; arg = 1.
; Clobbers: A, X, Y
.proc one_to_arg
        ldy #ONE
        ; falls through
.endproc

; arg = the constant Y.
; Clobbers: A
.proc constant_to_arg
  .repeat ::WIDE_SIZE, i
        lda constants + i,y
        sta arg_guard + i
  .endrepeat
        rts
.endproc

; arg = acc, then acc = the constant Y.
; Clobbers: A, X, Y
.proc wide_constant
        jsr constant_to_arg
        jmp wide_swap
.endproc

; acc = acc + the constant Y.
; Clobbers: A, X, Y, arg
.proc wide_add_constant
        jsr constant_to_arg
        jmp wide_add
.endproc

; acc = DEG(acc).
; Clobbers: A, X, Y
.proc real_deg
        ldy #DEGREES_PER_RADIAN
        bne convert_angle               ; always
.endproc

; acc = RAD(acc).
; Clobbers: A, X, Y
.proc real_rad
        ldy #RADIANS_PER_DEGREE
        ; falls through
.endproc

; acc = acc * the constant Y, rounded.
.proc convert_angle
        lda #0
        sta acc_guard
        ; falls through
.endproc

; acc = the wide acc * the constant Y, rounded.
; Clobbers: A, X, Y
.proc times_constant
        jsr constant_to_arg
        jsr wide_mul
        jmp wide_round
.endproc
