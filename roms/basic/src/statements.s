; The statement loop, and the table of statements.

.include "basic.inc"

.import any_assignment, assignment, char_class, err_escape, find_line_end, peek
.import prompt, raise_error, run_job, run_tool, stmt_bput, stmt_call, stmt_cls
.import stmt_colour, stmt_dim, stmt_draw, stmt_end, stmt_endproc, stmt_for
.import stmt_gcol, stmt_gosub, stmt_goto, stmt_if, stmt_input, stmt_let, stmt_local
.import stmt_move, stmt_next, stmt_on, stmt_oscli, stmt_plot, stmt_print, stmt_proc
.import stmt_read, stmt_repeat, stmt_report, stmt_restore, stmt_result, stmt_return
.import stmt_run, stmt_star, stmt_stop, stmt_time, stmt_until, stmt_vdu
.import tool_statement
.export dispatch, end_at_y, end_statement, err_syntax, expect_end
.export expect_no_arguments, next_line, next_statement, not_assignment, run_line
.export skip_line, statement, statement_start

.rodata

; Each handler is entered by a jump, with Y and pos on its token. It leaves by a
; jump, most often to end_statement, with the 6502's stack as it found it.
.macro statements each
        each TOKEN_AUTO,     run_tool
        each TOKEN_DELETE,   run_tool
        each TOKEN_LOAD,     tool_statement
        each TOKEN_LIST,     run_tool
        each TOKEN_NEW,      tool_statement
        each TOKEN_OLD,      tool_statement
        each TOKEN_RENUMBER, run_tool
        each TOKEN_SAVE,     tool_statement
        each TOKEN_SAVE + 1, err_syntax
        each TOKEN_PTR + PSEUDO_STATEMENT,   tool_statement
        each TOKEN_PAGE + PSEUDO_STATEMENT,  tool_statement
        each TOKEN_TIME + PSEUDO_STATEMENT,  stmt_time
        each TOKEN_LOMEM + PSEUDO_STATEMENT, tool_statement
        each TOKEN_HIMEM + PSEUDO_STATEMENT, tool_statement
        each TOKEN_SOUND,    tool_statement
        each TOKEN_BPUT,     stmt_bput
        each TOKEN_CALL,     stmt_call
        each TOKEN_CHAIN,    tool_statement
        each TOKEN_CLEAR,    tool_statement
        each TOKEN_CLOSE,    tool_statement
        each TOKEN_CLG,      tool_statement
        each TOKEN_CLS,      stmt_cls
        each TOKEN_DATA,     skip_line
        each TOKEN_DEF,      skip_line
        each TOKEN_DIM,      stmt_dim
        each TOKEN_DRAW,     stmt_draw
        each TOKEN_END,      stmt_end
        each TOKEN_ENDPROC,  stmt_endproc
        each TOKEN_ENVELOPE, tool_statement
        each TOKEN_FOR,      stmt_for
        each TOKEN_GOSUB,    stmt_gosub
        each TOKEN_GOTO,     stmt_goto
        each TOKEN_GCOL,     stmt_gcol
        each TOKEN_IF,       stmt_if
        each TOKEN_INPUT,    stmt_input
        each TOKEN_LET,      stmt_let
        each TOKEN_LOCAL,    stmt_local
        each TOKEN_MODE,     tool_statement
        each TOKEN_MOVE,     stmt_move
        each TOKEN_NEXT,     stmt_next
        each TOKEN_ON,       stmt_on
        each TOKEN_VDU,      stmt_vdu
        each TOKEN_PLOT,     stmt_plot
        each TOKEN_PRINT,    stmt_print
        each TOKEN_PROC,     stmt_proc
        each TOKEN_READ,     stmt_read
        each TOKEN_REM,      skip_line
        each TOKEN_REPEAT,   stmt_repeat
        each TOKEN_REPORT,   stmt_report
        each TOKEN_RESTORE,  stmt_restore
        each TOKEN_RETURN,   stmt_return
        each TOKEN_RUN,      stmt_run
        each TOKEN_STOP,     stmt_stop
        each TOKEN_COLOUR,   stmt_colour
        each TOKEN_TRACE,    tool_statement
        each TOKEN_UNTIL,    stmt_until
        each TOKEN_WIDTH,    tool_statement
        each TOKEN_OSCLI,    stmt_oscli
