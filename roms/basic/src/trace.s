; Tracing a line. The tools ROM has TRACE itself, and does the printing.

.include "basic.inc"

.import run_job
.export trace_line

.code

; Prints the number of the line at txt if TRACE asks for it.
; Out: pos just before the line's text
; Clobbers: A, X, Y, acc, tmp
.proc trace_line
        ldy #LINE_TEXT - 1
        sty pos
        lda tracing
        bne :+
        rts
:       ldy #TOOL_TRACE
        jmp run_job
.endproc
