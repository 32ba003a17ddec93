; Finding a place that holds a value: a variable, an element or memory. A place is
; an address in num_ptr, and a `kind`.

.include "basic.inc"

.import bar_sites, char_class, create_variable, distrust_text, err_array
.import find_element, find_variable, forget_text, integer_operand, load
.import raise_error, right_operand, run_job, spill_stack, to_integer
.export dyadic_address, find_place, lvalue, monadic_address, poked_place
.export variable_place

ROUTINE_LISTS_SIZE = 4

.code

; Reads the place after the character at pos, creating a variable if need be.
; Out: the place, with pos on what follows it and next_op = its class; or C clear if no
;      place is there
; Clobbers: anything, since it may call a function
.proc lvalue
        ldy pos
        next_char
        cmp #'A'
        bcc @other
        tax
        lda char_class,x
        bne @symbol
        jsr find_variable
        cmp #KIND_UNKNOWN
        bne variable_place
        jsr missing_place
        bne @create                     ; always
@symbol:
        txa
@other: sty pos
        jsr find_place
        bcs @done
        beq @done
@create:
        jsr create_variable
        sec
@done:  rts
.endproc

.proc no_such_place
        lda #0
        clc
        rts
.endproc

; Reads the place at Y and pos, whose first character is in A.
; Out: C set if it exists, with the rest as from lvalue. Otherwise Z is clear for a variable
;      that create_variable can make, and set if the text is no place at all
; Clobbers: anything, since it may call a function
.proc find_place
        cmp #'@'
        bcc memory_place
        tax
        lda char_class,x
        beq @name
        cpx #'@'
        bne no_such_place
        iny
        lda (txt),y
        cmp #'%'
        bne no_such_place
        iny
        lda (txt),y
        cmp #'('
        beq no_such_place
        ldy pos
@name:  jsr find_variable
        ; falls through
.endproc

; Does as find_place does, for the name for which find_variable has just returned.
; Clobbers: anything, since it may call a function
.proc variable_place
        cmp #KIND_REAL + 1
        bcc @scalar
        cmp #KIND_STRING
        bne @other
        clc
@scalar:
        sta kind
        tya
        add_to num_ptr
        bit next_op
        bmi @special
@found: sec
        rts

@other: cmp #KIND_UNKNOWN
        beq missing_place
        jsr find_element
        jmp variable_place

@special:
        bit kind
        bmi @found
        ldy pos
        dey
        lda (txt),y
        cmp #' '
        beq @found
        lda kind
        cmp #KIND_INTEGER
        beq :+
        jsr load
        bne @offset                     ; always
:       ldy #0                          ; only an address's low two bytes count
        lda (num_ptr),y
        sta acc
        iny
        lda (num_ptr),y
        sta acc+1
        lda #INTEGER
@offset:
        jsr dyadic_address
        jmp poked_place
.endproc

; The endings of find_place.
.proc memory_place
        jsr monadic_address
        bcc no_such_place
        ; falls through
.endproc

; Allows for a write to the place.
; Out: C set
; Clobbers: A, X, Y, ptr, tmp
.proc poked_place
        compare_words num_ptr, top
        bcs :+
        jsr note_poke
        sec
:       rts
.endproc

.proc missing_place
        lda kind
        and #KIND_ARRAY
        beq :+
        jmp err_array
:       lda #1
        clc
        rts
.endproc

; Allows for a write through ?, ! or $ to num_ptr, which is below TOP. It may change the
; program, or move it by changing PAGE or TOP. Or it may be how one that loads overlays
; makes BASIC II forget where its routines were: !&4F6=0. Or it may want the sites' memory.
; Clobbers: A, X, Y, ptr, tmp
.proc note_poke
        lda num_ptr+1
        beq @zero_page
        ldx kind
        cpx #KIND_BYTE + 1
        adc #0                          ; a word or a string may run on into the next page
        cmp page
        bcs @program
        lda num_ptr+1
        cmp #>BUFFER
        beq @buffer
        cmp #>ROUTINE_LISTS
        bne @done
        lda num_ptr
        sbc #<ROUTINE_LISTS             ; C is set
        cmp #ROUTINE_LISTS_SIZE
        bcs @done
        ldy #TOOL_FORGET
        jsr run_job
        jmp distrust_text
@buffer:
        jmp bar_sites
@zero_page:
        lda num_ptr
        cmp #page + 1
        bcs @done
@program:
        jmp forget_text
@done:  rts
.endproc

; Reads the ?, ! or $ at pos and in A, and its operand, as a place.
; Out: C clear if A is none of them
; Clobbers: anything, since it may call a function
.proc monadic_address
        ldx #KIND_BYTE
        cmp #'?'
        beq @operand
        ldx #KIND_INTEGER
        cmp #'!'
        beq @operand
        ldx #KIND_TEXT
        cmp #'$'
        clc
        bne @done
@operand:
        txa
        pha
        jsr integer_operand
        sty next_op
        copy_word acc, num_ptr
        tax
        pla
        sta kind
        bpl :+
        txa
        beq @range
:       sec
@done:  rts
@range: fail ERR_STRING_RANGE
.endproc

; Reads the ? or ! at pos and its operand, as a place that is counted from the value of
; type A. An operand that is an integer variable or one digit is added where it is.
; Out: the place; next_op = the class of what follows
; Clobbers: anything, since it may call a function
.proc dyadic_address
        cmp #INTEGER
        beq :+
        jsr to_integer
:       guard_stack
        ldy pos
        lda (txt),y
        pha
        iny
        lda (txt),y
        cmp #'@'
        bcc @not_name
        tax
        bmi @text
        jsr find_variable
        cmp #KIND_INTEGER
        bne @wait
        bit next_op
        bmi @wait
        lda acc
        clc
        adc (num_ptr),y
        tax
        iny
        lda acc+1
        adc (num_ptr),y
@found: stx num_ptr
        sta num_ptr+1
        pla
        eor #'?'
        beq :+                          ; KIND_BYTE
        lda #KIND_INTEGER
:       sta kind
        rts

@not_name:
        eor #'0'
        cmp #10
        bcs @text
        sta tmp
        iny
        lda (txt),y
        tax
        lda char_class,x
        bmi @longer
        cmp #CLASS_POINT + 1
        bcc @longer
        sty pos
        sta next_op
        lda tmp
        clc
        adc acc
        tax
        lda #0
        beq @high                       ; always
@longer:
        dey
@text:  lda #0
@wait:  sta right_kind
        push_word acc
        jsr right_operand
        cmp #INTEGER
        beq :+
        jsr to_integer
:       sty next_op
        pla
        clc
        adc acc
        tax
        pla
@high:  adc acc+1
        jmp @found
.endproc
