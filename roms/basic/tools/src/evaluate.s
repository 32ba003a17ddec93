; The value of an operand. The commonest are read here, which saves the cost of a far call:
; a constant or a resident integer, standing alone.

.include "assembler.inc"

.import append_digit, evaluate_expression, next_char, this_char
.export evaluate

MAX_DIGITS = 4                          ; so that the value fits two bytes

.code

; Evaluates the integer expression after Y.
; Out: tool_value; Y is on the first character after it that is not a space
; Clobbers: anything, since it may call a function
.proc evaluate
        sty pos
        lda #0
        sta tool_value
        sta tool_value+1
        sta tool_value+2
        sta tool_value+3
        ldx #MAX_DIGITS
        jsr next_char
        cmp #'&'
        beq hexadecimal
        cmp #'9' + 1
        bcs resident
        cmp #'0'
        bcs decimal
        ; falls through
.endproc

.proc expression
        ldy pos
        jmp evaluate_expression
.endproc

; In:  A = the character at Y, which is above the digits; C set
.proc resident
        sbc #'@'
        cmp #'Z' - '@' + 1
        bcs expression
        asl
        asl
        tax
        iny
        lda (txt),y
        cmp #'%'
        bne expression
        .repeat 4, i
        lda RESIDENTS+i,x
        sta tool_value+i
        .endrepeat
        iny
        bne alone                       ; always
.endproc

; In:  Y is on the &; X = MAX_DIGITS
.proc hexadecimal
        iny
        lda (txt),y
        cmp #'0'
        bcc @end
        cmp #'9' + 1
        bcc @digit
        cmp #'A'
        bcc @end
        cmp #'F' + 1
        bcs @end
        sbc #'A' - '0' - 10 - 1
@digit: and #$0F
        .repeat 4
        asl tool_value
        rol tool_value+1
        .endrepeat
        ora tool_value
        sta tool_value
        dex
        bne hexadecimal
        iny
@end:   cpx #MAX_DIGITS
        beq expression                  ; which says Bad HEX
        ; falls through
.endproc

; Returns if the operand ends at Y.
.proc alone
        jsr this_char
        cmp #CR
        beq @done
        cmp #':'
        beq @done
        cmp #','
        beq @done
        cmp #')'
        beq @done
        cmp #COMMENT
        beq @done
        jmp expression
@done:  rts
.endproc

; In:  A = the first digit
.proc decimal
        jsr append_digit
        iny
        dex
        beq alone
        lda (txt),y
        cmp #'0'
        bcc alone
        cmp #'9' + 1
        bcc decimal
        bcs alone                       ; always
.endproc
