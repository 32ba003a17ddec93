; Having the interpreter read the assembler's expressions and labels. Any of them may call
; a function, which may use the assembler in turn.

.include "assembler.inc"

.import peek, syntax_error, word_result
.export define_label, evaluate_expression, evaluate_string

; Gets ready for the interpreter to read the text after Y. Clobbers A.
.macro push_state
        sty pos
        lda options
        sta asm_options
        pha
        lda row
        pha
        lda statement_start
        pha
.endmacro

.code

; Evaluates the integer expression after Y.
; Out: tool_value; Y is on the first character after it that is not a space
; Clobbers: anything, since it may call a function
.proc evaluate_expression
        push_state
        far integer_expr
        ; falls through
.endproc

; Undoes push_state, and returns from the routine that used it.
; Out: Y = pos, and A = the character there
.proc pull_state
        pla
        sta statement_start
        pla
        sta row
        pla
        sta options
        ldy pos
        lda (txt),y
        rts
.endproc

; Evaluates the string expression after Y.
; Out: BUFFER and str_len; Y is on the first character after it that is not a space
; Clobbers: anything, since it may call a function
.proc evaluate_string
        push_state
        far string_expr
        far string_to_buffer
        jmp pull_state
.endproc

; Reads the numeric place after Y, and sets it to P%.
; Out: A = the first character after it that is not a space, and Y is on it
; Clobbers: anything, since it may call a function
.proc define_label
        push_state
        far lvalue
        bcc @bad
        bit kind
        bmi @bad                        ; a string
        ldx PROGRAM_COUNTER
        ldy PROGRAM_COUNTER+1
        jsr word_result
        far store
        jsr peek
        jmp pull_state
@bad:   jmp syntax_error
.endproc
