; Macros for reading the program's text, where a JSR would cost too much.

; Moves Y to the next character that is no space, and loads it.
.macro next_char
        .local @again
@again: iny
        lda (txt),y
        cmp #' '
        beq @again
.endmacro

; Passes any spaces from the character in A and at Y.
; Out: pos on what follows them; A and next_op = its class. Preserves X.
.macro read_follower
        .local @found
        cmp #' '
        bne @found
        next_char
@found: sty pos
        tay
        lda char_class,y
        sta next_op
.endmacro

; Applies the operators that follow an operand, for as long as there are any.
.macro read_operators
        .local @more, @done
        cpy #FIRST_OPERATOR
        bcc @done
@more:  jsr binary
        cpy #FIRST_OPERATOR
        bcs @more
@done:
.endmacro

; Does as `expression` does, without the cost of calling it. If Y is pos already, `entry` may
; be operand_after_y.
.macro read_expression entry
    .ifblank entry
        jsr operand
    .else
        jsr entry
    .endif
        read_operators
.endmacro

; Does the same for integer_expr.
.macro read_integer entry
        .local @done
        read_expression entry
        cmp #INTEGER
        beq @done
        jsr to_integer
@done:
.endmacro

; Reads a whole number below about 64000 into the low two bytes of acc or arg. Most
; literals are such, and are not worth parse_number's time. For any other number it goes
; to `other`, with pos as it was.
; In:  A = the first digit, at Y
; Out: pos on what follows; A = its class
.macro read_small_number register, other
        .local @next, @wide, @special, @done
        and #$0F
        sta register
        lda #0
        sta register+1
@next:  iny
        lda (txt),y
        tax
        lda char_class,x
        bmi @special
        cmp #CLASS_POINT + 1
        bcs @done
        txa
        eor #'0'
        cmp #10
        bcs other
        ldx register+1
        bne @wide
        ldx register
        cpx #SMALL_TENS
        bcs @wide
        adc small_tens,x
        sta register
        bcc @next                       ; always
@wide:  ldx register+1
        cpx #>(65536 / 10)
        bcs other
        ldx #register
        jsr append_digit
        jmp @next
@special:
        cpx #' '
        bne :+
        next_char
        tax
        lda char_class,x
        bpl @done
:       lda #CLASS_OTHER                ; ? and ! are no operators after a number
@done:  sty pos
.endmacro

; Finds the string whose opening quote is at Y and pos. It goes to `other` if the string
; holds a quote itself, or is not closed.
; In:  C set
; Out: a pointer to its text, and its length; A = the character after it, at Y
.macro find_plain_string pointer, length, other
        .local @scan
        tya
        adc txt
        sta pointer
        lda txt+1
        adc #0
        sta pointer+1
@scan:  iny                             ; if Y wraps, it comes to the opening quote
        lda (txt),y
        cmp #QUOTE + 1
        bcs @scan
        cmp #CR
        beq other
        cmp #QUOTE
        bne @scan
        tya
        clc
        sbc pos
        sta length
        iny
        lda (txt),y
        cmp #QUOTE
        beq other
.endmacro
