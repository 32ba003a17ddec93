; INPUT from the keyboard.

.include "statements.inc"

.import advance, peek, print_char
.export stmt_input

; Bits of the state that INPUT keeps between items.
WHOLE_LINE      = %10000000     ; INPUT LINE
ASK             = %01000000     ; print ? before reading a line

; The offset in the line typed of its next item; 0 when a new line is needed.
next_answer     := next_op

.code

; INPUT [LINE] ["prompt"][,] place, ...
; The state and next_answer wait on the 6502's stack, as items may call functions.
.proc stmt_input
        jsr advance
        ldx #ASK
        cmp #TOKEN_LINE
        bne :+
        inc pos
        ldx #ASK | WHOLE_LINE
:       txa
@new_line:
        pha
        lda #0
        pha
@item:  jsr peek
        tax
        cmp #','
        beq @separator
        cmp #';'
        beq @separator
        cmp #QUOTE
        bne @layout
        dec pos
        far operand
        far print_string
        beq @prompted                   ; always
@layout:
        far print_layout
        bcc @variable
@prompted:
        pla
        pla
        and #<~ASK
        jmp @new_line

@separator:
        inc pos
        tsx
        lda STACK+2,x
        ora #ASK
        sta STACK+2,x
        bne @item                       ; always

@variable:
        dec pos
        far lvalue
        pla
        sta next_answer
        pla
        bcc @done
        sta tmp+1
        ora #ASK
        pha
        jsr take_answer
        bit kind
        bmi @string
        push_place
        far string_value
        pull_place
        bne @store                      ; always
@string:
        lda #STRING
@store: far store
        lda next_answer
        pha
        jmp @item
@done:  rts
.endproc

; Makes the next item typed the string result, reading a line if need be.
; In:  tmp+1 = INPUT's state
; Preserves the place.
.proc take_answer
        ldy next_answer
        bne @take
        bit tmp+1
        bvc :+
        lda #'?'
        jsr print_char
:       lda #>BUFFER
        far read_line
        ldy #0
@take:  set_word ptr, BUFFER
        bit tmp+1
        bmi @line
        far read_item
        iny
        cmp #','
        beq :+
        ldy #0
:       sty next_answer
        rts
@line:  far buffer_result
        far_jmp measure_text
.endproc
