; Turns typed text into tokens.

.include "tools.inc"
.include "maths.inc"
.include "keywords.inc"

.import err_line_space
.export append_digit, parse_line_number, tokenise, tokenise_statements

; The longest text that fits a line, whose length is held in a byte.
LONGEST_TEXT    = 255 - LINE_TEXT

; The tokeniser borrows the arithmetic's registers, since a tool may be using scratch.
state           := arg          ; KW_START and KW_LINES
word_start      := arg + 1
out_index       := arg + 2
token           := arg + 3      ; of the keyword that has matched
token_flags     := arg + 4
keyword         := num_ptr      ; a place in the table

.code

; Tokenises a line or a command, as `tokenise` does.
; Clobbers: A, X, Y, acc, arg, num_ptr, temp
.proc tokenise_statements
        lda #KW_START | KW_LINES
        jsr tokenise
        cpx #LONGEST_TEXT + 1
        bcs too_long
        rts
.endproc

.proc too_long
        jmp err_line_space
.endproc

; Tokenises the text from (txt),pos to a CR, starting with the state in A.
; Out: the result in BUFFER, with its CR at X
; Clobbers: A, Y, acc, arg, num_ptr, temp
; Meanwhile Y is the offset of the text read, and X of that written.
.proc tokenise
        sta state
        ldy pos
        ldx #0
        beq @next                       ; always

@number:
        lda state
        and #KW_LINES
        beq @numeral
        jsr parse_line_number
        bcc @numeral
        jsr put_line_number
        jmp @next
@numeral:
        jsr copy_char
        jsr is_numeral
        bcs @numeral
        bcc @middle                     ; always

@next:  lda (txt),y
        cmp #'A'
        bcs @word
        cmp #' '
        beq @copy
        cmp #','
        beq @copy
        cmp #CR
        beq @done
        cmp #QUOTE
        beq @string
        cmp #'&'
        beq @hex
        cmp #':'
        beq @colon
        cmp #'*'
        beq @star
        jsr is_numeral
        bcs @number
@symbol:
        jsr copy_char
@middle:
        lda #0
        sta state
        beq @next                       ; always

@colon: lda #KW_START
        sta state
@copy:  jsr copy_char
        jmp @next

@string:
        jsr copy_char
        cmp #QUOTE
        beq @copy
        cmp #CR
        bne @string
@done:  sta BUFFER,x
        rts

@star:  lda state
        and #KW_START
        beq @symbol
@rest:  lda (txt),y
        cmp #CR
        beq @done
        jsr copy_char
        jmp @rest

@hex:   jsr copy_char
        jsr is_hex_digit
        bcs @hex
        bcc @next                       ; always

@word:  jsr is_name_char
        bne @symbol
        jsr match_keyword
        bcs @keyword
        jsr copy_name
        jmp @middle

@keyword:
        pha
        and #KW_MIDDLE | KW_START
        beq :+
        and #KW_START
        sta state
:       pla
        pha
        and #KW_LINES
        ora state
        sta state
        pla
        and #KW_NAME | KW_REST
        cmp #KW_NAME
        bcc :+
        bne @rest
        jsr copy_name
:       jmp @next
.endproc

; Puts the token of the keyword at Y, if there is one.
; Out: C set if so, with A = its flags and Y after it
; Clobbers: acc, arg, num_ptr
.proc match_keyword
        lda (txt),y
        cmp #LAST_INITIAL + 1
        bcs @no
        sty word_start
        stx out_index
        asl
        tax
        lda keyword_groups - FIRST_INITIAL * 2,x
        sta keyword
        lda keyword_groups - FIRST_INITIAL * 2 + 1,x
        sta keyword+1
        ldx #0
        lda (keyword,x)
@entry: beq @none
        ldy word_start
@letter:
        iny
        cmp #TOKEN_BIT
        bcs @whole
        cmp (txt),y
        bne @differs
        jsr @next_byte
        bne @letter                     ; always
@differs:
        jsr @next_byte
        bpl @differs
        lda (txt),y
        iny
        cmp #'.'
        beq @whole
