; The assembler's main loop, from [ to ], and its directives.
;
; A statement is an optional .label and an optional instruction or directive.
; Whatever follows, up to a colon or the end of the line, is a comment.
;
; A handler is entered with Y on its mnemonic's last character and X = row. It
; ends at `assembled`, with Y at or before the end of the statement.

.include "assembler.inc"

.import check_escape, define_label, emit_string, emit_value, evaluate
.import evaluate_string, handlers_high, handlers_low, list_statement, next_char
.import read_mnemonic, show_line, syntax_error
.export assemble, assembled, equate, set_options

DEFAULT_OPTIONS = OPT_LIST | OPT_ERRORS
NOT_ASSEMBLING  = $FF
LONGEST_LINE    = 255

.code

; Assembles from [ to ].
; In:  pos is on the [
; Out: pos is on the ]
.proc assemble
        ldy pos
        lda #DEFAULT_OPTIONS
        sta options
        ; falls through
.endproc

; Assembles the statement after Y.
.proc statement
        jsr next_char
        sty statement_start
        cmp #']'
        beq stop
@label: cmp #'.'
        bne @instruction
        jsr define_label
        jmp @label
@instruction:
        cmp #COMMENT
        beq nothing
        cmp #':'
        beq nothing
        cmp #CR
        beq nothing
        jsr read_mnemonic
        stx row
        lda handlers_high,x
        pha
        lda handlers_low,x
        pha
        rts
.endproc

; Goes back to BASIC after the ] at Y.
.proc stop
        lda #NOT_ASSEMBLING
        sta asm_options
        sty pos
        rts
.endproc

; OPT options
.proc set_options
        jsr evaluate
        lda tool_value
        sta options
        ; falls through
.endproc

.proc nothing
        ldx #0
        ; falls through
.endproc

; Skips any comment, lists the statement, and goes on to the next.
; In:  X = the number of bytes just emitted
.proc assembled
        dey
@skip:  iny
        lda (txt),y
        cmp #CR
        beq @list
        cmp #':'
        beq @list
        cpy #LONGEST_LINE
        bne @skip
        jmp syntax_error                ; only in a corrupt program
@list:  lda options
        .assert OPT_LIST = 1, error
        lsr
        bcc @next
        jsr list_statement
        jsr check_escape
@next:  lda (txt),y
        cmp #CR
        bne statement
        ; falls through
.endproc

; Goes on to the line whose CR is at Y, or to the prompt if there is none.
.proc assemble_next_line
        jsr check_escape
        tya
        clc
        adc txt
        sta txt
        bcc :+
        inc txt+1
:       ldy #LINE_HIGH
        lda (txt),y
        bmi @end
        lda tracing
        beq :+
        jsr show_line
:       ldy #LINE_TEXT - 1
        jmp statement
@end:   far_jmp prompt
.endproc

; EQUB, EQUW, EQUD and EQUS. `row` holds the size meanwhile.
.proc equate
        iny
        lda (txt),y
        and #UPPER_CASE
        ldx #1
        cmp #'B'
        beq @number
        inx
        cmp #'W'
        beq @number
        ldx #4
        cmp #'D'
        beq @number
        cmp #'S'
        beq @string
        jmp syntax_error
@number:
        stx row
        jsr evaluate
        ldx row
        jmp emit_value
@string:
        jsr evaluate_string
        jmp emit_string
.endproc
