; Expressions: the operands. expression.s has the convention that they keep.

.include "basic.inc"

.import any_number, binary, call_function, char_class, decimal, dyadic_address
.import err_array, err_type_mismatch, find_element, find_integer, find_not_integer
.import hexadecimal, load, monadic_address, raise_error, read_quoted
.import resident_offsets, spill_stack, to_integer, to_string, word_result
.export argument, close_bracket, err_missing_bracket, err_no_such_variable
.export finish_operand, integer_argument, integer_operand, negate, operand
.export right_operand, string_argument

.code

; The rest of operand_at, for a character below @.
.proc not_name
        cmp #'0'
        bcc @punctuation
        cmp #'9' + 1
        bcs @punctuation
        jmp decimal
@punctuation:
        cmp #' '
        beq operand_after_y
        jmp compound
.endproc

; Reads the function whose token is in A and at Y.
.proc function
        sty pos
        guard_stack
        jsr call_function
        jmp finish_operand
.endproc

; Reads an operand that its caller has begun to look at.
; In:  right_kind = the kind of its variable, which is at (num_ptr),Y; or 0, with the
;      operand at Y
; Clobbers: anything, since it may call a function
.proc right_operand
        lda right_kind
        bne variable
        dey
        jmp operand_after_y
.endproc

; Reads an operand: a variable, a literal, a function, a bracket, or one of those after a
; sign, ?, ! or $. A resident integer is done in line.
; Clobbers: anything, since it may call a function
.proc operand
        ldy pos
        ; falls through
.endproc

.proc operand_after_y
        iny
        lda (txt),y
        cmp #'@'
        bcc not_name
        tax
        bmi function
        iny
        lda (txt),y
        cmp #'%'
        bne named
        cpx #'Z' + 1
        bcs @integer
        iny
        lda (txt),y
        cmp #'('
        beq @array
        read_follower
        ldy resident_offsets - '@',x
        .repeat 4, i
        lda RESIDENTS + i,y
        sta acc + i
        .endrepeat
        lda #INTEGER
        ldy next_op
        bmi after_number
        rts
@array: dey
@integer:
        jsr find_integer
        jmp variable
.endproc

.proc named
        jsr find_not_integer
        ; falls through
.endproc

; Ends an operand that starts with the name for which find_variable has just returned.
.proc variable
        cmp #KIND_REAL
        bcs not_integer
        load_integer acc
        lda #INTEGER
        ldy next_op
        bmi after_number
        rts
.endproc

; A ? or ! follows a numeric variable of type A. It is an operator unless a space is between.
.proc after_number
        tax
        ldy pos
        dey
        lda (txt),y
        cmp #' '
        beq @ended
        txa
        jsr dyadic_address
        jmp load_from_memory
@ended: txa
        ldy #CLASS_OTHER
        rts
.endproc

; The rest of `variable`, for a kind in A that has been compared with KIND_REAL.
.proc not_integer
        bne @not_real
        unpack_real acc
        lda #REAL
        ldy next_op
        bmi after_number
        rts

@not_real:
        cmp #KIND_STRING
        beq @string
        cmp #KIND_UNKNOWN
        beq unknown_variable
        jsr find_element
        jmp variable

@string:
        lda (num_ptr),y
        sta str_ptr
        iny
        lda (num_ptr),y
        sta str_ptr+1
        iny
        iny
        lda (num_ptr),y
        sta str_len
        lda #STRING
        ldy next_op
        bmi special_follows
        rts
.endproc

; In its first pass the assembler takes a label that is yet to come as P%.
.proc unknown_variable
        lda kind
        and #KIND_ARRAY
        beq :+
        jmp err_array
:       lda asm_options
        and #OPT_ERRORS
        bne err_no_such_variable
        jsr read_program_counter
        ; falls through
.endproc

