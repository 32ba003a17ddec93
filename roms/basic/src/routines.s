; PROC, FN, LOCAL and their returns.
;
; A call is a subroutine of the 6502's. It pushes routine_kind, `locals` and the
; caller's txt and pos there, and jumps to the statement loop; ENDPROC or =
; pulls them and returns. The old value of each parameter and local variable goes
; on the BASIC stack, under a header that says where it came from.

.include "basic.inc"

.import age_cache, bad_program, binary, buffer_result, create_name, end_statement
.import err_no_room, err_syntax, expect_no_arguments, find_line_starting
.import find_routine, first_line, load, lvalue, match_name, next_statement, operand
.import operand_after_y, pass_line, pop_string, pop_value, push_characters
.import push_value, put_in_variable, put_string, raise_error, reserve_with_tag
.import settle_string, spill_stack, store, string_to_buffer
.export fn_fn, stmt_endproc, stmt_local, stmt_proc, stmt_result

; The header of a saved value.
SAVED_KIND      = 0
SAVED_ADDRESS   = 1
SAVED_HEADER    = 3

; While arguments are stored: the header of the next parameter, and how many are left.
parameter       := name
remaining       := tmp

.code

; Copies an integer or a real, as `kind` says, from an offset after one pointer to an offset
; after another.
; Out: C set if it is a real
; Clobbers: A, Y
.macro copy_number from, from_offset, to, to_offset
        .local @done
    .repeat ::REAL_SIZE, i
      .if i = ::KIND_INTEGER
        lda kind
        lsr
        bcc @done
      .endif
        ldy #from_offset + i
        lda (from),y
        ldy #to_offset + i
        sta (to),y
    .endrepeat
@done:
.endmacro

; PROCname[(argument, ...)]
.proc stmt_proc
        jsr call_routine
        jmp end_statement
.endproc

; FNname[(argument, ...)]
.proc fn_fn
        jsr settle_string
        dec pos
        ; falls through
.endproc

; Calls the routine whose token is at pos.
.proc call_routine
        guard_stack ROUTINE_STACK_LIMIT
        age_sites
        lda routine_kind
        pha
        lda locals
        pha
        push_word txt
        ldy pos
        lda (txt),y
        tax
        jsr find_routine
        bcs :+
        jsr find_definition
:       lda pos
        pha
        lda (num_ptr),y
        sta txt
        iny
        lda (num_ptr),y
        sta txt+1
        ldy #0
        sty locals
        next_char
        cmp #'('
        beq parameters
        dey
        lda next_op
        sta routine_kind
        jmp next_statement
.endproc

; A fault in DEF's list is laid at the caller's line, as a wrong count is.
.proc bad_parameter
        pla
        pla
        pull_word txt
        jmp err_arguments
.endproc

; The call's frame, in the 6502's stack. It is above the routine's token, the pos
; of its body, the old detour_home and the address of its last parameter's header.
CALLER_POS      = STACK + 7
CALLER_TXT      = STACK + 8
CALLER_KIND     = STACK + 11

; Saves each parameter's value, evaluates all the arguments, and only then assigns them,
; from last to first. As in BASIC II, an error in an argument is reported at the line of
; the DEF.
; In:  txt and Y on the DEF's bracket; next_op = the routine's token
.proc parameters
        sty pos
        lda next_op
        pha
@formal:
        jsr lvalue
        bcc bad_parameter
        jsr save_place
        lda next_op
        cmp #CLASS_COMMA
        beq @formal
        cmp #CLASS_CLOSE
        bne bad_parameter

        lda pos
        pha
        push_word detour_home
        push_word stack_ptr
        copy_word txt, detour_home
        lda #ON_DETOUR
        sta routine_kind
        tsx
        lda CALLER_TXT,x
        sta txt
        lda CALLER_TXT + 1,x
        sta txt+1
        ldy CALLER_POS,x
        dey
        next_char
        sty pos
        cmp #'('
        bne wrong_count
        lda locals
        bne @actual                     ; always

@more:  cpy #CLASS_COMMA
        bne wrong_count
        sta remaining
        txa
        jsr push_value
        lda remaining
