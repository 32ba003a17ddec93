; MODE, CLG, WIDTH and POINT.

.include "statements.inc"

.import block_osword, byte_result, clear_count, raise_error
.export fn_point, stmt_clg, stmt_mode, stmt_width

VDU_CLG         = 16
VDU_MODE        = 22

.code

; CLG
.proc stmt_clg
        far expect_no_arguments
        lda #VDU_CLG
        jmp OSWRCH
.endproc

; MODE n
; HIMEM follows the screen's memory, so the BASIC stack must be empty.
.proc stmt_mode
        far last_integer
        lda routine_kind
        bne @bad
        ldx acc
        lda #BYTE_HIGHEST_FREE_IN_MODE
        jsr OSBYTE
        cpx heap_top
        tya
        sbc heap_top+1
        bcc @bad
        cpx top
        tya
        sbc top+1
        bcc @bad
        far set_himem
        jsr clear_count
        lda #VDU_MODE
        jsr OSWRCH
        lda acc
        jmp OSWRCH
@bad:   fail ERR_BAD_MODE
.endproc

; POINT(x, y)
.proc fn_point
        dec pos
        far integer_expr
        push_word acc
        far comma_integer
        far close_bracket
        copy_word acc, os_block+2
        pull_word os_block
        lda #WORD_POINT
        jsr block_osword
        lda os_block+4
        bmi @outside
        jmp byte_result
@outside:
        lda #$FF                        ; TRUE
        .repeat 4, i
        sta acc + i
        .endrepeat
        rts
.endproc

; WIDTH columns
.proc stmt_width
        far last_integer
        ldx acc
        dex
        stx width
        rts
.endproc
