; DELETE.

.include "editor.inc"

.import find_line, line_is_after, next_line, read_range, syntax_error
.export delete

gap     := kept                         ; where the lines that remain move to

.code

; DELETE first,last. As in BASIC II, line `first` goes even if `last` is lower.
.proc delete
        far check_program
        jsr read_range
        lda given
        cmp #GIVEN_FIRST | GIVEN_COMMA | GIVEN_SECOND
        beq @find
        jmp syntax_error
@find:  copy_word first, number
        jsr find_line
        copy_word line, gap
        jsr skip_lines
        copy_word second, number
        jsr skip_lines
        jsr close_gap
        far_jmp adopt_program
.endproc

; Moves `line` past the lines numbered up to `number`.
.proc skip_lines
        jsr line_is_after
        bcs @done
        jsr next_line
        jmp skip_lines
@done:  rts
.endproc

; Moves everything from `line` to TOP down to `gap`.
.proc close_gap
@left   := temp                         ; bytes to move
        lda top
        sec
        sbc line
        sta @left
        lda top+1
        sbc line+1
        tax
        beq @rest
        ldy #0
@page:  lda (line),y
        sta (gap),y
        iny
        bne @page
        inc line+1
        inc gap+1
        dex
        bne @page
@rest:  ldy #0
@byte:  cpy @left
        beq @done
        lda (line),y
        sta (gap),y
        iny
        bne @byte
@done:  rts
.endproc