@actual:
        pha
        read_expression
        tax
        pla
        sec
        sbc #1
        bne @more
        cpy #CLASS_CLOSE
        bne wrong_count

        lda locals
        sta remaining
        pull_word parameter
        jmp assign_argument
.endproc

; Arguments that do not suit the parameters are the caller's fault after all.
.proc wrong_count
        pla
        pla
        ; falls through
.endproc

.proc wrong_type
        pull_word detour_home
        tsx
        lda CALLER_KIND - 4,x           ; two words have been pulled
        sta routine_kind
        ; falls through
.endproc

.proc err_arguments
        fail ERR_ARGUMENTS
.endproc

; Stores the argument of type X in the parameter, and those before it in theirs.
.proc assign_argument
        ldy #SAVED_ADDRESS + 1
        lda (parameter),y
        sta num_ptr+1
        dey
        lda (parameter),y
        sta num_ptr
        dey
        lda (parameter),y
        sta kind
        bmi @string
        txa
        beq wrong_type
@store: jsr store
@stored:
        dec remaining
        bne previous_parameter

        tsx
        ldy pos
        iny
        tya
        sta CALLER_POS - 2,x            ; the header's address has been pulled
        copy_word detour_home, txt
        pull_word detour_home
        pla
        tay
        pla
        sta routine_kind
        jmp next_statement

@string:
        cmp #KIND_STRING
        bne :+
        txa
        bne wrong_type
        jsr put_in_variable
        jmp @stored
:       txa
        beq @store
        bne wrong_type                  ; always
.endproc

; Steps over the header and the saved value of the parameter just assigned.
.proc previous_parameter
        ldy #SAVED_HEADER
        lda kind
        beq @one_more
        clc
        bpl @size
        lda (parameter),y
@one_more:
        sec                             ; one byte, or a string's length
@size:  add_to parameter
        tya
        clc
        add_to parameter
        jsr pop_value
        jmp assign_argument
.endproc

; Searches the program for the DEF of the routine that find_routine has not found, and
; adds it to the names.
; Out: (num_ptr),Y = its value: the address of the last character of the DEF's name
.proc find_definition
        jsr first_line
@line:  lda #TOKEN_DEF
        jsr find_line_starting
        bcc @missing
@space: iny
        lda (ptr),y
        cmp #' '
        beq @space
        jsr match_name
        beq @found
        jsr pass_line
        bcc @line
        jmp bad_program

@found: push_word num_ptr
        lda #2
        jsr create_name
        ldy #0
        pla
        sta (num_ptr),y
        iny
        pla
        sta (num_ptr),y
        dey
        rts

@missing:
        fail ERR_NO_SUCH_FN_PROC
.endproc

.proc err_not_local
        fail ERR_NOT_LOCAL
.endproc

; LOCAL place, ...
.proc stmt_local
        lda routine_kind
        beq err_not_local
@next:  jsr lvalue
        bcc @done
        jsr save_place
        lda #0
        ldy kind
        bmi @string
        beq @zero
        dey
@zero:  sta (num_ptr),y
        dey
        bpl @zero
@cleared:
        lda next_op
        cmp #CLASS_COMMA
        beq @next
@done:  jmp end_statement
@string:
        cpy #KIND_STRING
        bne @text
        ldy #STRING_LENGTH
        sta (num_ptr),y
        bne @cleared                    ; always
@text:  sta str_len
        jsr put_string
        jmp @cleared
.endproc

; Saves the value in the place, until the routine returns.
; Preserves the place.
.proc save_place
        inc locals
        beq @full
        ldy kind
        bmi @string
        beq @byte
        lda #KIND_INTEGER
        cmp kind                        ; C clear, to take one byte more, for a real
        reserve_bytes #SAVED_HEADER + KIND_INTEGER, @full
        copy_number num_ptr, 0, stack_ptr, SAVED_HEADER
@header:
        ldy #SAVED_KIND
        lda kind
        sta (stack_ptr),y
        iny
        lda num_ptr
        sta (stack_ptr),y
        iny
        lda num_ptr+1
        sta (stack_ptr),y
        rts
