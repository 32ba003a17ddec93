; The program as a whole: RUN, END and its chain of lines.

.include "basic.inc"

.import clear_variables, default_handler, empty_cache, expect_no_arguments
.import goto_line, prompt, reset_stacks
.export adopt_program, bad_program, check_program, first_line, forget_program
.export new_program, pass_line, run_program, stmt_end, stmt_run

.rodata

bad_program_text:
        .byte CR, "Bad program", CR
BAD_PROGRAM_SIZE = * - bad_program_text

.code

; Empties the program, and goes to the prompt.
.proc new_program
        jsr first_line
        lda #CR
        sta (ptr),y
        iny
        lda #END_MARK
        sta (ptr),y
        ; falls through
.endproc

; Takes what is at PAGE as the program, and goes to the prompt.
.proc adopt_program
        jsr forget_program
        jmp prompt
.endproc

; Allows for a change to the program: sets TOP, and forgets the variables.
; Clobbers: A, X, Y, ptr
.proc forget_program
        jsr check_program
        jmp clear_variables
.endproc

; END
.proc stmt_end
        jsr expect_no_arguments
        jsr check_program
        jmp prompt
.endproc

; RUN
.proc stmt_run
        jsr expect_no_arguments
        ; falls through
.endproc

; Runs the program afresh. It is not checked, for some programs damage themselves
; to defeat LIST.
.proc run_program
        ldx #STACK_EMPTY
        txs
        jsr clear_variables
        jsr reset_stacks
        jsr empty_cache
        jsr default_handler
        jsr first_line
        jmp goto_line
.endproc

; Finds the program's first line.
; Out: ptr at its CR; Y = 0
; Clobbers: A
.proc first_line
        lda page
        sta ptr+1
        ldy #0
        sty ptr
        rts
.endproc

; Moves ptr from one line's CR to the next's.
; Out: C set if the length is impossible
; Clobbers: A, Y
.proc pass_line
        ldy #LINE_LENGTH
        lda (ptr),y
        cmp #LINE_TEXT
        bcc @bad
        clc
        add_to ptr
        lda ptr+1
        asl                             ; RAM ends at &8000
        rts
@bad:   sec
        rts
.endproc

; Follows the chain of lines to its end, and sets TOP.
; Clobbers: A, Y, ptr
.proc check_program
        jsr first_line
@line:  ldy #0
        lda (ptr),y
        cmp #CR
        bne bad_program
        iny
        lda (ptr),y
        bmi @end
        jsr pass_line
        bcc @line
        bcs bad_program                 ; always
@end:   lda ptr
        adc #2 - 1                      ; C is set
        sta top
        lda ptr+1
        adc #0
        sta top+1
        rts
.endproc

; Says "Bad program" and goes to the prompt.
; This is no BRK, for the error handler itself ends by checking the program.
.proc bad_program
        ldx #0
@next:  lda bad_program_text,x
        jsr OSASCI
        inx
        cpx #BAD_PROGRAM_SIZE
        bne @next
        jmp prompt
.endproc