.endmacro

        token_table statements, FIRST_COMMAND, handlers_low, handlers_high

.code

; REM, DATA, DEF, ELSE and *: ignores the rest of the line.
.proc skip_line
        ldy #0
        lda (txt),y
        cmp #CR
        bne @search                     ; txt is not at the line's header
        ldy #LINE_LENGTH
        lda (txt),y
        beq @search
        tay
        lda (txt),y
        cmp #CR
        beq next_line                   ; unless the length has been tampered with
@search:
        ldy pos
        jsr find_line_end
        beq next_line                   ; always
.endproc

; The rest of end_at_y, for the character in A.
.proc not_colon
        cmp #CR
        bne not_line_end
        ; falls through
.endproc

; Goes on to the line whose CR is at Y.
.proc next_line
        bit os_escape
        bmi escape
        tya
        clc
        add_to txt
        ; falls through
.endproc

; Runs the line at txt, or goes to the prompt if there is none.
.proc run_line
        ldy #LINE_HIGH
        lda (txt),y
        ldy #LINE_TEXT - 1
        ora tracing
        bpl first_statement
        sty pos
        ldy #LINE_HIGH
        lda (txt),y
        bpl @trace
        jmp prompt
@trace: ldy #TOOL_TRACE
        jsr run_job
        ; falls through
.endproc

; Runs the statement after the character at pos.
.proc statement
        ldy pos
        jmp next_statement
.endproc

.proc escape
        jmp err_escape
.endproc

; The same again: only ELSE or a space will do.
.proc not_line_end
        cmp #TOKEN_ELSE
        bne :+
        sty pos
        beq skip_line                   ; always
:       cmp #' '
        bne err_syntax
        iny
        bne end_at_y                    ; always
.endproc

; Goes on after a statement, which must end at pos. Handlers finish by jumping here.
.proc end_statement
        ldy pos
        ; falls through
.endproc

; Goes on after a statement, which must end at Y.
.proc end_at_y
        lda (txt),y
        cmp #':'
        bne not_colon
        ; falls through
.endproc

; Runs the statement after the character at Y.
.proc next_statement
        bit os_escape
        bmi escape
        ; falls through
.endproc

; Does the same without looking for an Escape.
.proc first_statement
        next_char
        ; falls through
.endproc

; Every statement starts here, with its first character in A and at (txt),Y.
.proc statement_start
        sty pos
        cmp #FIRST_STATEMENT
        bcc no_keyword
        ; falls through
.endproc

; Jumps to the handler of the statement or command whose token is in A.
.proc dispatch
        tax
        lda handlers_high - FIRST_COMMAND,x
        pha
        lda handlers_low - FIRST_COMMAND,x
        pha
        rts
.endproc

; The rest of statement_start, for a character in A that is no statement's token.
.proc no_keyword
        cmp #'@'
        bcc :+
        jmp assignment
:       cmp #'='
        beq @result
        cmp #':'
        beq next_statement
        cmp #CR
        beq next_line
        cmp #'*'
        beq @star
        jmp any_assignment
@result:
        jmp stmt_result
@star:  jmp stmt_star
.endproc

; Takes the statements that assignment finds to be none of its own.
.proc not_assignment
        jsr peek
        cmp #'['
        bne end_at_y
        jmp run_tool
.endproc

; Checks that the statement ends after the keyword at pos.
; Out: as expect_end
; Clobbers: A, X
.proc expect_no_arguments
        inc pos
        ; falls through
.endproc

; Checks that the statement ends at pos.
; Out: Y and pos on the colon, CR or ELSE
; Clobbers: A, X
.proc expect_end
        ldy pos
        lda (txt),y
        tax
        lda char_class,x
        cmp #CLASS_END
        bne :+
        rts
:       cpx #' '
        beq expect_no_arguments
        ; falls through
.endproc

; Raises "Syntax error".
.proc err_syntax
        fail ERR_SYNTAX_ERROR
.endproc
