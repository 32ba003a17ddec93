; The assignment statement, and storing in and loading from a place (places.s).

.include "basic.inc"

.import allocate, append_to_variable, binary, byte_result, comma_integer
.import copy_string, create_variable, end_statement, err_no_room, err_syntax
.import err_type_mismatch, expect_end, expression, find_element, find_place
.import find_variable, integer_expr, lvalue, may_append, not_assignment, operand
.import operand_after_y, peek, poked_place, raise_error, resident_offsets
.import string_to_buffer, to_integer, to_real, variable_place
.export any_assignment, assigned_integer, assignment, equals_integer, err_mistake
.export last_comma_integer, last_integer, load, measure_text, place_expr
.export put_in_variable, put_string, stmt_let, store

; A string this long is likely to grow, and is given this much to grow into.
STRING_SLACK    = 8

start           := ptr          ; the offset of the statement, while its name is looked up

.code

; Reads the expression that ends an assignment, and pulls num_ptr.
; Out: X = its type
.macro read_value
        read_expression
        cpy #CLASS_END
        bne bad_end
        tax
        pull_word num_ptr
.endmacro

; The rest of stmt_let, for any place after the token at Y.
.proc let_place
        sty pos
        jsr lvalue
        bcc @syntax
        jmp assign_place
@syntax:
        jmp err_syntax
.endproc

; The statement at `start` is no assignment to a name that exists.
.proc start_again
        ldy start
        lda (txt),y
        cmp #TOKEN_LET
        beq let_place
        sty pos
        jmp any_assignment
.endproc

; LET place = expression
.proc stmt_let
        sty start
        next_char
        sty pos
        cmp #'A'
        bcs assign_name
        bcc start_again                 ; always
.endproc

; Runs a statement that starts with a letter, or something above one.
; In:  A = that character, at Y and pos
.proc assignment
        sty start
        ; falls through
.endproc

; The same, with `start` set.
.proc assign_name
        tax
        bmi start_again
        cpx #'Z' + 1
        bcs named
        iny
        lda (txt),y
        cmp #'%'
        bne not_resident
        next_char
        cmp #'='
        bne not_assigned

        ; A resident integer.
        sty pos
        lda resident_offsets - '@',x
        pha
        read_integer operand_after_y
        cpy #CLASS_END
        bne bad_end
        pla
        tax
        .repeat 4, i
        lda acc + i
        sta RESIDENTS + i,x
        .endrepeat
        jmp end_statement
.endproc

.proc not_assigned
        cpx #'@'
        beq start_again                 ; no array has that name
        ; falls through
.endproc

.proc not_resident
        ldy pos
        ; falls through
.endproc

.proc named
        jsr find_variable
        ; falls through
.endproc

; Goes on with an assignment, from what find_variable has returned.
.proc assign_variable
        ldx next_op
        cpx #OP_EQUALS
        bne @other
        cmp #KIND_REAL
        bcc to_integer_variable
        beq to_real_variable
        cmp #KIND_STRING
        bne @other
        jmp to_string_variable
@other: cmp #KIND_UNKNOWN
        bne :+
        jmp start_again
:       tax
        and #KIND_ARRAY
        beq @memory
        txa
        jsr find_element
        jmp assign_variable
@memory:
        txa
        jsr variable_place
        jmp assign_place
.endproc

.proc bad_end
        jmp err_syntax
.endproc

; These three assign the expression after pos to the variable at (num_ptr),VALUE.
.proc to_integer_variable
        push_word num_ptr
        read_value
        cpx #INTEGER
        beq :+
        txa
        jsr to_integer
:       ldy #VALUE
        store_integer num_ptr
        jmp end_statement
.endproc

.proc to_real_variable
        push_word num_ptr
        read_value
        txa
        bmi :+
        jsr to_real
:       pack_real VALUE
        jmp end_statement
.endproc

.proc to_string_variable
        tya
        clc
        add_to num_ptr
        push_word num_ptr
        jsr operand
        cpy #OP_ADD
        bne @operators
        jsr may_append
        bcc @operators
        jmp append_to_variable
@operators:
        read_operators
        tax
        bne @mismatch
        cpy #CLASS_END
        bne @syntax
        pull_word num_ptr
        jsr put_in_variable
        jmp end_statement
@mismatch:
        jmp err_type_mismatch
@syntax:
        jmp err_syntax
.endproc

; Runs a statement that starts with no keyword.
; In:  A = its first character, at Y and pos
.proc any_assignment
        jsr find_place
        bcs assign_place
        bne :+
        jmp not_assignment
:       jsr expect_equals
        jsr create_variable
        ; falls through
.endproc

.proc assign_place
        lda next_op
        cmp #OP_EQUALS
        bne err_mistake
        push_place
        read_expression
        cpy #CLASS_END
        bne @syntax
        pull_place
        ldy top+1
        cpy num_ptr+1
        bcc :+
        pha
        jsr poked_place                 ; again, for a function may have refilled the cache
        pla
:       ldy kind
        bne @store
        cmp #INTEGER
        bne @store
        lda acc                         ; a poke
        sta (num_ptr),y
        jmp end_statement
@store: jsr store
        jmp end_statement
@syntax:
        jmp err_syntax
.endproc

