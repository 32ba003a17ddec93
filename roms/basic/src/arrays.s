; Finding an array's element.
;
; An array's value is the number of its dimensions, the size of each in two bytes,
; and its elements, with the last subscript varying fastest.

.include "basic.inc"

.import binary, char_class, err_missing_bracket, find_variable, operand
.import raise_error, right_operand, spill_stack, to_integer
.export err_array, find_element

ARRAY_SIZES     = 1

; While an element is being found. Looking up a name leaves the first two alone.
array           := str_ptr      ; its value, plus 2 for each subscript after the first
element_kind    := str_len
subscript_y     := name + 1     ; Y, while guard_stack is at work

.code

; Checks the subscript in acc against the size at (array),ARRAY_SIZES. Keeps X.
.macro check_subscript
        lda acc+2
        ora acc+3
        bne err_subscript
        ldy #ARRAY_SIZES
        lda acc
        cmp (array),y
        iny
        lda acc+1
        sbc (array),y
        bcs err_subscript
.endmacro

; Reads the subscripts, from the bracket at pos, of the array for which find_variable has
; just returned. The commonest first subscript is one variable, for which the array need
; not wait on the 6502's stack.
; Out: the element, as find_variable gives a variable
; Clobbers: anything, since it may call a function
.proc find_element
        eor #KIND_ARRAY
        sta element_kind
        tya
        clc
        adc num_ptr
        sta array
        lda num_ptr+1
        adc #0
        sta array+1
        ldy pos
        iny
        lda (txt),y
        cmp #'@'
        bcc text_subscript
        tax
        bmi text_subscript
        jsr find_variable
        ldx next_op
        cpx #CLASS_CLOSE
        beq :+
        cpx #CLASS_COMMA
        bne any_subscript
:       cmp #KIND_INTEGER
        bne real_subscript

        lda (num_ptr),y
        sta acc
        iny
        lda (num_ptr),y
        sta acc+1
        iny
        lda (num_ptr),y
        iny
        ora (num_ptr),y
        bne outside
        ; falls through
.endproc

; The rest of find_element, for a first subscript that is the word in acc.
; In:  X = the class of what follows it
.proc word_subscript
        ldy #ARRAY_SIZES
        lda acc
        cmp (array),y
        iny
        lda acc+1
        sbc (array),y
        bcs outside
        ldy #0
        lda (array),y
        eor #1
        bne @more
        cpx #CLASS_CLOSE
        bne @more
        ldx element_kind
        jmp locate_element
@more:  lda element_kind
        pha
        jmp count_dimensions
.endproc

.proc outside
        jmp err_subscript
.endproc

; The rest of find_element, for a first subscript that is the variable of kind A at
; (num_ptr),Y. A real from 1 to 255 needs only its top byte shifting.
.proc real_subscript
        cmp #KIND_REAL
        bne any_subscript
        lda (num_ptr),y
        sbc #EXP_BIAS + 8 + 1           ; C is set
        cmp #<-8
        bcc @other
        tax
        iny
        lda (num_ptr),y
        bmi @negative
        ora #TOP_BIT
        bne @test                       ; always
@shift: lsr
@test:  inx
        bne @shift
        sta acc
        stx acc+1
        ldx next_op
        bne word_subscript              ; always
@negative:
        dey
@other: lda #KIND_REAL
        bne any_subscript               ; always
.endproc

.proc text_subscript
        lda #0
        ; falls through
.endproc

; The rest of find_element, for a first subscript that starts with a variable of kind A at
; (num_ptr),Y, or with text at Y if A is 0.
.proc any_subscript
        sta right_kind
        sty subscript_y
        guard_stack
        lda element_kind
        pha
        push_word array
        ldy subscript_y
        jsr right_operand
        read_operators
        cmp #INTEGER
        beq :+
        jsr to_integer
:       sty next_op
        pull_word array
        check_subscript
        ; falls through
.endproc

; acc is the first subscript, and the element's kind is on the 6502's stack.
.proc count_dimensions
        ldy #0
        lda (array),y
        tax
        ; falls through
.endproc

; acc is the index so far; X counts the dimensions left, with the one just read.
.proc next_dimension
        dex
        bne another_subscript
        lda next_op
        cmp #CLASS_CLOSE
        bne unclosed
        pla
        tax
        ; falls through
.endproc

; Ends find_element, with pos on the closing bracket.
; In:  acc = the index; X = the element's kind
.proc locate_element
        lda acc+1
        sta tmp
        lda acc
        asl
        rol tmp
        asl
        rol tmp
        cpx #KIND_REAL
        clc
        bne @add_base
        adc acc                         ; times 5, not 4
        tay
        lda acc+1
        adc tmp
        sta tmp
        tya
@add_base:
        adc array
        sta num_ptr
        lda tmp
        adc array+1
        sta num_ptr+1
        ldy pos
        iny
        lda (txt),y
        read_follower
        ldy #ARRAY_SIZES + 2            ; past the last size
        txa
        rts
.endproc

.proc unclosed
        jmp err_missing_bracket
.endproc

.proc err_subscript
        fail ERR_SUBSCRIPT
.endproc

; Raises "Array".
.proc err_array
        fail ERR_ARRAY
.endproc

; Reads the next subscript into the index.
.proc another_subscript
        lda next_op
        cmp #CLASS_COMMA
        bne err_array
        txa
        pha
        push_word acc
        push_word array
        jsr later_subscript
        sty next_op
        pla
        clc
        adc #2
        sta array
        pla
        adc #0
        sta array+1
        check_subscript

        ; acc += the index so far * this dimension's size
        lda (array),y
        sta ptr+1
        dey
        lda (array),y
        sta ptr
        pull_word tmp
@bit:   lsr tmp+1
        ror tmp
        bcc @double
        lda acc
        clc
        adc ptr
        sta acc
        lda acc+1
        adc ptr+1
        sta acc+1
@double:
        asl ptr
        rol ptr+1
        lda tmp
        ora tmp+1
        bne @bit
        pla
        tax
        jmp next_dimension
.endproc

; Reads a subscript that is not the first.
.proc later_subscript
        guard_stack
        read_integer
        rts
.endproc
