; Numbers to and from text. The tools ROM does the work, except for reading a few digits.

.include "basic.inc"

.import append_digit, buffer_result, claim_buffer, err_type_mismatch, operand, peek
.import run_job, string_argument, terminate_string, to_integer
.export fn_str_s, fn_val, formatted_text, hex_text, read_digits, read_number
.export string_value

.code

; STR$ x, STR$~x
.proc fn_str_s
        jsr peek
        cmp #'~'
        php
        beq :+
        dec pos
:       jsr operand
        pha
        jsr claim_buffer
        pla
        plp
        beq hex_text
        ldx PRINT_FORMAT+3
        bne formatted_text
        ldy #0
        beq styled_text                 ; always
.endproc

; Makes a string result of the number of type A, in hexadecimal.
; Out: A = STRING, with Z set
; Clobbers: X, Y, acc, arg, ptr, kind, tmp
.proc hex_text
        jsr to_integer
        ldy #TOOL_HEX
        bne written_text                ; always
.endproc

; Makes a string result of the number of type A, as @% directs.
; Out: A = STRING, with Z set
; Clobbers: X, Y, acc, arg, ptr, kind, tmp
.proc formatted_text
        ldx PRINT_FORMAT+1
        ldy PRINT_FORMAT+2
        ; falls through
.endproc

; Does as formatted_text does, in style Y with X digits.
; Clobbers: X, Y, acc, arg, ptr, kind, tmp
.proc styled_text
        sty format_style
        stx format_digits
        sta number_type
        tax
        beq not_number
        ldy #TOOL_FORMAT
        ; falls through
.endproc

; Makes a string result of what the job in Y writes.
.proc written_text
        jsr run_job
        lda str_len
        jmp buffer_result
.endproc

.proc not_number
        jmp err_type_mismatch
.endproc

; VAL text$
.proc fn_val
        jsr string_argument
        jsr terminate_string
        ldy #0
        jsr read_digits
        lda #INTEGER
        bcs parsed
        ; falls through
.endproc

; Reads the number at the start of the string result, which something other than a digit
; must follow.
; Out: acc; A = its type
; Clobbers: X, Y, arg, num_ptr, ptr, kind, tmp
.proc string_value
        copy_word str_ptr, num_ptr
        ldy #0
        ; falls through
.endproc

; Reads the number at (num_ptr),Y, which may have spaces and a sign before it.
; Out: acc; A = its type; Y after it
; Clobbers: X, arg, ptr, kind, tmp
.proc read_number
        sty number_offset
        ldy #TOOL_PARSE
        jsr run_job
        ldy number_offset
        lda number_type
        ; falls through
.endproc

.proc parsed
        rts
.endproc

; Reads the item at (ptr),Y if it is only a few digits, as most are.
; Out: C set if so, with its value in acc and Y on the comma or CR after it
; Clobbers: A, X, tmp
.proc read_digits
        jsr real_zero
        ldx #acc
        dey
        jsr @next
        bcs @no
@digit: pha
        lda acc+1
        cmp #>(65536 / 10)
        pla
        bcs @no
        jsr append_digit
        iny
        jsr @test
        bcc @digit
        cmp #',' ^ '0'
        beq @done
        cmp #CR ^ '0'
        beq @done
@no:    clc
@done:  rts
@next:  iny
        lda (ptr),y
        cmp #' '
        beq @next
@test:  lda (ptr),y
        eor #'0'
        cmp #10
        rts
.endproc
