; String values, and their operators.
;
; A string result is a pointer and a length, so a variable, a literal or a slice
; of one is never copied just to be read. Only new text is built in BUFFER.
;
; A string that must wait for another operand is held in the same form. It is
; copied to the BASIC stack (settled) only if it comes into danger: when another
; is held, when it is in BUFFER and that is wanted, or when the program's own
; code is about to run.

.include "basic.inc"

.import distrust_text, pop_string, pop_text, push_text, raise_error
.export append_text, buffer_result, claim_buffer, compare_strings, concatenate
.export copy_string, hold_string, join_strings, read_quoted, recall_result
.export recall_string, settle_string, start_result, string_to_buffer
.export terminate_string

.code

; Puts the string result by until recall_string.
; Clobbers: A, X, ptr
.proc hold_string
        bit holding
        bmi @settle
@hold:  copy_word str_ptr, held_ptr
        lda str_len
        sta held_len
        dec holding
        rts
@settle:
        tya
        pha
        jsr settle_string
        pla
        tay
        jmp @hold
.endproc

; Frees BUFFER to be written.
; Clobbers: A, X, Y, ptr
.proc claim_buffer
        lda held_ptr+1
        cmp #>BUFFER
        bne settled
        ; falls through
.endproc

; Moves any held string to the BASIC stack.
; Clobbers: A, X, Y, ptr
.proc settle_string
        bit holding
        bpl settled
        inc holding
        ldx #held_ptr
        lda held_len
        jmp push_text
.endproc

.proc settled
        rts
.endproc

; Takes back the string held last, as held_ptr and held_len. Clobbers A, X and Y.
.macro recall
        .local @recalled
        inc holding
        beq @recalled
        jsr recall_settled
@recalled:
.endmacro

; Does as `recall` does.
; Clobbers: A, X, Y
.proc recall_string
        inc holding
        beq settled
        ; falls through
.endproc

; The rest of `recall`, for a string that was settled. It is good until the next push.
.proc recall_settled
        dec holding
        ldx #held_ptr
        jsr pop_text
        sty held_len
        rts
.endproc

; Takes back the string held last, as the string result.
; Out: A = its length
; Clobbers: X, Y, ptr
.proc recall_result
        inc holding
        bne @settled
        copy_word held_ptr, str_ptr
        lda held_len
        sta str_len
        rts
@settled:
        dec holding
        jsr pop_string
        jsr string_to_buffer
        lda str_len
        rts
.endproc

; Moves the string result to the start of BUFFER.
; Out: ptr = BUFFER
; Clobbers: A, X, Y
.proc string_to_buffer
        jsr claim_buffer
        set_word ptr, BUFFER
        cmp str_ptr+1
        bne :+
        lda str_ptr
        bne :+
        rts
:       jsr copy_string
        tya
        ; falls through
.endproc

; Makes the first A characters of BUFFER the result.
; Out: A = STRING
; Preserves X, Y.
.proc buffer_result
        sta str_len
        cmp #LONG_TEXT
        bcc :+
        jsr distrust_text
:       lda #>BUFFER
        sta str_ptr+1
        lda #<BUFFER
        sta str_ptr
        .assert <BUFFER = STRING, error
        rts
.endproc

; Copies the string result to ptr, first character first.
; Out: Y = its length
; Clobbers: A, X
.proc copy_string
        ldy #0
        lda str_len
        lsr
        tax
        bcs @odd
        beq @done
@pair:  lda (str_ptr),y
        sta (ptr),y
        iny
        dex
@odd:   lda (str_ptr),y
        sta (ptr),y
        iny
        txa
        bne @pair
@done:  rts
.endproc

; Puts the string result in BUFFER with a CR after it.
; Out: X (low) and Y = BUFFER
; Clobbers: A, ptr
.proc terminate_string
        jsr string_to_buffer
        ldx str_len
        lda #CR
        sta BUFFER,x
        ldx #<BUFFER
        ldy #>BUFFER
        rts
.endproc

; Starts the string result at (ptr),Y, or with C set just after.
; Out: tmp = Y
; Clobbers: A
.proc start_result
        tya
        sta tmp
        adc ptr
        sta str_ptr
        lda ptr+1
        adc #0
        sta str_ptr+1
        rts
.endproc

; Reads the string in quotes at (ptr),Y as the result.
; Out: Y after it
; Clobbers: A, X, ptr, tmp
.proc read_quoted
        sec
        jsr start_result
@scan:  iny                             ; if Y wraps, it comes to the opening quote
        lda (ptr),y
        cmp #QUOTE + 1
        bcs @scan
        cmp #CR
        beq @open
        cmp #QUOTE
        bne @scan
        iny
        cmp (ptr),y
        beq @doubled
        tya
        clc
        sbc tmp
        sta str_len
        dec str_len                     ; neither quote counts
        rts

@doubled:
        push_word ptr
        jsr claim_buffer
        pull_word ptr
        ldy tmp
        ldx #$FF
@copy:  inx
        iny
        lda (ptr),y
        cmp #CR
        beq @open
        sta BUFFER,x
        cmp #QUOTE
        bne @copy
        iny
        cmp (ptr),y
        beq @copy
        txa
        jmp buffer_result
@open:  fail ERR_MISSING_QUOTE
.endproc

; Raises "String too long".
.proc err_string_too_long
        fail ERR_STRING_TOO_LONG
.endproc

; Joins the string at right_text, which is not in BUFFER, to the end of the result.
; Out: A = STRING
; Clobbers: X, Y, ptr
.proc append_text
        lda str_len
        clc
        adc right_length
        bcs err_string_too_long
        pha
        jsr string_to_buffer
        lda str_len
        sta ptr
        ldy right_length
        beq @joined
@copy:  dey
        lda (right_text),y
        sta (ptr),y
        tya
        bne @copy
@joined:
        pla
        jmp buffer_result
.endproc

; Joins the string result to the end of the held one.
; Out: A = STRING
; Clobbers: X, Y, ptr
.proc concatenate
        recall
        ; falls through
.endproc

; Does the same for the string at held_ptr and held_len, which is not being held.
; Out: A = STRING
; Clobbers: X, Y, ptr
.proc join_strings
        lda #>BUFFER
        cmp held_ptr+1
        beq @left_in_buffer
        cmp str_ptr+1
        bne @right
        lda str_ptr
        beq @right
        jsr string_to_buffer            ; so that it moves only upwards

@right: lda #>BUFFER
        sta ptr+1
        lda held_len
        sta ptr
        clc
        adc str_len
        bcs err_string_too_long
        tax
        ldy str_len
        beq @left
@right_byte:
        dey
        lda (str_ptr),y
        sta (ptr),y
        tya
        bne @right_byte

@left:  ldy held_len
        beq @joined
        lda held_ptr+1
        cmp #>BUFFER
        beq @joined
        dey
        beq @first_byte
@left_byte:
        lda (held_ptr),y
        sta BUFFER,y
        dey
        bne @left_byte
@first_byte:
        lda (held_ptr),y
        sta BUFFER
@joined:
        txa
        jmp buffer_result

@left_in_buffer:
        ldy #0
        lda held_ptr
        beq @right
@down:  cpy held_len
        beq @right
        lda (held_ptr),y
        sta BUFFER,y
        iny
        bne @down                       ; always
.endproc

; Compares the held string with the result.
; Out: flags as from CMP
; Clobbers: A, X, Y
.proc compare_strings
        recall
        compare_text held_ptr, held_len, str_ptr, str_len, @done
@done:  rts
.endproc