; Raises "Mistake" unless = is next from pos on.
; Out: Y and pos on it
; Clobbers: A
.proc expect_equals
        jsr peek
        cmp #'='
        bne err_mistake
        rts
.endproc

; Raises "Mistake".
.proc err_mistake
        fail ERR_MISTAKE
.endproc

; Reads "= integer" after the keyword at pos, to the end of the statement.
; Out: acc
; Clobbers: anything, since it may call a function
.proc assigned_integer
        inc pos
        ; falls through
.endproc

; Reads "= integer" from pos on, to the end of the statement.
; Out: acc
; Clobbers: anything, since it may call a function
.proc equals_integer
        jsr expect_equals
        ; falls through
.endproc

; Reads an integer that ends the statement.
; Out: acc
; Clobbers: anything, since it may call a function
.proc last_integer
        jsr integer_expr
        jmp expect_end
.endproc

; Reads a comma at pos, and an integer that ends the statement.
; Out: acc
; Clobbers: anything, since it may call a function
.proc last_comma_integer
        jsr comma_integer
        jmp expect_end
.endproc

; Reads an expression, keeping the place.
; Out: A = its type
; Clobbers: anything, since it may call a function
.proc place_expr
        push_place
        jsr expression
        pull_place
        rts
.endproc

; Stores the value of type A in the place.
; Clobbers: A, X, Y, acc, ptr, tmp+3
.proc store
        ldx kind
        bmi store_string
        cpx #KIND_REAL
        beq @real
        cmp #INTEGER
        beq :+
        jsr to_integer
        ldx kind
:       ldy #0
        lda acc
        sta (num_ptr),y
        txa
        beq @done                       ; KIND_BYTE
    .repeat 3, i
        iny
        lda acc + 1 + i
        sta (num_ptr),y
    .endrepeat
@done:  rts
@real:  tax
        bmi :+
        jsr to_real
:       jmp real_store
.endproc

.proc mismatch
        jmp err_type_mismatch
.endproc

; The rest of store, for the kind in X that holds a string.
.proc store_string
        tay
        bne mismatch
        cpx #KIND_TEXT
        bne put_string
        compare_words num_ptr, str_ptr
        bne put_string
        jsr string_to_buffer            ; it may be overwritten before it is read
        ; falls through
.endproc

; Stores the string result in the place, without the use of BUFFER.
; Clobbers: A, X, Y, ptr, tmp
.proc put_string
        lda kind
        lsr
        bcs put_in_variable
        copy_word num_ptr, ptr
        jsr copy_string
        lda #CR
        sta (ptr),y
        rts
.endproc

; Stores the string result in the string variable at num_ptr.
; Clobbers: A, X, Y, ptr, tmp
.proc put_in_variable
        ldy #STRING_CAPACITY
        lda (num_ptr),y
        cmp str_len
        bcs :+
        jsr enlarge_string
:       ldy #STRING_ADDRESS
        lda (num_ptr),y
        sta ptr
        iny
        lda (num_ptr),y
        sta ptr+1
        ldy #STRING_LENGTH
        lda str_len
        sta (num_ptr),y
        jmp copy_string
.endproc

; Gives the string variable at num_ptr, whose capacity is A, room for str_len.
; In:  C clear
; Preserves the place.
.proc enlarge_string
        ldy #STRING_ADDRESS
        adc (num_ptr),y                 ; C is clear
        tax
        iny
        lda (num_ptr),y
        adc #0
        cmp heap_top+1
        bne @elsewhere
        cpx heap_top
        bne @elsewhere
        ldy #STRING_CAPACITY            ; it is last on the heap, and can grow where it is
        lda (num_ptr),y
        jmp :+
@elsewhere:
        lda #0
:       sta tmp+3

        lda str_len
        cmp #STRING_SLACK
        bcc @sized
        adc #STRING_SLACK - 1
        bcc @sized
        lda #LONGEST_STRING
@sized: pha
        sec
        sbc tmp+3
        ldx #0
        jsr allocate
        bcs @full
        pla
        ldy #STRING_CAPACITY
        sta (num_ptr),y
        lda tmp+3
        bne @done
        dey
        lda ptr+1
        sta (num_ptr),y
        dey
        lda ptr
        sta (num_ptr),y
@done:  rts
@full:  jmp err_no_room
.endproc

; Loads the value in the place.
; Out: A = its type
; Clobbers: X, Y, acc
; Preserves the place.
.proc load
        ldy #0
        lda kind
        bmi @string
        beq @byte
        cmp #KIND_REAL
        beq @real
        load_integer acc
        lda #INTEGER
        rts
@byte:  lda (num_ptr),y
        jmp byte_result
@real:  jsr real_load
        lda #REAL
        rts

@string:
        lsr
        bcc @text
        lda (num_ptr),y
        sta str_ptr
        iny
        lda (num_ptr),y
        sta str_ptr+1
        ldy #STRING_LENGTH
        lda (num_ptr),y
        sta str_len
        lda #STRING
        rts
@text:  copy_word num_ptr, str_ptr
        ; falls through
.endproc

; Ends the string result at its first CR.
; In:  Y = 0
; Out: A = STRING
; Clobbers: Y
.proc measure_text
        lda #CR
@scan:  cmp (str_ptr),y
        beq :+
        iny
        bne @scan
:       sty str_len
        lda #STRING
        rts
.endproc