@pass:  jsr @next_byte
        bmi @pass
        bpl @entry                      ; always

@whole: lda (keyword,x)
        sta token
        jsr @next_byte
        bmi :+
        txa
:       sta token_flags
        and #KW_WHOLE
        beq @accept
        jsr is_name_char
        bne @accept
@none:  ldy word_start
        ldx out_index
@no:    clc
        rts

@accept:
        ldx out_index
        lda state
        and #KW_START
        beq @put
        .assert KW_PSEUDO = PSEUDO_STATEMENT, error
        lda token_flags
        and #KW_PSEUDO
@put:   ora token
        jsr put_byte
        lda token_flags
        sec
        rts

@next_byte:
        inc keyword
        bne :+
        inc keyword+1
:       lda (keyword,x)
        rts
.endproc

; Copies as many characters as could belong to a name.
; Clobbers: A, acc, arg, num_ptr
.proc copy_name
        jsr is_name_char
        bne :+
        jsr copy_char
        jmp copy_name
:       rts
.endproc

; Copies the character at Y.
; Out: A = the one after it
.proc copy_char
        lda (txt),y
        jsr put_byte
        iny
        lda (txt),y
        rts
.endproc

; Puts the line number in acc: its token, the top two bits of both bytes, and the
; other six of each. None of these can be taken for a CR or a token.
.proc put_line_number
        lda #TOKEN_LINE_NUMBER
        jsr put_byte
        lda acc+1
        lsr
        lsr
        eor acc
        and #%00110000
        eor acc
        and #%11110000
        lsr
        lsr
        eor #%01010100
        jsr put_byte
        lda acc
        jsr :+
        lda acc+1
:       and #%00111111
        ora #%01000000
        ; falls through
.endproc

; Writes A at X, and moves X on.
; Preserves A and Y.
.proc put_byte
        sta BUFFER,x
        inx
        beq :+
        rts
:       jmp err_line_space
.endproc

; Out: Z set if the character at Y could belong to a name
; Preserves X and Y.
.proc is_name_char
        lda (txt),y
        cmp #'z' + 1
        bcs @no
        cmp #'_'
        bcs @yes
        cmp #'Z' + 1
        bcs @no
        cmp #'A'
        bcs @yes
        jsr is_digit
        bcs @yes
@no:    lda #1
        rts
@yes:   lda #0
        rts
.endproc

; Out: C set if A is a digit or a point
.proc is_numeral
        cmp #'.'
        bne is_digit
        rts
.endproc

; Out: C set if A is a hexadecimal digit
.proc is_hex_digit
        cmp #'F' + 1
        bcs not_digit
        cmp #'A'
        bcs digit_known
        ; falls through
.endproc

; Out: C set if A is a decimal digit
.proc is_digit
        cmp #'9' + 1
        bcs not_digit
        cmp #'0'
        ; falls through
.endproc

.proc digit_known
        rts
.endproc

.proc not_digit
        clc
        rts
.endproc

; Reads the digits at Y as a line number.
; Out: C set if they make one, which is in acc with Y after it
; Clobbers: A, acc, arg, num_ptr, temp
.proc parse_line_number
        sty word_start
        lda (txt),y
        jsr is_digit
        bcc @done
        lda #0
        sta acc
        sta acc+1
@digit: lda (txt),y
        jsr is_digit
        bcc @end
        lda acc+1
        cmp #>(LAST_LINE / 10) + 1
        bcs @too_big
        lda (txt),y
        iny
        jsr append_digit
        lda acc+1
        bpl @digit
@too_big:
        ldy word_start
        clc
        rts
@end:   sec
@done:  rts
.endproc

; Multiplies the low two bytes of acc by ten, and adds the digit in A.
; Clobbers: A, temp
.proc append_digit
        and #$0F
        sta temp+1
        lda acc+1
        sta temp
        lda acc
        asl
        rol temp
        asl
        rol temp
        adc acc
        sta acc
        lda temp
        adc acc+1
        asl acc
        rol
        sta acc+1
        lda temp+1
        adc acc
        sta acc
        bcc :+
        inc acc+1
:       rts
.endproc
