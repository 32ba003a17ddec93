; RND, which gives BASIC II's sequences. A 33-bit register is shifted left 32
; times for each number, taking in its bit 19 EOR its bit 32.

.include "wide.inc"

.import wide_mul_exact, wide_normalise, wide_to_arg

SEEDED_TOP  = $40               ; what RND(-n) leaves in the fifth byte; bit 0 counts

.rodata

; Each byte, shifted by four bits.
shifted_down:
  .repeat 256, i
        .byte i >> 4
  .endrepeat
shifted_up:
  .repeat 16, i
        .byte i << 4
  .endrepeat

.code

; Makes a new byte from the four that hold bits 32 to 8, from the top. Clobbers A, X and Y.
.macro next_byte new, bits_32, bits_24, bits_16, bits_8
        lda bits_16
        and #$0F
        tax
        ldy bits_8
        lda bits_32
        lsr
        lda bits_24
        ror
        eor shifted_up,x
        eor shifted_down,y
        sta new
.endmacro

; acc = RND, the register's next 32 bits. They are made eight at a time: a new byte is
; bits 19-12 EOR bits 32-25. The register is not moved meanwhile, so its bytes run on into
; those of acc.
; Clobbers: A, X, Y
; Preserves arg.
.proc rnd_word
        next_byte acc + 3, RND_SEED + 4, RND_SEED + 3, RND_SEED + 2, RND_SEED + 1
        next_byte acc + 2, RND_SEED + 3, RND_SEED + 2, RND_SEED + 1, RND_SEED
        next_byte acc + 1, RND_SEED + 2, RND_SEED + 1, RND_SEED, acc + 3
        next_byte acc, RND_SEED + 1, RND_SEED, acc + 3, acc + 2
        move RND_SEED, RND_SEED + 4, 1
        move acc, RND_SEED, 4
        rts
.endproc

; acc = RND(n), for the integer n in acc.
; Out: C set if it is a real
; Clobbers: A, X, Y, arg
.proc rnd_of
        lda acc + 3
        bmi @seed
        ora acc + 2
        ora acc + 1
        bne @range
        lda acc
        beq last_fraction
        cmp #1
        beq next_fraction
        bne one_of_few                  ; always
@range: jsr int_to_real
        jsr wide_to_arg
        jsr next_fraction
        jsr swap_mantissas              ; n is the shorter multiplier
        jsr wide_mul_exact              ; not rounded, as in BASIC II
        jsr real_to_int
        ldx #<-1
@carry: inx
        inc acc,x
        beq @carry
        clc
        rts

@seed:  ldx #3
@byte:  lda acc,x
        sta RND_SEED,x
        dex
        bpl @byte
        lda #SEEDED_TOP
        sta RND_SEED + 4
        clc
        rts
.endproc

; Steps the register, and then does as last_fraction does.
.proc next_fraction
        jsr rnd_word
        ; falls through
.endproc

; acc = the register's low word, with its bytes reversed, over 2^32.
; Out: C set
; Preserves arg.
.proc last_fraction
        lda #0
        sta acc_guard
        sta acc_sign
  .repeat 4, i
        move RND_SEED + i, acc + 3 - i, 1
  .endrepeat
        ldx #EXP_BIAS
        jsr wide_normalise
        sec
        rts
.endproc

; acc = RND(A), for A from 2 to 255: one more than the whole part of A times the fraction.
; The product grows in A and the bytes of acc, reversed, starting as the fraction itself
; for A's first bit.
; Out: C clear
.proc one_of_few
        sec                             ; this 1 marks the end of the other bits
@skip:  rol
        bcc @skip
        sta bits
        jsr rnd_word
        lda #0
@bit:   asl acc + 3
        .repeat 3, i
        rol acc + 2 - i
        .endrepeat
        rol
        asl bits
        bcc @test
        tay
        clc
        .repeat 4, i
        lda acc + 3 - i
        adc RND_SEED + 3 - i
        sta acc + 3 - i
        .endrepeat
        tya
        adc #0
@test:  ldx bits
        cpx #TOP_BIT
        bne @bit
        adc #0                          ; C is set
        sta acc
        lda #0
        .repeat 3, i
        sta acc + 1 + i
        .endrepeat
        rts
.endproc
