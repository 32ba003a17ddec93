; PRINT, and the count of columns that all printing keeps.

.include "basic.inc"

.import char_class, close_bracket, comma_integer, end_statement, expression
.import formatted_text, hex_text, integer_expr, integer_operand, print_to_file
.import send_with_byte
.export print_char, print_layout, print_newline, print_string, reset_count
.export stmt_print

VDU_TAB         = 31
APOSTROPHE      = 39

; Bits of the state that PRINT keeps between items.
PRINT_HEX       = %10000000
PRINT_PADDED    = %01000000

.code

; PRINT items
; The state waits on the 6502's stack, as an item may call a function that prints.
.proc stmt_print
        next_char
        sty pos
        cmp #'#'
        beq @file
        tax
        lda #PRINT_PADDED
        pha
        bne @classify                   ; always
@file:  jmp print_to_file

@comma: inc pos
        lda PRINT_FORMAT
        beq @zone
        lda count
        sec
@reduce:
        beq @zone
        sbc PRINT_FORMAT
        bcs @reduce
        eor #$FF
        adc #1
        jsr print_spaces
@zone:  lda #PRINT_PADDED
@item:  pha
@next:  ldy pos
        dey
        next_char
        sty pos
        tax
@classify:
        lda char_class,x
        beq @value
        cmp #CLASS_END
        beq @end
        cpx #QUOTE
        beq @value
        pla
        cpx #','
        beq @comma
        cpx #';'
        beq @semicolon
        cpx #'~'
        beq @hex
        pha
        jsr print_layout
        bcs @next
@value: dec pos
        jsr expression
        tay
        beq @string
        pla
        pha
        bpl @decimal
        tya
        jsr hex_text
        beq @pad                        ; always
@decimal:
        tya
        jsr formatted_text
@pad:   pla
        pha
        and #PRINT_PADDED
        beq @string
        lda PRINT_FORMAT
        sec
        sbc str_len
        bcc @string
        jsr print_spaces
@string:
        jsr print_string
        jmp @next

@hex:   inc pos
        ora #PRINT_HEX
        bne @item                       ; always

@semicolon:
        next_char
        sty pos
        tax
        lda char_class,x
        cmp #CLASS_END
        beq @done
        lda #0
        pha
        beq @classify                   ; always

@end:   pla
        jsr print_newline
@done:  jmp end_statement
.endproc

; Obeys the character in X and at pos, if it is ', TAB( or SPC.
; Out: C set if it was, with pos after the item. Otherwise keeps X
; Clobbers: anything, since it may call a function
.proc print_layout
        cpx #APOSTROPHE
        beq @newline
        cpx #TOKEN_TAB
        beq @tab
        cpx #TOKEN_SPC
        clc
        bne @out
        jsr integer_operand
        lda acc
@spaces:
        jsr print_spaces
@done:  sec
@out:   rts

@newline:
        inc pos
        jsr print_newline
        sec
        rts

@tab:   jsr integer_expr
        cpy #CLASS_CLOSE
        bne @row
        inc pos
        lda acc
        sbc count                       ; C is set
        bcs @spaces
        jsr print_newline
        lda acc
        jmp @spaces
@row:   lda acc
        pha
        jsr comma_integer
        jsr close_bracket
        lda #VDU_TAB
        jsr OSWRCH
        pla
        jsr send_with_byte
        sec
        rts
.endproc

; Prints A spaces.
; Clobbers: A, X, Y
.proc print_spaces
        tax
        beq @done
        ldy width
        iny
        bne @space
        clc
        adc count
        sta count
        lda #' '
@plain: jsr OSWRCH
        dex
        bne @plain
        rts
@space: jsr print_space
        dex
        bne @space
@done:  rts
.endproc

; Prints the string result.
; Out: Z set
; Clobbers: A, Y
.proc print_string
        ldy width
        iny
        beq @test                       ; no WIDTH, as is usual
        ldy #0
@limited:
        cpy str_len
        beq @done
        lda (str_ptr),y
        jsr print_char
        iny
        bne @limited                    ; always
@return:
        jsr print_char
        jmp @next
@char:  lda (str_ptr),y
        cmp #CR
        beq @return
        inc count
        jsr OSWRCH
@next:  iny
@test:  cpy str_len
        bne @char
@done:  rts
.endproc

; Prints a space, as print_char does.
; Clobbers: A
.proc print_space
        lda #' '
        ; falls through
.endproc

; Prints A, keeping COUNT and obeying WIDTH.
; Clobbers: A
.proc print_char
        cmp #CR
        beq @return
        pha
        lda width
        cmp count
        bcs :+
        jsr print_newline
:       pla
        inc count
        jmp OSWRCH
@return:
        jsr OSWRCH
        jmp reset_count
.endproc

; Starts a new line.
; Clobbers: A
.proc print_newline
        jsr OSNEWL
        ; falls through
.endproc

; Sets COUNT to 0.
; Clobbers: A
.proc reset_count
        lda #0
        sta count
        rts
.endproc
