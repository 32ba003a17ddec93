; Expressions of each type.
;
; An operand or an expression is read from the text after the character at pos,
; which is usually the keyword, bracket or operator that calls for it. It leaves:
;   A    its type, with the value in acc, or at str_ptr and str_len;
;   pos  on the first character after it that is no space;
;   Y    that character's class.
; So an operand with no operator after it costs one comparison. operand.s reads the
; operands, and operators.s combines them.

.include "basic.inc"

.import binary, operand, raise_error
.export comma_integer, err_missing_comma, err_type_mismatch, expression
.export integer_expr, string_expr, to_integer, to_real, to_string

.code

; Reads an expression of any type.
; Clobbers: anything, since it may call a function
.proc expression
        read_expression
        rts
.endproc

; Checks for a comma at pos, and reads the integer after it.
; Clobbers: anything, since it may call a function
.proc comma_integer
        ldy pos
        lda (txt),y
        cmp #','
        bne err_missing_comma
        ; falls through
.endproc

; Reads an expression as an integer.
; Clobbers: anything, since it may call a function
.proc integer_expr
        read_expression
        ; falls through
.endproc

; Converts the value of type A to an integer.
; Clobbers: A, X, acc
.proc to_integer
        cmp #INTEGER
        bne :+
        rts
:       bcc err_type_mismatch
        jmp real_to_int
.endproc

; Converts the value of type A to a real.
; Clobbers: A, X, acc
.proc to_real
        tax
        bmi converted
        beq err_type_mismatch
        jmp int_to_real
.endproc

; Reads an expression, which must be a string.
; Clobbers: anything, since it may call a function
.proc string_expr
        jsr expression
        ; falls through
.endproc

; Checks that the value of type A is a string.
; Clobbers: X
.proc to_string
        tax
        bne err_type_mismatch
        ; falls through
.endproc

.proc converted
        rts
.endproc

; Raises "Type mismatch".
.proc err_type_mismatch
        fail ERR_TYPE_MISMATCH
.endproc

; Raises "Missing ,".
.proc err_missing_comma
        fail ERR_MISSING_COMMA
.endproc
