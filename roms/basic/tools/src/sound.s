; SOUND and ENVELOPE.

.include "statements.inc"

.import block_osword
.export stmt_envelope, stmt_sound

SOUND_WORDS     = 4
ENVELOPE_BYTES  = 14

.code

; SOUND channel, loudness, pitch, duration
; The parameters collect on the 6502's stack.
.proc stmt_sound
        far integer_expr
        ldx #SOUND_WORDS
@word:  lda acc
        pha
        lda acc+1
        pha
        jsr next_parameter
        bne @word
        ldx #SOUND_WORDS * 2
        ldy #WORD_SOUND
        bne send_parameters             ; always
.endproc

; ENVELOPE and its 14 numbers
.proc stmt_envelope
        far integer_expr
        ldx #ENVELOPE_BYTES
@byte:  lda acc
        pha
        jsr next_parameter
        bne @byte
        ldx #ENVELOPE_BYTES
        ldy #WORD_ENVELOPE
        ; falls through
.endproc

; Calls OSWORD Y with the X bytes on the 6502's stack.
.proc send_parameters
        pla
        sta os_block-1,x
        dex
        bne send_parameters
        tya
        jmp block_osword
.endproc

; Counts off one of X parameters, and reads the next or else the statement's end.
; Out: X = how many are left, with Z set by it
.proc next_parameter
        dex
        beq @last
        txa
        pha
        far comma_integer
        pla
        tax
        rts
@last:  far expect_end
        ldx #0
        rts
.endproc
