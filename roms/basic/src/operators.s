; Expressions: the binary operators.
;
; Most right operands are a numeric variable or a literal, with no tighter operator after
; them. Those are combined with the left operand where it is. For any other the left
; operand has to wait: on the 6502's stack, or as the held string.

.include "basic.inc"

.import append_digit, append_text, calculate, char_class, compare_strings
.import concatenate, err_type_mismatch, find_variable, hold_string, right_operand
.import small_tens, to_integer, to_real
.export binary

right_start     := kind         ; the offset in the text of a literal

.code

; Ends an operator whose result is of this type.
.macro give type
        ldy next_op
        lda #type
        rts
.endmacro

; Branches if the operator in next_op binds tighter than that in A. Clobbers A.
.macro if_tighter target
        ora #SAME_PRECEDENCE
        cmp next_op
        bcc target
.endmacro

; Branches if the operator in A works on integers alone.
.macro if_integers_only target
        .local @either
        cmp #OP_RELATION
        bcc target
        cmp #OP_DIV
        bcc @either
        cmp #OP_POWER
        bcc target
@either:
.endmacro

; Reads the right operand of the operator on top of the 6502's stack, with all that binds
; tighter to it.
; Out: X = its type; A and `operator` = the operator; next_op = the class that follows
.macro read_right_side
        .local @decide, @done
        jsr right_operand
@decide:
        tax
        sty next_op
        pla
        sta operator
        ora #SAME_PRECEDENCE
        cmp next_op
        bcs @done
        lda operator
        pha
        txa
        jsr binary
        jmp @decide
@done:  lda operator
.endmacro

; acc = acc combined by an instruction with the integer at (num_ptr),Y.
.macro combine_with_variable instruction
        .repeat 4, i
        .if i > 0
        iny
        .endif
        lda acc + i
        instruction (num_ptr),y
        sta acc + i
        .endrepeat
.endmacro

; acc = the integer on the 6502's stack, combined with acc by an instruction.
.macro combine_with_stack instruction
        .repeat 4, i
        pla
        instruction acc + i
        sta acc + i
        .endrepeat
.endmacro

; acc = acc combined with arg by an instruction. Clobbers X.
.macro combine_with_arg instruction
        .local @byte
        ldx #3
@byte:  lda acc,x
        instruction arg,x
        sta acc,x
        dex
        bpl @byte
.endmacro

; Pushes the first bytes of acc on the 6502's stack, or pulls them into acc or arg.
.macro push_acc size
        .repeat size, i
        lda acc + size - 1 - i
        pha
        .endrepeat
.endmacro

.macro pull_into register, size
        .repeat size, i
        pla
        sta register + i
        .endrepeat
.endmacro

; Takes the character in A and at Y as the second of <=, >= or <>, if it is that.
.proc lengthen_relation
        tax
        dey
        cpy pos
        bne @no
        lda operator
        cmp #OP_RELATION + IS_GREATER
        beq @or_equal
        cmp #OP_RELATION + IS_LESS
        bne @no
        cpx #'>'
        beq @yes
@or_equal:
        cpx #'='
        bne @no
@yes:   ora char_class,x
        sta operator
        iny
        bne binary_after_y              ; always
@no:    iny
        jmp wait_for_text
.endproc

; The rest of `binary`, for a right operand that starts with the character in A, below @.
.proc right_not_name
        cmp #' '
        beq binary_after_y
        cmp #'0'
        bcc @punctuation
        cmp #'9' + 1
        bcs lengthen_relation
        jmp with_number
@punctuation:
        cmp #QUOTE
        bne to_wait_for_text
        jmp with_string
.endproc

.proc to_wait_for_text
        jmp wait_for_text
.endproc

; Applies an operator to a value and to the operand after it.
; In:  A = the value's type; Y = the operator's class, with pos on it
; Out: as for an expression
; Clobbers: anything, since it may call a function
.proc binary
        sta left_type
        sty operator
        ldy pos
        ; falls through
