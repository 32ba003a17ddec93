; The arrays that DIM makes. The interpreter's arrays.s has the layout of an array.

.include "statements.inc"

.import byte_result, raise_error
.export dim_array

ABSURD_SIZE     = $40000

.code

.proc err_dim_space
        fail ERR_DIM_SPACE
.endproc

.proc err_bad_dim
        fail ERR_BAD_DIM
.endproc

; Does as find_variable does, for the name at Y.
.proc find_array
        lda (txt),y
        tax
        far_jmp find_variable
.endproc

; Makes the array whose name is at pos, and leaves pos after its bounds. The sizes wait on
; the BASIC stack, for a bound may itself make variables.
; Clobbers: anything, since it may call a function
.proc dim_array
        lda pos
        pha
        tay
        jsr find_array
        lda kind
        cmp #KIND_REAL + KIND_ARRAY
        beq :+
        lda #KIND_INTEGER               ; a string's value is the same size
:       and #<~KIND_ARRAY
        jsr byte_result
        tya
@bound: pha                             ; two for each size so far
        push_word acc                   ; their product, in bytes
        far size_expr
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
        jsr find_array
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
        rts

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