@full:  jmp err_no_room

@byte:  lda (num_ptr),y
        tax
        jmp @one_more
@string:
        cpy #KIND_STRING
        bne @general
        ldy #STRING_LENGTH
        lda (num_ptr),y
        tax
        adc #SAVED_HEADER - 1           ; C is set
        bcs @general
        sta tmp
        reserve_bytes tmp, @full        ; C is clear
        .assert STRING_LENGTH = SAVED_HEADER, error
        txa
        beq @length
        ldy #STRING_ADDRESS
        lda (num_ptr),y
        sbc #SAVED_HEADER + 1
        sta ptr
        iny
        lda (num_ptr),y
        sbc #0
        sta ptr+1
        ldy tmp
@character:
        lda (ptr),y
        sta (stack_ptr),y
        dey
        cpy #SAVED_HEADER
        bne @character
        beq @length                     ; always
@general:
        jsr load
        jsr push_characters
        ldx str_len
@one_more:
        lda #SAVED_HEADER
        jsr reserve_with_tag
        ldy #SAVED_HEADER
@length:
        txa
        sta (stack_ptr),y
        jmp @header
.endproc

.proc err_no_proc
        fail ERR_NO_PROC
.endproc

.proc err_no_fn
        fail ERR_NO_FN
.endproc

; ENDPROC
.proc stmt_endproc
        lda routine_kind
        cmp #TOKEN_PROC
        bne err_no_proc
        iny
        lda (txt),y
        cmp #CR
        beq return
        jsr expect_no_arguments
        jmp return
.endproc

; = expression
.proc stmt_result
        lda routine_kind
        cmp #TOKEN_FN
        bne err_no_fn
        read_expression operand_after_y
        cpy #CLASS_END
        bne @syntax
        tax
        bne return
        jsr string_to_buffer            ; it may be a local variable's
        lda #STRING
        beq return                      ; always
@syntax:
        jmp err_syntax
.endproc

; Restores the saved values and returns to the caller.
; Preserves A and the result.
.proc return
        sta next_op
        lda locals
        beq @restored
@saved: ldy #SAVED_ADDRESS + 1
        lda (stack_ptr),y
        sta num_ptr+1
        dey
        lda (stack_ptr),y
        sta num_ptr
        dey
        lda (stack_ptr),y
        sta kind
        beq @other
        bmi @other
        copy_number stack_ptr, SAVED_HEADER, num_ptr, 0
        lda #SAVED_HEADER + KIND_INTEGER
@pop:   add_to stack_ptr
@next:  dec locals
        bne @saved
@restored:
        pla
        sta pos
        pull_word txt
        pla
        sta locals
        pla
        sta routine_kind
        lda next_op
        rts

@other: cmp #KIND_STRING
        bne @rare
        ldy #STRING_CAPACITY
        lda (num_ptr),y
        iny
        .assert STRING_CAPACITY + 1 = STRING_LENGTH && STRING_LENGTH = SAVED_HEADER, error
        cmp (stack_ptr),y
        bcc @rare
        lda (stack_ptr),y
        tax
        beq @length
        adc #SAVED_HEADER - 1           ; C is set
        bcs @rare
        sta tmp
        ldy #STRING_ADDRESS
        lda (num_ptr),y
        sbc #SAVED_HEADER               ; and one more, as C is clear
        sta ptr
        iny
        lda (num_ptr),y
        sbc #0
        sta ptr+1
        ldy tmp
@character:
        lda (stack_ptr),y
        sta (ptr),y
        dey
        cpy #SAVED_HEADER
        bne @character
        txa
@length:
        sta (num_ptr),y
        adc #SAVED_HEADER - 1           ; C is set
        sec
        bcs @pop                        ; always

@rare:  lda #SAVED_HEADER
        clc
        add_to stack_ptr
        ldx kind
        bne @general
        lda (stack_ptr,x)
        sta (num_ptr,x)
        txa
        sec
        jmp @pop

@general:
        lda str_len
        pha
        jsr pop_string
        jsr put_string
        pla
        jsr buffer_result
        jmp @next
.endproc
