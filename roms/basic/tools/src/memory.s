; Setting the pseudo-variables that divide up memory, and forgetting what is in it.

.include "statements.inc"

.export cmd_new, cmd_old, forget_routines, stmt_clear, stmt_himem, stmt_lomem
.export stmt_page

.code

; PAGE = address
.proc stmt_page
        far assigned_integer
        lda acc+1
        sta page
        far_jmp forget_text
.endproc

; LOMEM = address
.proc stmt_lomem
        far assigned_integer
        lda acc
        ldx acc+1
        far_jmp start_heap
.endproc

; HIMEM = address
.proc stmt_himem
        far assigned_integer
        jsr stack_is_empty
        php
        ldx acc
        ldy acc+1
        far set_himem
        plp
        jmp abandon_stack
.endproc

; CLEAR
.proc stmt_clear
        far expect_no_arguments
        far clear_variables
        far reset_loops
        jsr stack_is_empty
        ; falls through
.endproc

; Ends a statement that has made the BASIC stack's contents meaningless.
; In:  Z set if there were none
.proc abandon_stack
        bne :+
        rts
:       far_jmp leave_routines
.endproc

; Tests the BASIC stack.
; Out: Z set if it is empty
; Clobbers: A
.proc stack_is_empty
        lda stack_ptr
        cmp himem
        bne :+
        lda stack_ptr+1
        cmp himem+1
:       rts
.endproc

; NEW
.proc cmd_new
        far expect_no_arguments
        far_jmp new_program
.endproc

; OLD. The first line's number loses its high byte, which NEW overwrote.
.proc cmd_old
        far expect_no_arguments
        lda page
        sta ptr+1
        lda #0
        sta ptr
        ldy #LINE_HIGH
        sta (ptr),y
        far_jmp adopt_program
.endproc

; TOOL_FORGET: forgets where each routine is, by spoiling the token that starts its name.
; Clobbers: A, X, Y, ptr
.proc forget_routines
        ldx #BUCKETS - 1
@chain: lda buckets_low,x
        ldy buckets_high,x
        beq @next_chain
@node:  sta ptr
        sty ptr+1
        ldy #NODE_KEY
        lda (ptr),y
        cmp #SHORT_KEY
        bcs @next_node
        iny
        lda (ptr),y
        bpl @next_node
        lda #0
        sta (ptr),y
@next_node:
        ldy #0
        lda (ptr),y
        pha
        iny
        lda (ptr),y
        tay
        pla
        cpy #0
        bne @node
@next_chain:
        dex
        bpl @chain
        rts
.endproc
