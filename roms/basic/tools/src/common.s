; Small routines that the statements and functions share. The interpreter has them too.

.include "statements.inc"

.export block_osword, byte_result, word_result

.code

; Makes an integer result of A.
; Out: acc; A = INTEGER
; Clobbers: X, Y
.proc byte_result
        tax
        ldy #0
        ; falls through
.endproc

; Makes an integer result of X (low) and Y.
; Out: acc; A = INTEGER
.proc word_result
        jsr real_zero
        stx acc
        sty acc+1
        lda #INTEGER
        rts
.endproc

; Calls OSWORD A with os_block.
; Clobbers: A, X, Y
.proc block_osword
        ldx #<os_block
        ldy #>os_block
        jmp OSWORD
.endproc
