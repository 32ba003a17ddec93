; What happens after an error: ON ERROR, ERR, ERL and REPORT.

.include "basic.inc"

.import advance, byte_result, distrust_text, end_statement, expect_no_arguments
.import first_line, next_statement, pass_line, print_char, print_newline
.import raise_error, reset_stacks, skip_line, text_address, word_at
.export default_handler, err_escape, fn_erl, fn_err, no_error_line, on_break
.export stmt_on_error, stmt_report, stmt_stop

.rodata

; The handler that stands when a program has none. Like any other, it is known by
; the address of the character before its first.
default_text := * - 1
        .byte TOKEN_REPORT, ":", TOKEN_IF, TOKEN_ERL
        .byte TOKEN_PRINT, QUOTE, " at line ", QUOTE, ";", TOKEN_ERL, ":", TOKEN_END
        .byte TOKEN_ELSE, TOKEN_PRINT, ":", TOKEN_END, CR

.code

; BRKV points here. Forgets what was running, and runs the error handler.
.proc on_break
        ldx #STACK_EMPTY
        txs
        inx
        stx tracing
        ldy #0
        lda #BYTE_VDU_QUEUE             ; a half-sent VDU command would swallow the message
        jsr OSBYTE
        lda #BYTE_ACKNOWLEDGE_ESCAPE
        jsr OSBYTE
        jsr distrust_text               ; the assembler may have been at work
        jsr find_error_line
        ldy #0
        lda (os_error_ptr),y
        bne :+
        jsr default_handler             ; error 0 cannot be trapped
:       jsr reset_stacks
        copy_word handler, txt
        ldy #0
        jmp next_statement
.endproc

; Sets ERL to the line that the running statement is in, or to 0.
; Clobbers: A, Y, ptr, txt
.proc find_error_line
        lda routine_kind
        cmp #ON_DETOUR
        bne :+
        copy_word detour_home, txt
:       jsr first_line
        jsr no_error_line
@line:  compare_words txt, ptr
        bcc found_error_line
        ldy #LINE_HIGH
        lda (ptr),y
        bmi no_error_line
        sta error_line+1
        iny
        lda (ptr),y
        sta error_line
        jsr pass_line
        bcc @line
        ; falls through
.endproc

; Sets ERL to 0.
; Clobbers: A
.proc no_error_line
        lda #0
        sta error_line
        sta error_line+1
        ; falls through
.endproc

.proc found_error_line
        rts
.endproc

; ON ERROR statements, ON ERROR OFF.
; In:  pos on ERROR
.proc stmt_on_error
        jsr advance
        cmp #TOKEN_OFF
        beq @off
        dec pos
        jsr text_address
        sta handler
        sty handler+1
        jmp skip_line
@off:   jsr expect_no_arguments
        jsr default_handler
        jmp end_statement
.endproc

; Cancels ON ERROR.
; Clobbers: A
.proc default_handler
        set_word handler, default_text
        rts
.endproc

; REPORT
.proc stmt_report
        jsr expect_no_arguments
        jsr print_newline
        ldy #1
@next:  lda (os_error_ptr),y
        beq @done
        jsr print_char
        iny
        bne @next
@done:  jmp end_statement
.endproc

; ERR
.proc fn_err
        ldy #0
        lda (os_error_ptr),y
        jmp byte_result
.endproc

; ERL
.proc fn_erl
        ldx #error_line
        jmp word_at
.endproc

; STOP
.proc stmt_stop
        jsr expect_no_arguments
        fatal "STOP"
.endproc

; Raises "Escape".
.proc err_escape
        fail ERR_ESCAPE
.endproc
