; Expressions: the operands. expression.s has the convention that they keep.

.include "basic.inc"

.import any_number, binary, call_function, char_class, decimal, dyadic_address
.import err_array, err_type_mismatch, find_element, hexadecimal, load
.import long_or_array, monadic_address, raise_error, read_quoted, resident_offsets
.import search_short, spill_stack, to_integer, to_string, word_result
.export argument, close_bracket, err_missing_bracket, err_no_such_variable
.export finish_operand, integer_argument, integer_operand, negate, operand
.export operand_after_y, operand_at_y, right_operand, string_argument

.code

; The ways out of look_up_name.
.macro give_variable found
    .if ::found = ::KIND_INTEGER
        jmp integer_variable
    .elseif ::found = ::KIND_REAL
        jmp real_variable
    .else
        jmp string_variable
    .endif
.endmacro

.macro give_search routine
        jsr routine
        jmp variable
.endmacro

; The rest of `operand`, for a character below @.
.proc not_name
        cmp #' '
        beq operand_after_y
        cmp #'0'
        bcc @punctuation
        cmp #'9' + 1
        bcs @punctuation
        jmp decimal
@punctuation:
        jmp compound
.endproc

.proc to_function
        jmp function
.endproc

; Reads an operand that its caller has begun to look at.
; In:  right_kind = the kind of its variable, which is at (num_ptr),Y; or 0, with the
;      operand at Y
; Clobbers: anything, since it may call a function
.proc right_operand
        lda right_kind
        beq operand_at_y
        jmp variable
.endproc

; Reads an operand: a variable, a literal, a function, a bracket, or one of those after a
; sign, ?, ! or $.
; Clobbers: anything, since it may call a function
.proc operand
        ldy pos
        ; falls through
.endproc

; Does the same for the operand after Y.
; Clobbers: anything, since it may call a function
.proc operand_after_y
        iny
        ; falls through
.endproc

; Does the same for the operand from Y on.
; Clobbers: anything, since it may call a function
.proc operand_at_y
        lda (txt),y
        cmp #'@'
        bcc not_name
        tax
        bmi to_function
        look_up_name give_variable, give_search
        ldy resident_offsets - '@',x
        .repeat 4, i
        lda RESIDENTS + i,y
        sta acc + i
        .endrepeat
        lda #INTEGER
        ldy next_op
        bmi after_number
        rts
.endproc

; Ends an operand that starts with the name for which find_variable has just returned.
.proc variable
        cmp #KIND_REAL
        bcs not_integer
        ; falls through
.endproc

.proc integer_variable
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
        bne not_number
        ; falls through
.endproc

.proc real_variable
        unpack_real acc
        lda #REAL
        ldy next_op
        bmi after_number
        rts
.endproc

; The rest of `variable`, for an array or an unknown name, whose kind is in A.
.proc element
        cmp #KIND_UNKNOWN
        beq unknown_variable
        jsr find_element
        cmp #KIND_REAL
        bcc integer_variable
        beq real_variable
        ; falls through
.endproc

.proc not_number
        cmp #KIND_STRING
        bne element
        ; falls through
.endproc

.proc string_variable
        lda (num_ptr),y
        sta str_ptr
        iny
        lda (num_ptr),y
        sta str_ptr+1
        ldy #VALUE + STRING_LENGTH
        lda (num_ptr),y
        sta str_len
        lda #STRING
        ldy next_op
        bmi special_follows
        rts
.endproc

; Ends an operand before a ? or !, which is no operator here.
.proc special_follows
        ldy #CLASS_OTHER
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
        ldx RESIDENT('P')
        ldy 1 + RESIDENT('P')
        jsr word_result
        jmp finish_operand
.endproc

; Reads the function whose token is in A and at Y.
.proc function
        sty pos
        guard_stack
        jsr call_function
        ; falls through
.endproc

; Ends an operand of type A whose last character is just before pos.
; Out: as expression.s says
; Clobbers: X
.proc finish_operand
        ldy pos
        ; falls through
.endproc

; Does the same for one whose last character is just before Y and pos.
.proc finish_at_y
        tax
        lda (txt),y
        cmp #' '
        bne @follower
        next_char
        sty pos
@follower:
        tay
        lda char_class,y
        bmi @special
        tay
        txa
        rts
@special:
        txa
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
        read_expression operand_after_y
        cpy #CLASS_CLOSE
        bne err_missing_bracket
        ldy pos
        iny
        sty pos
        jmp finish_at_y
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
        jmp finish_at_y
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
        jmp operand_at_y
.endproc

; Reads the expression after the bracket at Y, and the closing bracket.
.proc bracketed
        read_expression operand_after_y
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