; Ends an operand of type A whose last character is just before pos.
; Out: as expression.s says
; Clobbers: X, tmp
.proc finish_operand
        sta tmp
        ldy pos
        lda (txt),y
        tax
        lda char_class,x
        bmi @special
        tay
        lda tmp
        rts
@special:
        cpx #' '
        bne @other
        next_char
        sty pos
        tax
        ldy char_class,x
        bpl @done
@other: ldy #CLASS_OTHER
@done:  lda tmp
        rts
.endproc

; Ends an operand before a ? or !, which is no operator here.
.proc special_follows
        ldy #CLASS_OTHER
        rts
.endproc

; Raises "No such variable".
.proc err_no_such_variable
        fail ERR_NO_SUCH_VARIABLE
.endproc

; Raises "Missing )".
.proc err_missing_bracket
        fail ERR_MISSING_BRACKET
.endproc

; Reads the operand that starts with the punctuation in A and at Y.
.proc compound
        sty pos
        cmp #QUOTE
        beq string_literal
        guard_stack
        cmp #'('
        bne @not_bracket
        jsr bracketed
        jmp finish_operand
@not_bracket:
        cmp #'-'
        beq minus
        cmp #'&'
        bne :+
        jmp hexadecimal
:       cmp #'.'
        bne :+
        jmp any_number
:       cmp #'+'
        bne :+
        jmp operand
:       jsr monadic_address
        bcc err_no_such_variable
        ; falls through
.endproc

; Ends an operand with the value in the place that a ?, ! or $ has given.
.proc load_from_memory
        ldy kind
        bne @longer
        lda (num_ptr),y
        sta acc
        sty acc+1
        sty acc+2
        sty acc+3
        lda #INTEGER
        ldy next_op
        rts
@longer:
        jsr load
        ldy next_op
        rts
.endproc

; Reads the string whose opening quote is at Y and pos.
; In:  C set
.proc string_literal
        find_plain_string str_ptr, str_len, @general
@ended: sty pos
        lda #STRING
        jmp finish_operand
@general:
        copy_word txt, ptr
        ldy pos
        jsr read_quoted
        jmp @ended
.endproc

.proc minus
        jsr operand
        ; falls through
.endproc

; Negates the number of type A.
; Clobbers: X, acc
.proc negate
        tax
        beq @string
        bmi @real
        jsr int_negate
        txa
        rts
@real:  jsr real_negate
        txa
        rts
@string:
        jmp err_type_mismatch
.endproc

; Reads a function's argument, which starts at pos.
; Out: A = its type; pos after it
; Clobbers: anything, since it may call a function
.proc argument
        ldy pos
        lda (txt),y
        cmp #'('
        beq bracketed
        dey
        jmp operand_after_y
.endproc

; Reads the expression after the bracket at pos, and the closing bracket.
.proc bracketed
        read_expression
        cpy #CLASS_CLOSE
        bne unclosed
        inc pos
        rts
.endproc

.proc unclosed
        jmp err_missing_bracket
.endproc

; Reads a function's argument, which starts at pos, as an integer.
; Out: acc
; Clobbers: anything, since it may call a function
.proc integer_argument
        jsr argument
        jmp to_integer
.endproc

; Reads a function's argument, which must be a string.
; Clobbers: anything, since it may call a function
.proc string_argument
        jsr argument
        jmp to_string
.endproc

; Reads an operand as an integer.
; Out: acc; Y = the class of what follows
; Clobbers: anything, since it may call a function
.proc integer_operand
        jsr operand
        jmp to_integer
.endproc

; Passes the closing bracket that must follow an expression.
; Clobbers: A, Y
.proc close_bracket
        ldy pos
        lda (txt),y
        inc pos
        cmp #')'
        bne unclosed
        rts
.endproc

; Makes an integer result of P%'s low two bytes.
; Clobbers: A, X, Y, acc
.proc read_program_counter
        ldx RESIDENT('P')
        ldy 1 + RESIDENT('P')
        jmp word_result
.endproc
