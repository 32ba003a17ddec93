; Reading the statement at txt.

.include "tools.inc"

.export advance, at_comma, next_char, peek, this_char

.code

; Finds the first character after Y that is no space.
; Out: A = that character, and Y is on it
.proc next_char
        iny
        ; falls through
.endproc

; Finds the first character from Y on that is no space.
; Out: A = that character, and Y is on it
.proc this_char
        lda (txt),y
        cmp #' '
        beq next_char
        rts
.endproc

; Finds the first character after pos that is no space.
; Out: A = the character, with Y and pos on it
.proc advance
        inc pos
        ; falls through
.endproc

; Finds the first character from pos on that is no space.
; Out: A = the character, with Y and pos on it
.proc peek
        ldy pos
        jsr this_char
        sty pos
        rts
.endproc

; Looks for a comma from pos on, passing spaces.
; Out: Z set if it is there; A = the character, with Y and pos on it
.proc at_comma
        jsr peek
        cmp #','
        rts
.endproc
