; TRACE.

.include "tools.inc"

.import advance, decode_number, get_line_number, print_char, print_number, print_space
.export show_line, stmt_trace

.code

; TRACE ON, TRACE OFF, TRACE line
.proc stmt_trace
        jsr advance
        ldx #0
        cmp #TOKEN_OFF
        beq @switch
        dex
        cmp #TOKEN_ON
        beq @switch
        jsr read_limit
        copy_word number, trace_limit
        ldx #$FF
        bne @set                        ; always
@switch:
        inc pos
        stx trace_limit+1
@set:   stx tracing
        rts
.endproc

; Reads the line number, tokenised or computed, that starts with A, at Y and pos.
; Out: `number`; pos after it
.proc read_limit
        cmp #TOKEN_LINE_NUMBER
        beq @tokenised
        dec pos
        far_jmp integer_expr
@tokenised:
        copy_word txt, line
        jsr decode_number
        iny
        sty pos
        rts
.endproc

; TOOL_TRACE: prints the number of the line at txt, if it is below TRACE's limit.
.proc show_line
        copy_word txt, line
        jsr get_line_number
        compare_words number, trace_limit
        bcs @done
        lda #'['
        jsr print_char
        jsr print_number
        lda #']'
        jsr print_char
        jmp print_space
@done:  rts
.endproc