.endproc

.proc binary_after_y
        iny
        lda (txt),y
        cmp #'@'
        bcc right_not_name
        tax
        bmi to_wait_for_text
        jsr find_variable
        tax
        lda operator
        if_tighter @wait
        cpx #KIND_REAL
        bcc with_integer_variable
        bne @not_number
        jmp with_real_variable
@not_number:
        cpx #KIND_STRING
        bne @wait
        jmp with_string_variable
@wait:  jmp wait_for_variable
.endproc

; The right operand is the integer at (num_ptr),Y.
.proc with_integer_variable
        lda left_type
        cmp #INTEGER
        bne @load
        lda operator
        cmp #OP_ADD
        bcc @below_sum
        bne @above_sum
        clc
        combine_with_variable adc
        give INTEGER
@above_sum:
        cmp #OP_MULTIPLY
        bcs @load
        sec
        combine_with_variable sbc
        give INTEGER
@below_sum:
        cmp #OP_RELATION
        bcs compare_with_variable
@load:  load_integer arg
        jmp with_integer_arg
.endproc

; Compares the integers in acc and at (num_ptr),Y, from the top.
.proc compare_with_variable
        iny
        iny
        iny
        lda acc+3
        sbc (num_ptr),y                 ; C is set
        bne signs_compared
        .repeat 3, i
        dey
        lda acc + 2 - i
        cmp (num_ptr),y
        .if i < 2
        bne compared
        .endif
        .endrepeat
        ; falls through
.endproc

; Finishes a relation, from flags that are as CMP leaves them.
.proc compared
        bcc is_less
        bne is_greater
        ; falls through
.endproc

.proc is_equal
        lda #IS_EQUAL
        bne verdict                     ; always
.endproc

; Finishes a relation, from the flags of subtracting top bytes that differ.
.proc signs_compared
        bvc :+
        eor #SIGN_BIT
:       bpl is_greater
        ; falls through
.endproc

.proc is_less
        lda #IS_LESS
        bne verdict                     ; always
.endproc

.proc is_greater
        lda #IS_GREATER
        ; falls through
.endproc

; Gives TRUE if the relation allows the outcome in A, and otherwise FALSE.
.proc verdict
        and operator
        beq :+
        lda #$FF
:       sta acc
        sta acc+1
        sta acc+2
        sta acc+3
        lda #INTEGER
        ldy next_op
        cpy #OP_RELATION
        bcc :+
        ldy #CLASS_OTHER                ; relations do not chain
:       rts
.endproc

; Compares the integer in acc with the word in arg.
.proc compare_with_number
        lda acc+3
        bmi is_less
        ora acc+2
        bne is_greater
        lda acc+1
        cmp arg+1
        bne compared
        lda acc
        cmp arg
        jmp compared
.endproc

; Compares the integer on the 6502's stack with acc.
; In:  C set
.proc compare_with_stack
        pla
        sbc acc
        sta acc
        .repeat 2, i
        pla
        sbc acc + 1 + i
        ora acc
        sta acc
        .endrepeat
        pla
        sbc acc+3
        bne signs_compared
        bvs is_less
        ora acc
        beq is_equal
        bne is_greater                  ; always
.endproc

; The left operand has to wait for the literal at right_start after all.
.proc wait_for_literal
        ldy right_start
        jmp wait_for_text
.endproc

; The right operand is the number whose first digit is in A and at Y.
.proc with_number
        sty right_start
        read_small_number arg, wait_for_literal
        sta next_op
        lda operator
        if_tighter wait_for_literal
        lda left_type
        cmp #INTEGER
        bne @widen
        lda operator
        cmp #OP_ADD
        beq add_number
        bcs @above_sum
        cmp #OP_RELATION
        bcc @widen
        jmp compare_with_number
@above_sum:
        cmp #OP_MULTIPLY
        bcc subtract_number
@widen: lda #0
        sta arg+2
        sta arg+3
        beq with_integer_arg            ; always
