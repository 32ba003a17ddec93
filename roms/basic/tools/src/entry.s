; Taking in a typed line: as a command, or into the program.

.include "editor.inc"

.import err_line_space, find_line, line_is_after, parse_line_number
.import tokenise_statements
.export enter_line, take_command

.code

; TOOL_COMMAND
; In:  pos on the line's first character that is no space
.proc take_command
        ldy pos
        jsr parse_line_number
        bcc @immediate
        sty pos
        far check_program
        jsr enter_line
        far_jmp adopt_program

@immediate:
        jsr tokenise_statements
        lda #END_MARK
        sta COMMAND_LINE+1,x
@copy:  lda BUFFER,x
        sta COMMAND_LINE,x
        dex
        cpx #$FF
        bne @copy
        inx
        stx pos
        far_jmp run_command
.endproc

; Stores the text at (txt),pos as the line numbered `number`. No text deletes it. The
; program must have been checked, and TOP is left wrong.
; Clobbers: A, X, Y, acc, arg, num_ptr, line, temp, str_len, BUFFER
.proc enter_line
@old_length := temp             ; each is 0 for no line
@new_length := str_len
        push_word number
        jsr tokenise_statements
        pull_word number
        txa
        beq :+
        adc #LINE_TEXT                  ; C is clear
:       sta @new_length
        jsr find_line
        jsr line_is_after
        lda #0
        bcs @measured
        ldy #LINE_LENGTH
        lda (line),y
@measured:
        sta @old_length
        eor #$FF
        sec
        adc top
        sta top                         ; as it will be without the old line
        bcs @check
        dec top+1

        ; Is there room? Find out before the old line is lost. If not, the error
        ; handler's END puts TOP right.
@check: lda @new_length
        beq @delete
        lda himem
        sec
        sbc @new_length
        tax
        lda himem+1
        sbc #0
        cpx top
        sbc top+1
        bcs @delete
        jmp err_line_space

@delete:
        ldx #0
        ldy @old_length
        beq @insert
@close: lda (line),y                     ; line runs up to top
        sta (line,x)
        inc line
        bne :+
        inc line+1
:       compare_words line, top
        bcc @close
        jsr find_line

@insert:
        ldy @new_length
        beq @done
@open:  lda top                         ; top runs down to line
        bne :+
        dec top+1
:       dec top
        lda (top,x)
        sta (top),y
        compare_words line, top
        bcc @open
@text:  dey
        lda BUFFER - LINE_TEXT,y
        sta (line),y
        cpy #LINE_TEXT
        bne @text
        dey
        lda @new_length
        sta (line),y
        dey
        lda number
        sta (line),y
        dey
        lda number+1
        sta (line),y
@done:  rts
.endproc
