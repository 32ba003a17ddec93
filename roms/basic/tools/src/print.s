; Printing, as BASIC does it: counted in COUNT, and wrapped at WIDTH.

.include "tools.inc"
.include "keywords.inc"

.import decode_number, number_is_cut_short
.export clear_count, print_char, print_hex, print_newline, print_number
.export print_padded_number, print_space, print_spaces, print_text

DIGITS  = 5                             ; in a line number
keyword := tool_value + 2

.code

; Prints X spaces, which may be none.
; Clobbers: A, X
.proc print_spaces
        inx
@next:  dex
        beq printed
        jsr print_space
        jmp @next
.endproc

; Prints A as two hexadecimal digits.
; Clobbers: A
.proc print_hex
        pha
        lsr
        lsr
        lsr
        lsr
        jsr print_digit
        pla
        and #$0F
        ; falls through
.endproc

.proc print_digit
        cmp #10
        bcc @decimal
        adc #'A' - '0' - 10 - 1
@decimal:
        adc #'0'
        bne print_char                  ; always
.endproc

; Prints a space.
; Clobbers: A
.proc print_space
        lda #' '
        ; falls through
.endproc

; Prints A.
; Clobbers: A
.proc print_char
        cmp #CR
        beq @return
        pha
        lda width
        cmp count
        bcs @fits
        jsr print_newline
@fits:  pla
        inc count
        jmp OSWRCH
@return:
        jsr OSWRCH
        jmp clear_count
.endproc

; Starts a new line.
; Clobbers: A
.proc print_newline
        jsr OSNEWL
        ; falls through
.endproc

; Sets COUNT to 0.
; Clobbers: A
.proc clear_count
        lda #0
        sta count
        ; falls through
.endproc

.proc printed
        rts
.endproc

; Prints `number` in decimal, in five columns.
; Clobbers: A, X, number
.proc print_padded_number
        lda #' '
        bne print_decimal               ; always
.endproc

; Prints `number` in decimal, in as few columns as it needs.
; Clobbers: A, X, number
.proc print_number
        lda #0
        ; falls through
.endproc

.proc print_decimal
@zero   := temp                         ; what a zero is printed as, if anything
@digit  := temp + 1
        sta @zero
        ldx #DIGITS - 1
@place: lda #0
        sta @digit
@subtract:
        lda number
        cmp powers_low,x
        lda number+1
        sbc powers_high,x
        bcc @print
        sta number+1
        lda number
        sbc powers_low,x
        sta number
        lda #'0'
        sta @zero
        inc @digit
        bne @subtract
@print: lda @digit
        ora @zero
        beq @next
        jsr print_char
@next:  dex
        bne @place
        lda number
        jmp print_digit
.endproc

; Prints the text from (line),Y up to line_end, with its tokens spelled out.
; Clobbers: A, X, Y, temp
.proc print_text
        dey
@next:  iny
        cpy line_end
        bcs @done
        lda (line),y
        bmi @token
        cmp #QUOTE
        beq @quoted
        jsr print_char
        jmp @next
@token: jsr print_token
        jmp @next
@quoted:
        jsr print_char
        iny
        cpy line_end
        bcs @done
        lda (line),y
        cmp #QUOTE
        bne @quoted
        jsr print_char
        jmp @next
@done:  rts
.endproc

; In:  A = the token at (line),Y
; Out: Y is on its last byte
.proc print_token
        cmp #TOKEN_LINE_NUMBER
        beq @number
        tax
        lda spellings_low - FIRST_TOKEN,x
        sta keyword
        lda spellings_high - FIRST_TOKEN,x
        sta keyword+1
        lda initials - FIRST_TOKEN,x
        beq @done
        jsr print_char
        ldx #0
@next:  lda (keyword,x)
        bmi @done
        jsr print_char
        inc keyword
        bne @next
        inc keyword+1
        bne @next
@number:
        jsr number_is_cut_short
        bcs @done
        jsr decode_number
        jmp print_number
@done:  rts
.endproc

.rodata

.define powers 1, 10, 100, 1000, 10000
powers_low:     .lobytes powers
powers_high:    .hibytes powers
