; LIST and LISTO.

.include "editor.inc"

.import check_escape, find_line, first_token, get_line_number, line_is_after
.import next_line, next_token, print_newline, print_padded_number, print_space
.import print_spaces, print_text, read_range
.export list

; The bits of LISTO.
SPACE_AFTER_NUMBER = %001
INDENT_FOR         = %010
INDENT_REPEAT      = %100

INDENT          = 2                     ; spaces for each open loop
open_fors       := command_vars
open_repeats    := command_vars + 1

.code

; LIST [first][,[last]]
.proc list
        ldy pos
        iny
        lda (txt),y
        cmp #'O'
        beq listo
        far check_program
        lda #0
        sta open_fors
        sta open_repeats
        sta first
        sta first+1
        lda #<LAST_LINE
        sta second
        lda #>LAST_LINE
        sta second+1
        jsr read_range
        lda given
        cmp #GIVEN_FIRST
        bne @range
        copy_word first, second
@range: copy_word first, number
        jsr find_line
@next:  copy_word second, number
        jsr line_is_after
        bcs done
        jsr check_escape
        jsr list_line
        jsr count_loops
        jsr next_line
        jmp @next
.endproc

; LISTO options
.proc listo
        sty pos
        far last_integer
        lda tool_value
        sta list_options
        ; falls through
.endproc

.proc done
        far_jmp prompt
.endproc

; Prints the line at `line`, laid out as LISTO asks.
.proc list_line
        jsr get_line_number
        jsr print_padded_number
        lda list_options
        and #SPACE_AFTER_NUMBER
        beq @indent
        jsr print_space
@indent:
        lda #INDENT_FOR
        ldy open_fors
        jsr indent
        lda #INDENT_REPEAT
        ldy open_repeats
        jsr indent
        ldy #LINE_LENGTH
        lda (line),y
        sta line_end
        iny
        jsr print_text
        jmp print_newline
.endproc

; Indents for Y loops, if LISTO has the bit in A.
.proc indent
        and list_options
        beq @done
        iny
@next:  dey
        beq @done
        ldx #INDENT
        jsr print_spaces
        jmp @next
@done:  rts
.endproc

; Counts the loops that the line opens and closes. As in BASIC II, that shows
; from the next line on, and NEXT I,J closes only one.
.proc count_loops
        jsr first_token
@token: bcs @done
        ldx #open_fors - command_vars
        cmp #TOKEN_FOR
        beq @open
        cmp #TOKEN_NEXT
        beq @close
        ldx #open_repeats - command_vars
        cmp #TOKEN_REPEAT
        beq @open
        cmp #TOKEN_UNTIL
        bne @next
@close: lda command_vars,x
        beq @next
        dec command_vars,x
        jmp @next
@open:  inc command_vars,x
@next:  jsr next_token
        jmp @token
@done:  rts
.endproc
