; IF, GOTO, GOSUB, RETURN and ON.

.include "basic.inc"

.import advance, age_cache, bad_program, binary, char_class, end_at_y, err_escape
.import expect_end, expect_no_arguments, forget_lines, integer_expr, next_line
.import numbered_target, operand, operand_after_y, peek, raise_error, remember_site
.import run_line, statement_start, stmt_on_error, target_expr, text_address
.import to_integer
.export gosub_high, gosub_low, goto_line, stmt_gosub, stmt_goto, stmt_if, stmt_on
.export stmt_return

.segment "GOSUB_STACK"

; Where each open GOSUB statement ends.
gosub_low:      .res MOST_GOSUBS
gosub_high:     .res MOST_GOSUBS

.code

; IF condition [THEN] ... [ELSE ...]
.proc stmt_if
        read_integer operand_after_y
        lda acc
        bne :+
        ora acc+1
        ora acc+2
        ora acc+3
        beq skip_to_else
:       ldy pos
        lda (txt),y
        cmp #TOKEN_THEN
        beq take_branch
        jmp statement_start
.endproc

; These bits are clear in CR and ELSE, and in few other characters.
NOT_CR_OR_ELSE  = %01110000

; Goes on from pos to the first ELSE, or else to the next line.
.proc skip_to_else
        clc
        find_site @stale, @unknown
        lda site_value_low,y
        adc pos
        tay
@found: lda (txt),y
        cmp #CR
        bne take_branch
        jmp next_line

@unknown:
        if_not_learning @search
        jsr find_else
        sty ptr
        tya
        sbc pos                         ; C is set
        sta num_ptr
        lda pos
        jsr remember_site
        ldy ptr
        jmp @found
@stale: jsr age_cache
@search:
        jsr find_else
        beq @found                      ; always
.endproc

; Runs what follows the THEN or ELSE at Y: statements, or a line number.
.proc take_branch
        next_char
        cmp #TOKEN_LINE_NUMBER
        beq :+
        jmp statement_start
:       jsr numbered_target
        jmp goto_line
.endproc

; Finds the first ELSE from pos on, or else the CR.
; Out: Y on it; Z and C set
.proc find_else
        ldy pos
        jmp @test
@pass:  iny
        beq endless
@test:  lda (txt),y
        and #NOT_CR_OR_ELSE
        bne @pass
        lda (txt),y
        cmp #CR
        beq @done
        cmp #TOKEN_ELSE
        bne @pass
@done:  rts
.endproc

.proc endless
        jmp bad_program
.endproc

; GOSUB line
.proc stmt_gosub
        jsr target_expr
        jsr expect_end
        ; falls through
.endproc

; Runs the line at ptr as a subroutine, which returns to pos.
.proc call_line
        ldx gosub_depth
        cpx #FEW_GOSUBS
        bcs deep_gosub
        ; falls through
.endproc

.proc push_gosub
        inc gosub_depth
        jsr text_address
        sta gosub_low,x
        tya
        sta gosub_high,x
        bne goto_line                   ; always
.endproc

; GOTO line
.proc stmt_goto
        jsr target_expr
        jsr expect_end
        ; falls through
.endproc

; Runs the line at ptr.
.proc goto_line
        bit os_escape
        bmi :+
        copy_word ptr, txt
        jmp run_line
:       jmp err_escape
.endproc

; RETURN
.proc stmt_return
        jsr expect_no_arguments
        ldx gosub_depth
        beq err_no_gosub
        dec gosub_depth
        lda gosub_low-1,x
        sta txt
        lda gosub_high-1,x
        sta txt+1
        ldy #0
        jmp end_at_y
.endproc

; The rest of call_line, for a depth in X that takes the cache's memory.
.proc deep_gosub
        jsr forget_lines
        cpx #MOST_GOSUBS
        bcc push_gosub
        fail ERR_TOO_MANY_GOSUBS
.endproc

.proc err_no_gosub
        fail ERR_NO_GOSUB
.endproc

.proc err_on_syntax
        fail ERR_ON_SYNTAX
.endproc

; ON ERROR, or ON index GOTO/GOSUB list, perhaps with an ELSE.
.proc stmt_on
        jsr advance
        cmp #TOKEN_ERROR
        bne :+
        jmp stmt_on_error
:       dec pos
        jsr integer_expr
        jsr peek
        cmp #TOKEN_GOTO
        beq :+
        cmp #TOKEN_GOSUB
        bne err_on_syntax
:       pha
        lda acc+1
        ora acc+2
        ora acc+3
        bne @range
        sta tmp                         ; the depth of brackets
        lda acc
        beq @range
@entry: dec acc
        beq @chosen
@skip:  iny
        beq @range
        lda (txt),y
        tax
        cmp #'('
        bne :+
        inc tmp
:       lda char_class,x
        cmp #CLASS_CLOSE
        bne :+
        dec tmp
:       cmp #CLASS_END
        beq @range
        eor #CLASS_COMMA
        ora tmp
        bne @skip
        beq @entry                      ; always

@chosen:
        sty pos
        jsr target_expr
        pla
        cmp #TOKEN_GOSUB
        beq :+
        jmp goto_line
:       lda #':'                        ; RETURN comes back after any ELSE's first statement
        jsr find_in_line
        sty pos
        jmp call_line

@range: pla
        lda #TOKEN_ELSE
        jsr find_in_line
        bcc :+
        jmp take_branch
:       fail ERR_ON_RANGE
.endproc

; Finds the character A from pos on, or else the end of the line.
; Out: Y on it; C set if it is the character
; Clobbers: A, tmp
.proc find_in_line
        sta tmp
        ldy pos
@next:  lda (txt),y
        cmp tmp
        beq @done
        iny
        beq @endless
        cmp #CR
        bne @next
        dey
        clc
@done:  rts
@endless:
        jmp bad_program
.endproc
