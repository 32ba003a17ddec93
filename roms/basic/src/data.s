; READ and RESTORE. Their items are read as those of INPUT are (input.s).

.include "basic.inc"

.import advance_to_end, data_expr, end_at_y, end_statement, find_item_end
.import find_line_starting, first_line, lvalue, may_remember, raise_error
.import read_digits, read_item, store, target_expr
.export stmt_read, stmt_restore

.code

; RESTORE [line]
.proc stmt_restore
        jsr first_line
        jsr advance_to_end
        beq @found
        dec pos
        jsr target_expr
@found: jsr set_data_ptr
        jmp end_statement
.endproc

; READ place, ...
; data_ptr is at the comma or DATA before the next item, or at a line's CR.
.proc stmt_read
        jsr lvalue
        bcc @separator
        copy_word data_ptr, ptr
        ldy #0
        lda (ptr),y
        cmp #CR
        bne :+
        jsr find_data
:       iny
        bit kind
        bpl @number
        jsr read_item
        ldx #STRING
@store: tya
        clc
        adc ptr
        sta data_ptr
        lda ptr+1
        adc #0
        sta data_ptr+1
        txa
        jsr store
@separator:
        ldy pos
        lda (txt),y
        cmp #','
        beq stmt_read
        jmp end_at_y

@number:
        jsr read_digits
        ldx #INTEGER
        bcs @store
        jsr data_expr
        copy_word data_ptr, ptr
        ldy tmp
        jsr find_item_end
        bcs @store                      ; always
.endproc

; Moves data_ptr on to the next DATA line. The first may be a long way from the start of
; the program, so it is remembered, as first_data. A high byte of 0 there means that it is
; not known.
; In:  ptr = data_ptr, at the end of a line
; Out: ptr = data_ptr; Y = 0
.proc find_data
        lda ptr+1
        eor page
        ora ptr
        bit cache_state
        bvs :+
        lda #1
:       sta tmp                         ; 0 if first_data is what is wanted
        tax
        bne @search
        lda first_data+1
        beq @search
        sta ptr+1
        lda first_data
        sta ptr
        jmp set_data_ptr

@search:
        lda #TOKEN_DATA
        jsr find_line_starting
        bcc err_out_of_data
        tya
        clc
        add_to ptr
        ldy #0
        lda tmp
        bne set_data_ptr
        jsr may_remember
        bcc set_data_ptr
        copy_word ptr, first_data
        ; falls through
.endproc

; data_ptr = ptr.
.proc set_data_ptr
        copy_word ptr, data_ptr
        rts
.endproc

.proc err_out_of_data
        fail ERR_OUT_OF_DATA
.endproc
