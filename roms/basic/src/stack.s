; The BASIC stack, which grows down from HIMEM towards the heap.

.include "basic.inc"

.import peek, settle_string
.export err_no_room, pop_string, pop_text, pop_value, push_characters, push_string
.export push_text, push_value, release_with_tag, reserve_with_tag, reset_loops
.export reset_routines, reset_stacks, set_himem, spill_stack

; spill_stack empties the 6502's stack to here: far enough to make spills rare,
; and near enough to make each one cheap.
SPILL_TO        = ROUTINE_STACK_LIMIT + 24

; How much of acc a number fills.
INTEGER_BYTES   = 4
REAL_BYTES      = SIGN_BYTE + 1

.code

; Forgets every open routine, and does as reset_loops does.
; Clobbers: A, X, Y
.proc reset_stacks
        jsr reset_routines
        ; falls through
.endproc

; Forgets every open loop and subroutine, READ's place and OPT.
; Clobbers: A, X
.proc reset_loops
        ldx #0
        stx for_depth
        stx repeat_depth
        stx gosub_depth
        stx data_ptr
        lda page
        sta data_ptr+1
        dex
        stx asm_options
        rts
.endproc

; Empties the BASIC stack. The caller sees to the 6502's.
; Clobbers: X, Y
.proc reset_routines
        ldx #0
        stx routine_kind
        stx holding
        ldx himem
        ldy himem+1
        ; falls through
.endproc

; Sets HIMEM to X (low) and Y, with the stack empty there.
.proc set_himem
        stx himem
        sty himem+1
        stx stack_ptr
        sty stack_ptr+1
        rts
.endproc

; Makes room for A + 1 bytes at stack_ptr.
; Out: C set
; Clobbers: A
.proc reserve_with_tag
        eor #$FF
        clc
        adc stack_ptr
        sta stack_ptr
        bcs :+
        dec stack_ptr+1
:       cmp heap_top
        lda stack_ptr+1
        sbc heap_top+1
        bcc err_no_room
        rts
.endproc

; Raises "No room".
.proc err_no_room
        fatal "No room"
.endproc

; Drops A + 1 bytes from the stack.
; Clobbers: A
.proc release_with_tag
        sec
        add_to stack_ptr
        rts
.endproc

; Pushes the characters of the string result.
; Out: Y = 0
; Clobbers: A
.proc push_characters
        ldy str_len
        beq @done
        sec
        reserve_bytes str_len, err_no_room
@copy:  dey
        lda (str_ptr),y
        sta (stack_ptr),y
        tya
        bne @copy
@done:  rts
.endproc

; Pushes the string result: its length, then its characters.
; Clobbers: A, X, Y, ptr
.proc push_string
        ldx #str_ptr
        lda str_len
        ; falls through
.endproc

; Pushes a text: its length, then its characters.
; In:  A = its length; X = the zero-page address of a pointer to it
; Clobbers: A, X, Y, ptr
.proc push_text
        tay
        jsr reserve_with_tag
        lda 0,x
        sbc #1                          ; C is set
        sta ptr
        lda 1,x
        sbc #0
        sta ptr+1
        tya
        tax
        beq @length
@copy:  lda (ptr),y
        sta (stack_ptr),y
        dey
        bne @copy
        txa
@length:
        sta (stack_ptr),y
        rts
.endproc

; Pops a string as the string result, which is good until the next push.
; Clobbers: A, X, Y
.proc pop_string
        ldx #str_ptr
        jsr pop_text
        sty str_len
        rts
.endproc

; Pops a text, which is good until the next push.
; In:  X = the zero-page address of a pointer
; Out: the pointer at the text; Y = its length
; Clobbers: A
.proc pop_text
        ldy #0
        lda (stack_ptr),y
        tay
        lda stack_ptr
        clc
        adc #1
        sta 0,x
        lda stack_ptr+1
        adc #0
        sta 1,x
        tya
        jmp release_with_tag
.endproc

; Pushes the value whose type is in A, and the type. A string's length goes between.
; Clobbers: A, X, Y
.proc push_value
        tax
        beq @string
        bmi @real
        lda #INTEGER_BYTES
        jsr reserve_with_tag
        ldy #INTEGER_BYTES
        bne @integer                    ; always
@real:  lda #REAL_BYTES
        jsr reserve_with_tag
        ldy #REAL_BYTES
        .repeat ::REAL_BYTES - ::INTEGER_BYTES, i
        lda acc + REAL_BYTES - 1 - i
        sta (stack_ptr),y
        dey
        .endrepeat
@integer:
        .repeat ::INTEGER_BYTES, i
        lda acc + INTEGER_BYTES - 1 - i
        sta (stack_ptr),y
        dey
        .endrepeat
        txa
        sta (stack_ptr),y
        rts
@string:
        jsr push_characters
        sec
        reserve_bytes #2, @full
        txa
        sta (stack_ptr),y
        iny
        lda str_len
        sta (stack_ptr),y
        rts
@full:  jmp err_no_room
.endproc

; Pops what push_value pushed. A string is good until the next push.
; Out: X = its type
; Clobbers: A, Y
.proc pop_value
        ldy #0
        lda (stack_ptr),y
        tax
        beq @string
        .repeat ::INTEGER_BYTES, i
        iny
        lda (stack_ptr),y
        sta acc + i
        .endrepeat
        txa
        bpl @release
        .repeat ::REAL_BYTES - ::INTEGER_BYTES, i
        iny
        lda (stack_ptr),y
        sta acc + INTEGER_BYTES + i
        .endrepeat
@release:
        tya
        sec
        add_to stack_ptr
        rts
@string:
        iny
        lda (stack_ptr),y
        sta str_len
        lda stack_ptr
        clc
        adc #2
        sta str_ptr
        lda stack_ptr+1
        adc #0
        sta str_ptr+1
        sta stack_ptr+1
        lda str_ptr
        adc str_len
        sta stack_ptr
        bcc :+
        inc stack_ptr+1
:       rts
.endproc

; The work of guard_stack: moves the newest part of the 6502's stack to the BASIC
; stack, runs the rest of the calling routine, and moves it back.
.proc spill_stack
        jsr settle_string
        pull_word ptr
        tsx
        txa
        eor #$FF
        sec
        adc #SPILL_TO
        tax
        jsr reserve_with_tag
        txa
        ldy #0
        sta (stack_ptr),y
@out:   iny
        pla
        sta (stack_ptr),y
        dex
        bne @out
        jsr @resume

        sta ptr
        sty ptr+1
        ldy #0
        lda (stack_ptr),y
        tax
        tay
@back:  lda (stack_ptr),y
        pha
        dey
        bne @back
        txa
        jsr release_with_tag
        lda ptr
        ldy ptr+1
        rts

@resume:
        push_word ptr
        jmp peek
.endproc
