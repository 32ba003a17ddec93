; Division of integers. Most divisors fit one byte, and the tools ROM takes the rest.

.include "basic.inc"

.import apply_sign, err_division_by_zero, run_job, take_sizes
.export divide_by_byte

STRIDE          = 4                     ; bits of a quotient between tests for the end

.code

; acc = acc DIV arg: the quotient, rounded towards zero.
; Clobbers: A, X, Y, arg, ptr, kind, tmp
.proc int_div
        lda arg + 3
        eor acc + 3
        jsr divide_integers
        bpl @long
        jmp apply_sign
@long:  ldy #TOOL_LONG_DIV
        jmp run_job
.endproc

; acc = acc MOD arg: the remainder, with the sign of acc.
; Clobbers: A, X, Y, arg, ptr, kind, tmp
.proc int_mod
        lda acc + 3
        jsr divide_integers
        bpl @long
        sta acc
        lda #0
        sta acc + 1
        sta acc + 2
        sta acc + 3
        jmp apply_sign
@long:  ldy #TOOL_LONG_MOD
        jmp run_job
.endproc

.proc by_zero
        jmp err_division_by_zero
.endproc

.proc not_a_byte
        lsr                             ; clears N
        rts
.endproc

; Divides the size of the integer in acc by that of arg.
; In:  A = the sign for acc_sign
; Out: for a divisor of one byte, as from divide_by_byte. Otherwise N clear, and only the
;      sizes have been taken
.proc divide_integers
        sta acc_sign
        lda acc + 3
        ora arg + 3
        bpl :+
        jsr take_sizes
:       lda arg + 1
        ora arg + 2
        ora arg + 3
        bne not_a_byte
        ldx arg
        beq by_zero
        ldx #3
        ldy acc + 3
        bne divide_by_byte
        ldy acc + 2
        bne divide_by_byte
        ldx #1
        ldy acc + 1
        bne divide_by_byte
        dex
        ; falls through
.endproc

; Long division of acc's bytes, from byte X down, by the byte in arg.
; In:  A = the remainder so far, which is less than arg
; Out: the quotient in those bytes, A = the remainder; N set
; Clobbers: X, Y
.proc divide_by_byte
        tay
        bne @divide
        ldy acc,x                       ; with no remainder, a small byte just becomes it
        cpy arg
        bcs @divide
        sta acc,x
        tya
        bcc @next                       ; always
@divide:
        asl acc,x
        ldy arg
        bmi @large
        ldy #8 / STRIDE
@bits:  .repeat ::STRIDE
        rol
        cmp arg
        bcc :+
        sbc arg
:       rol acc,x
        .endrepeat
        dey
        bne @bits
@next:  dex
        bpl divide_by_byte
        rts

@large: ldy #8                          ; twice the remainder may not fit a byte
@bit:   rol
        bcs @subtract
        cmp arg
        bcc @record
@subtract:
        sbc arg
        sec
@record:
        rol acc,x
        dey
        bne @bit
        beq @next                       ; always
.endproc
