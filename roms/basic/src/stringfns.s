; The functions that take or give strings.

.include "basic.inc"

.import argument, binary, buffer_result, byte_result, claim_buffer, close_bracket
.import comma_integer, err_missing_bracket, err_missing_comma, err_type_mismatch
.import fn_false, fn_true, hold_string, integer_argument, integer_expr, long_result
.import operand, operand_at_y, recall_result, recall_string, run_job, string_expr
.import string_to_buffer
.export char_result, fn_asc, fn_chr_s, fn_instr, fn_left_s, fn_len, fn_mid_s
.export fn_right_s, fn_string_s

.code

; LEN text$
.proc fn_len
        jsr argument
        tax
        bne mismatch
        ldx str_len
        tay
        jmp long_result
.endproc

; ASC text$
.proc fn_asc
        jsr argument
        tay
        bne mismatch
        ldx str_len
        beq @empty
        lda (str_ptr),y
        tax
        tya
        jmp long_result
@empty: jmp fn_true
.endproc

.proc mismatch
        jmp err_type_mismatch
.endproc

; CHR$ code
.proc fn_chr_s
        jsr integer_argument
        lda acc
        ; falls through
.endproc

; Makes a string result of the character in A.
; Out: A = STRING
; Clobbers: X, Y, ptr
.proc char_result
        pha
        jsr claim_buffer
        pla
        sta BUFFER
        lda #1
        jmp buffer_result
.endproc

; Reads and holds a function's first argument, and reads the integer after it.
.proc string_and_integer
        ldy pos
        read_expression operand_at_y
        tax
        bne mismatch
        jsr hold_string
        jmp comma_integer
.endproc

; Passes the closing bracket that an expression has left in Y, and takes back the string that
; was held last.
; Out: as recall_result
.proc close_and_recall
        cpy #CLASS_CLOSE
        bne :+
        inc pos
        jmp recall_result
:       jmp err_missing_bracket
.endproc

; LEFT$(text$, length)
.proc fn_left_s
        jsr string_and_integer
        jsr close_and_recall
        jmp limit_length
.endproc

; RIGHT$(text$, length)
.proc fn_right_s
        jsr string_and_integer
        jsr close_and_recall
        sec
        sbc acc
        bcs drop_characters
        lda #STRING
        rts
.endproc

; MID$(text$, start[, length])
.proc fn_mid_s
        jsr string_and_integer
        lda acc
        pha
        lda #LONGEST_STRING
        sta acc
        cpy #CLASS_CLOSE
        beq :+
        jsr comma_integer
:       jsr close_and_recall
        pla
        beq limit_length                ; position 0 counts as 1
        sec
        sbc #1
        cmp str_len
        bcc drop_characters
        lda str_len
        ; falls through
.endproc

; Drops the first A characters of the result, and then keeps at most acc.
.proc drop_characters
        tax
        clc
        add_to str_ptr
        txa
        eor #$FF
        sec
        adc str_len
        sta str_len
        ; falls through
.endproc

; Keeps at most acc characters of the result.
; Out: A = STRING
.proc limit_length
        lda acc
        cmp str_len
        bcs :+
        sta str_len
:       lda #STRING
        rts
.endproc

; STRING$(copies, text$)
.proc fn_string_s
        dec pos
        jsr integer_expr
        lda acc
        pha
        jsr comma_string
        jsr close_bracket
        jsr string_to_buffer
        pla
        sta copies
        ldy #TOOL_REPEAT
        jsr run_job
        lda str_len
        jmp buffer_result
.endproc

; Reads the string after the comma that an expression has left in Y.
.proc comma_string
        cpy #CLASS_COMMA
        bne :+
        jmp string_expr
:       jmp err_missing_comma
.endproc

; INSTR(text$, sought$[, start])
; The text is held, and what is sought is the result. X is the offset being tried.
.proc fn_instr
        dec pos
        jsr string_expr
        jsr hold_string
        jsr comma_string
        lda #1
        sta acc
        cpy #CLASS_CLOSE
        beq @search
        jsr hold_string
        jsr comma_integer
        jsr recall_result
@search:
        jsr close_bracket
        jsr recall_string
        ldx acc
        beq :+
        dex
:       lda held_len
        sec
        sbc str_len
        bcc @absent
        sta tmp                         ; the last offset at which it could start
        cpx tmp
        beq :+
        bcs @absent
:       lda str_len
        beq @found
@from:  txa
        tay
        ldx #0
        lda (str_ptr,x)
@scan:  cmp (held_ptr),y
        beq @try
        cpy tmp
        iny
        bcc @scan
@absent:
        jmp fn_false

@try:   tya
        tax
        clc
        adc held_ptr
        sta ptr
        lda held_ptr+1
        adc #0
        sta ptr+1
        ldy str_len
@rest:  dey
        beq @found
        lda (ptr),y
        cmp (str_ptr),y
        beq @rest
        cpx tmp
        inx
        bcc @from
        bcs @absent                     ; always
@found: inx
        txa
        jmp byte_result
.endproc
