; The work of STRING$.

.include "statements.inc"

.import raise_error
.export repeat_text

.code

; TOOL_REPEAT: makes the str_len characters in BUFFER into as many `copies`, and sets str_len.
; Clobbers: A, X, Y, ptr
.proc repeat_text
        lda str_len
        beq @done
        sta ptr                         ; where the second copy goes
        tax
        lda #>BUFFER
        sta ptr+1
        lda #0
        tay
        clc
@multiply:
        adc copies
        bcs @long
        dex
        bne @multiply
        sta str_len
        sec
        sbc ptr
        bcc @done
        beq @done
        tax
@copy:  lda BUFFER,y                    ; the source overlaps, and so repeats
        sta (ptr),y
        iny
        dex
        bne @copy
@done:  rts
@long:  fail ERR_STRING_TOO_LONG
.endproc
