; The table of names: variables, arrays, and the routines that have been called.
;
; Each is a node on the heap, in one of BUCKETS chains:
;   0  the next node's address; its high byte is 0 at the end of the chain
;   2  the key
;   3  for a long name, all of it, with any % or $ and any (
;      then the value
; A long name's key is the offset of its last character. A name of one letter is
; not stored: its chain gives the letter, and its key its case and kind. lookup.s
; searches the chains.

.include "basic.inc"

.import char_class, err_no_room, forget_text
.export allocate, clear_variables, create_name, create_sized, create_variable
.export match_name, start_heap

; Y must be able to reach the whole of a variable's value from the start of its node.
LAST_NAME_END   = 255 - REAL_SIZE

.code

; Forgets every name, and starts the heap at TOP.
; Clobbers: A, X
.proc clear_variables
        lda top
        ldx top+1
        ; falls through
.endproc

; Forgets every name, and starts the heap at A (low) and X.
; Clobbers: A, X
.proc start_heap
        sta lomem
        stx lomem+1
        sta heap_top
        stx heap_top+1
        jsr forget_text
        lda #0
        ldx #BUCKETS - 1
@chain: sta buckets_high,x
        dex
        bpl @chain
        rts
.endproc

; Compares the name at (ptr),Y with the one that find_routine has not found.
; Out: Z if they are the same, with num_ptr at its last character
; Clobbers: A, X, Y
.proc match_name
        tya
        sec
        sbc #NODE_NAME
        clc
        adc ptr
        sta num_ptr
        lda ptr+1
        adc #0
        sta num_ptr+1
        ldy #NODE_KEY
@next:  iny
        lda (num_ptr),y
        cmp (name),y
        bne @done
        cpy name_end
        bne @next
        tya
        clc
        add_to num_ptr
        ldy #1
        lda (num_ptr),y
        tax
        cpx #'@'
        beq @longer
        lda char_class,x
        beq @longer
        dey
@done:  rts
@longer:
        tya
        rts
.endproc

; Creates the variable that find_variable has just failed to find.
; Out: num_ptr at its value, which is zero or empty
; Clobbers: A, X, Y, ptr, tmp
.proc create_variable
        lda #REAL_SIZE
        cmp kind
        beq create_name
        lda #4
        ; falls through
.endproc

; Creates the name that was not found, with a value of A zeros.
; Out: num_ptr at the value
; Clobbers: A, X, Y, ptr, tmp
.proc create_name
        ldx #0
        jsr create_sized
        bcs :+
        rts
:       jmp err_no_room
.endproc

; Creates the name that was not found, with a value of A (low) and X zeros.
; Out: num_ptr at the value; C set if there is no room
; Clobbers: A, X, Y, ptr, tmp
.proc create_sized
        sta tmp+3
        stx tmp+4
        ldy name_end
        cpy #LAST_NAME_END + 1
        bcs @done
        sec
        adc name_end
        bcc :+
        inx
        beq @done
:       jsr allocate
        bcs @done

        jsr link_node
        ldy #NODE_KEY
        lda key
        sta (ptr),y
@name:  cpy name_end
        beq @named
        iny
        lda (name),y
        sta (ptr),y
        bne @name                       ; always
@named: tya
        add_to ptr                      ; C is set
        copy_word ptr, num_ptr

        lda #0
        tay
        ldx tmp+4
        beq @rest
@page:  sta (ptr),y
        iny
        bne @page
        inc ptr+1
        dex
        bne @page
@rest:  ldy tmp+3
        beq @zeroed
@byte:  dey
        sta (ptr),y
        bne @byte
@zeroed:
        clc
@done:  rts
.endproc

; Puts the node at ptr in its chain. A variable of one letter goes first, where it is quickest
; to find. Other names go second, since the table of sites finds them.
; Clobbers: A, X, Y, num_ptr
.proc link_node
        ldx bucket
        ldy #1
        lda buckets_high,x
        beq @first
        sta num_ptr+1
        lda key
        and #SHORT_KEY + 2 * KIND_ARRAY
        cmp #SHORT_KEY
        beq @first
        lda buckets_low,x
        sta num_ptr
@second:
        lda (num_ptr),y
        sta (ptr),y
        lda ptr,y
        sta (num_ptr),y
        dey
        bpl @second
        rts
@first: lda buckets_high,x
        sta (ptr),y
        dey
        lda buckets_low,x
        sta (ptr),y
        lda ptr
        sta buckets_low,x
        lda ptr+1
        sta buckets_high,x
        rts
.endproc

; Takes A (low) and X bytes from the heap.
; Out: ptr at them; C set, and nothing taken, if there is no room
; Clobbers: A, X, Y
.proc allocate
        clc
        adc heap_top
        tay
        txa
        adc heap_top+1
        bcs @done
        tax
        cpy stack_ptr
        sbc stack_ptr+1
        bcs @done
        copy_word heap_top, ptr
        sty heap_top
        stx heap_top+1
@done:  rts
.endproc
