; AUTO.

.include "editor.inc"

.import enter_line, get_next_number, print_padded_number, print_space
.import read_start_and_step, step_number
.export auto

.code

; AUTO [start][,[step]]. It ends at Escape, or when the numbers run out. None of its far
; routines clobbers next_number or step.
.proc auto
        jsr read_start_and_step
@next:  jsr get_next_number
        jsr print_padded_number
        jsr print_space
        far read_command
        far check_program
        jsr get_next_number
        jsr enter_line
        far forget_program
        jsr step_number
        bpl @next
        far_jmp prompt
.endproc