.endproc

; acc = acc + the word in arg.
.proc add_number
        clc
        .repeat 2, i
        lda acc + i
        adc arg + i
        sta acc + i
        .endrepeat
        bcc @done
        inc acc+2
        bne @done
        inc acc+3
@done:  give INTEGER
.endproc

; acc = acc - the word in arg.
.proc subtract_number
        sec
        .repeat 2, i
        lda acc + i
        sbc arg + i
        sta acc + i
        .endrepeat
        bcs @done
        lda acc+2
        bne :+
        dec acc+3
:       dec acc+2
@done:  give INTEGER
.endproc

; The left operand is in acc, and the right is the integer in arg. If the left is an
; integer too, the operator is not +, - or a relation.
.proc with_integer_arg
        lda operator
        bit left_type
        bmi @real
        bvc mismatch
        cmp #OP_MULTIPLY
        beq multiply_integers
        if_integers_only integer_only
        jsr int_to_real
        jmp @reals
@whole: jsr real_to_int
        lda operator
        bne integer_only                ; always
@real:  if_integers_only @whole
@reals: jsr arg_to_real
        jmp reals_reversed
.endproc

.proc mismatch
        jmp err_type_mismatch
.endproc

.proc multiply_integers
        jsr int_mul
        bcc integer_done
        give REAL
.endproc

; acc = acc AND, OR, EOR, DIV or MOD arg, by the operator in A.
.proc integer_only
        cmp #OP_AND
        beq @and
        bcc @or_eor
        cmp #OP_MOD
        beq @mod
        jsr int_div
        give INTEGER
@mod:   jsr int_mod
        give INTEGER
@or_eor:
        cmp #OP_EOR
        beq @eor
        combine_with_arg ora
        bmi integer_done                ; always
@eor:   combine_with_arg eor
        bmi integer_done                ; always
@and:   combine_with_arg and
        ; falls through
.endproc

.proc integer_done
        give INTEGER
.endproc

; The right operand is the real at (num_ptr),Y.
; In:  X = KIND_REAL
.proc with_real_variable
        lda operator
        cmp #OP_RELATION
        bcc @wait
        cmp #OP_DIV
        bcs @wait
        bit left_type
        bmi @unpack
        bvc @wait
        jsr int_to_real
@unpack:
        unpack_real arg
        jmp reals_reversed
@wait:  jmp wait_for_variable
.endproc

; The left operand is the real in acc, and the right is the one in arg.
.proc reals_reversed
        lda operator
        cmp #OP_ADD
        beq add_reals
        bcc @relation
        cmp #OP_MULTIPLY
        beq multiply_reals
        bcs @above_product
        lda arg+3                       ; negates it, unless it is zero
        eor arg_sign
        sta arg_sign
        jmp add_reals
@above_product:
        cmp #OP_POWER
        beq @power
        jsr real_div_by_arg
        give REAL
@power: jsr real_swap
        jmp power
@relation:
        jsr real_cmp
        beq @equal
        bcs @less
        jmp is_greater
@less:  jmp is_less
@equal: jmp is_equal
.endproc

; The left operand is the real in arg, and the right is the one in acc.
.proc reals
        lda operator
        cmp #OP_ADD
        beq add_reals
        bcc @relation
        cmp #OP_MULTIPLY
        beq multiply_reals
        bcs @above_product
        jsr real_sub
        give REAL
@relation:
        jsr real_cmp
        jmp compared
@above_product:
        cmp #OP_POWER
        beq power
        jsr real_swap
        jsr real_div_by_arg
        give REAL
.endproc

.proc add_reals
        jsr real_add
        give REAL
.endproc

; arg ^ acc. Squares are common enough for a short cut.
.proc power
        lda #EXP_ONE + 1
        jsr is_power_of_two
        beq @square
        ldy #'^'
        jsr calculate
        ldy next_op
        rts
@square:
        jsr real_swap
        jsr real_to_arg
        ; falls through
