; RENUMBER. Whatever can stop it is checked before the program is touched, and
; Escape waits until it is done: half a renumbering could not be undone.
;
; The old numbers are listed between TOP and HIMEM, two bytes to a line, low
; byte first. A reference's place in that list gives its new number.

.include "editor.inc"

.import decode_number, encode_number, err_silly, err_space, first_line, first_token
.import get_line_number, get_next_number, next_line, next_token
.import number_is_cut_short, print_char, print_newline, print_number
.import read_start_and_step, restart_numbers, step_number
.export renumber

ENTRY_SIZE      = 2
entry           := tool_value + 2       ; a place in the list of old numbers
list_end        := command_vars

.code

; RENUMBER [start][,[step]]
.proc renumber
        far check_program
        jsr read_start_and_step
        jsr check_room
        jsr number_lines
        jsr first_line
@line:  bmi @done
        jsr update_references
        jsr next_line
        jmp @line
@done:  far_jmp adopt_program
.endproc

; Gives an error unless every line has room in the list, and a new number.
; Out: list_end
.proc check_room
        copy_word top, entry
        jsr first_line
@line:  bmi @done
        lda next_number+1
        bmi @silly
        jsr step_entry
        lda entry
        cmp himem
        lda entry+1
        sbc himem+1
        bcs @full
        jsr next_line
        jmp @line
@done:  copy_word entry, list_end
        rts
@silly: jmp err_silly
@full:  jmp err_space
.endproc

; Lists each line's old number, and gives it its new one.
.proc number_lines
        jsr first_entry
        jsr first_line
@line:  bmi @done
        jsr get_line_number
        lda next_number
        sta (line),y
        dey
        lda next_number+1
        sta (line),y
        ldy #0
        lda number
        sta (entry),y
        iny
        lda number+1
        sta (entry),y
        jsr step_entry
        jsr next_line
        jmp @line
@done:  rts
.endproc

; `entry` and next_number go through the lines together. These keep X and Y.
.proc first_entry
        copy_word top, entry
        jmp restart_numbers
.endproc

; Moves on to the next entry, and to its new number.
.proc step_entry
        lda entry
        clc
        adc #ENTRY_SIZE
        sta entry
        bcc @number
        inc entry+1
@number:
        jmp step_number
.endproc

; Updates each line number in the line's text, or reports that it names no line.
.proc update_references
        jsr first_token
@token: bcs @done
        cmp #TOKEN_LINE_NUMBER
        bne @next
        jsr number_is_cut_short
        bcs @done
        jsr decode_number
        sty pos
        jsr find_new_number
        bcc @missing
        ldy pos
        jsr encode_number
        jmp @next
@missing:
        jsr report_failure
        ldy pos
@next:  jsr next_token
        jmp @token
@done:  rts
.endproc

; Replaces `number`, a line's old number, with its new one.
; Out: C clear if there was no such line
.proc find_new_number
        jsr first_entry
        ldy #0
        ldx list_end
        ; This is step_entry and step_number unrolled: it is where the time goes.
@try:   lda (entry),y
        cmp number
        beq @low_matches
@step:  lda next_number
        clc
        adc step
        sta next_number
        bcc @entry
        inc next_number+1
        clc
@entry: lda entry
        adc #ENTRY_SIZE
        sta entry
        bcc @more
        inc entry+1
@more:  cpx entry
        bne @try
        lda entry+1
        cmp list_end+1
        bne @try
        clc
        rts
@low_matches:
        iny
        lda (entry),y
        dey
        cmp number+1
        bne @step
        jmp get_next_number             ; which keeps C
.endproc

; Says that the line being renumbered refers to a missing one.
.proc report_failure
        ldx #0
@next:  lda failed_at,x
        beq @number
        jsr print_char
        inx
        bne @next
@number:
        jsr get_line_number
        jsr print_number
        jmp print_newline
.endproc

.rodata

failed_at:
        .byte "Failed at ", 0
