; Finding an array's element.
;
; An array's value is the number of its dimensions, the size of each in two bytes,
; and its elements, with the last subscript varying fastest.

.include "basic.inc"

.import binary, char_class, err_missing_bracket, find_variable, integer_expr
.import raise_error, right_operand, spill_stack, to_integer
.export err_array, find_element

; Offsets from `array`.
DIMENSIONS      = VALUE
SIZE            = VALUE + 1
FIRST_ELEMENT   = SIZE + 2      ; past the last size

; While an element is being found. Looking up a name leaves the first two alone.
array           := str_ptr      ; as find_variable gave it, plus 2 for each later subscript
element_kind    := str_len
subscript_y     := name + 1     ; Y, while guard_stack is at work

.code

; Goes to `outside` unless the word in acc, whose low byte is in A, is below the size at
; (array),SIZE. Keeps X.
.macro check_word outside
        ldy #SIZE
        cmp (array),y
        iny
        lda acc+1
        sbc (array),y
        bcs outside
.endmacro

; Does the same for the integer in acc.
.macro check_subscript
        lda acc+2
        ora acc+3
        bne err_subscript
        lda acc
        check_word err_subscript
.endmacro

; Reads the subscripts, from the bracket at pos, of the array for which find_variable has
; just returned. The commonest first subscript is one variable, for which the array need
; not wait on the 6502's stack.
; Out: the element, as find_variable gives a variable
; Clobbers: anything, since it may call a function
.proc find_element
        eor #KIND_ARRAY
        sta element_kind
        copy_word num_ptr, array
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
        lda acc
        ; falls through
.endproc

; The rest of find_element, for a first subscript that is the word in acc.
; In:  A = its low byte; X = the class of what follows it
.proc word_subscript
        check_word outside
        cpx #CLASS_CLOSE
        bne @more
        ldy #DIMENSIONS
        lda (array),y
        lsr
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
        ldy #DIMENSIONS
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
        cpx #KIND_REAL
        beq @real
        asl acc
        rol
        asl acc
        rol
        tay
        lda acc
        ora #FIRST_ELEMENT - VALUE
@add_base:
        adc array                       ; C is clear
        sta num_ptr
        tya
        adc array+1
        sta num_ptr+1
        ldy pos
        iny
        lda (txt),y
        read_follower
        ldy #VALUE
        txa
        rts

@real:  sta tmp
        lda acc
        asl
        rol tmp
        asl
        rol tmp
        ora #FIRST_ELEMENT - VALUE
        adc acc                         ; times 5, not 4
        sta acc
        lda acc+1
        adc tmp
        tay
        lda acc
        bcc @add_base                   ; always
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
        pla
        sta tmp
        pla
        beq @bit
        tax                             ; so large an index has a size below 256
        lda acc+1
@page:  adc ptr                         ; C is clear
        dex
        bne @page
        sta acc+1
        bcc @bit                        ; always
@add:   lda acc
        clc
        adc ptr
        sta acc
        lda acc+1
        adc ptr+1
        sta acc+1
        lda tmp
        beq @done
@double:
        asl ptr
        rol ptr+1
@bit:   lsr tmp
        bcs @add
        bne @double
@done:  pla
        tax
        jmp next_dimension
.endproc

; Reads a subscript that is not the first.
.proc later_subscript
        guard_stack
        jmp integer_expr
.endproc
