; DIM. The interpreter's arrays.s has the layout of an array.

.include "statements.inc"

.import advance, at_comma, byte_result, raise_error, word_result
.export stmt_dim

ABSURD_SIZE     = $40000

.code

; DIM name(bound, ...), or DIM place size; and more after commas.
.proc stmt_dim
        jsr advance
        cmp #'@'
        bcc err_bad_dim
        tya
        pha
        lda (txt),y
        bmi err_bad_dim
        tax
        far find_variable
        cmp #KIND_UNKNOWN
        sec
        bne :+
        lda kind
        clc
:       and #KIND_ARRAY
        bne dim_array

        ; DIM name size: a block of bytes.
        pla
        sta pos
        dec pos
        far lvalue
        bcc err_bad_dim
        bit kind
        bmi err_bad_dim
        dec pos
        jsr size_expr
        far allocate
        bcs err_dim_space
        ldx ptr
        ldy ptr+1
        jsr word_result
        far store
        ; falls through
.endproc

.proc dim_done
        jsr at_comma
        beq stmt_dim
        rts
.endproc

.proc err_dim_space
        fail ERR_DIM_SPACE
.endproc

.proc err_bad_dim
        fail ERR_BAD_DIM
.endproc

; Reads a bound.
; Out: one more than it, in acc and in A (low) and X
; Preserves the place.
.proc size_expr
        far place_expr
        far to_integer
        ldx #<-4
@increment:
        inc acc+4,x
        bne :+
        inx
        bne @increment
:       lda acc+2
        ora acc+3
        bne err_bad_dim
        lda acc
        ldx acc+1
        rts
.endproc

; In:  C set if the array exists; the offset of its name on the 6502's stack. The sizes
;      wait on the BASIC stack, for a bound may itself make variables
.proc dim_array
        bcs err_bad_dim
        lda kind
        cmp #KIND_REAL + KIND_ARRAY
        beq :+
        lda #KIND_INTEGER               ; a string's value is the same size
:       and #<~KIND_ARRAY
        jsr byte_result
        tya
@bound: pha                             ; two for each size so far
        push_word acc                   ; their product, in bytes
        jsr size_expr
        ora acc+1
        beq err_bad_dim
        lda #INTEGER
        far push_value
        pull_word arg
        lda #0
        sta arg+2
        sta arg+3
        far int_mul
        bcs @absurd
        lda acc+2
        ora acc+3
        bne @huge
        far at_end
        pla
        clc
        adc #2
        cpx #','
        beq @bound
        cpx #')'
        bne err_bad_dim
        sta next_op

        pla
        tay
        lda pos
        pha
        lda (txt),y
        tax
        far find_variable
        pla
        sta pos
        ldx acc+1
        lda acc
        sec                             ; the count of dimensions takes a byte
        adc next_op
        bcc :+
        inx
        beq @full
:       far create_sized
        bcs @full
        lda next_op
        lsr
        ldy #0
        sta (num_ptr),y
@size:  far pop_value
        ldy next_op
        lda acc+1
        sta (num_ptr),y
        dey
        lda acc
        sta (num_ptr),y
        dey
        sty next_op
        bne @size
        inc pos
        jmp dim_done

        ; 64K or more. The error is most often BASIC II's: Bad DIM if the first
        ; bound is to blame, or from ABSURD_SIZE up.
@huge:  pla
        beq @absurd
        lda acc+2
        cmp #^ABSURD_SIZE
        bcc @full
@absurd:
        jmp err_bad_dim
@full:  jmp err_dim_space
.endproc
