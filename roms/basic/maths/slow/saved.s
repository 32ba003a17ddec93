; Where a function keeps wide reals while it works out others.

.include "wide.inc"

.import wide_swap
.export save_base, save_term, term_to_arg, wide_recall, wide_recall_arg, wide_save

.segment "MATHS_SCRATCH"

saved:          .res SAVED_SIZE

.code

; Keeps acc in SAVED_TERM.
; Clobbers: A, Y
.proc save_term
        ldy #SAVED_TERM
        beq wide_save                   ; always
.endproc

; Keeps acc in SAVED_BASE.
; Clobbers: A, Y
.proc save_base
        ldy #SAVED_BASE
        ; falls through
.endproc

; Keeps acc in the SAVED_ place Y.
; Clobbers: A
.proc wide_save
  .repeat ::WIDE_SIZE, i
        lda acc_guard + i
        sta saved + i,y
  .endrepeat
        rts
.endproc

; arg = acc, then acc = the SAVED_ place Y.
; Clobbers: A, X
.proc wide_recall
        jsr wide_recall_arg
        jmp wide_swap
.endproc

; arg = SAVED_TERM.
; Clobbers: A, Y
.proc term_to_arg
        ldy #SAVED_TERM
        ; falls through
.endproc

; arg = the SAVED_ place Y.
; Clobbers: A
.proc wide_recall_arg
  .repeat ::WIDE_SIZE, i
        lda saved + i,y
        sta arg_guard + i
  .endrepeat
        rts
.endproc
