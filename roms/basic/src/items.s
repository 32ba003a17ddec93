; Taking items from text with commas between, for READ and INPUT.

.include "basic.inc"

.import bad_program, read_quoted, start_result
.export find_item_end, read_item

.code

; Reads the item at (ptr),Y, in quotes or not, as the string result.
; Out: Y on the comma or CR that ends it, which is in A
; Clobbers: X, ptr, tmp
.proc read_item
        dey
@space: iny
        lda (ptr),y
        cmp #' '
        beq @space
        cmp #QUOTE
        beq @quoted
        clc
        jsr start_result
        jmp @test
@char:  iny
        beq endless_item
@test:  lda (ptr),y
        cmp #',' + 1
        bcs @char
        cmp #','
        beq @end
        cmp #CR
        bne @char
@end:   tax
        tya
        sbc tmp                         ; C is set
        sta str_len
        txa
        rts
@quoted:
        jsr read_quoted
        ; falls through
.endproc

; Moves Y on to a comma or CR in (ptr),Y.
; Out: A = that; C set
.proc find_item_end
        lda (ptr),y
        cmp #','
        beq @done
        cmp #CR
        beq @done
        iny
        bne find_item_end
        beq endless_item                ; always
@done:  rts
.endproc

.proc endless_item
        jmp bad_program
.endproc