.endproc

.proc multiply_reals
        jsr real_mul
        give REAL
.endproc

; The left operand is a real, and has to wait.
.proc real_waits
        lda operator
        if_integers_only @whole
        push_acc 6
        lda operator
        pha
        read_right_side
        txa
        bmi :+
        jsr to_real
:       pull_into arg, 6
        jmp reals
@whole: jsr real_to_int
        jmp integer_waits
.endproc

; The left operand has to wait for the operand at Y.
.proc wait_for_text
        ldx #0
        ; falls through
.endproc

; The left operand has to wait for an operand that starts with the variable of kind X.
.proc wait_for_variable
        stx right_kind
        bit left_type
        bmi real_waits
        bvs integer_waits
        jmp string_waits
.endproc

.proc integer_waits
        push_acc 4
        lda operator
        pha
        read_right_side
        cpx #INTEGER
        bne mixed
        ; falls through
.endproc

; The left operand is the integer on the 6502's stack, and the right is the one in acc.
; In:  A = the operator
.proc integers
        cmp #OP_ADD
        bcc @below_sum
        bne above_sum
        clc
        combine_with_stack adc
        give INTEGER
@below_sum:
        cmp #OP_RELATION
        bcc @logic
        jmp compare_with_stack
@logic: cmp #OP_AND
        bne unstacked
        combine_with_stack and
        give INTEGER
.endproc

; The left operand is the integer on the 6502's stack, and the right, of type X, is not one.
.proc mixed
        if_integers_only @whole
        txa
        jsr to_real
        pull_into arg, 4
        jsr arg_to_real
        jmp reals
@whole: txa
        jsr to_integer
        lda operator
        bne integers                    ; always
.endproc

; The rest of `integers`, for an operator above OP_ADD.
.proc above_sum
        cmp #OP_MULTIPLY
        bcs unstacked
        sec
        combine_with_stack sbc
        give INTEGER
.endproc

; The rest of `integers`, for the operators that with_integer_arg does.
.proc unstacked
        pull_into arg, 4
        lda operator
        cmp #OP_DIVIDE
        bcc :+                          ; the order of the operands makes no difference
        jsr swap_mantissas
:       lda #INTEGER
        sta left_type
        jmp with_integer_arg
.endproc

; The right operand is the string in quotes at Y.
.proc with_string
        sty pos
        sty right_start
        lda left_type
        bne @wait
        sec
        find_plain_string right_text, right_length, @wait
        read_follower
        bmi @wait
        lda operator
        if_tighter @wait
        jmp with_text
@wait:  jmp wait_for_literal
.endproc

; The right operand is the string variable at (num_ptr),Y.
; In:  X = KIND_STRING
.proc with_string_variable
        lda left_type
        beq :+
        jmp wait_for_variable
:       lda (num_ptr),y
        sta right_text
        iny
        lda (num_ptr),y
        sta right_text+1
        ldy #VALUE + STRING_LENGTH
        lda (num_ptr),y
        sta right_length
        ; falls through
.endproc

; The left operand is the string result, and the right is at right_text, which is not in BUFFER.
.proc with_text
        lda operator
        cmp #OP_ADD
        bcs @sum
        cmp #OP_RELATION
        bcc string_mismatch
        compare_text str_ptr, str_len, right_text, right_length, @done
@done:  jmp compared
@sum:   bne string_mismatch
        jsr append_text
        ldy next_op
        rts
.endproc

.proc string_mismatch
        jmp err_type_mismatch
.endproc

; The left operand is the string result, and has to wait.
.proc string_waits
        lda operator
        cmp #OP_RELATION
        bcc string_mismatch
        cmp #OP_ADD + 1
        bcs string_mismatch
        pha
        jsr hold_string
        read_right_side
        cpx #STRING
        bne string_mismatch
        cmp #OP_ADD
        beq @join
        jsr compare_strings
        jmp compared
@join:  jsr concatenate
        ldy next_op
        rts
.endproc
