; Finding a line by its number.
;
; Two tables in the cache (cache.s) remember where lines are. `recent` holds lines that
; were jumped to, by a hash of their numbers. `groups` holds, for each pair of high
; bytes, the first line that has one of them, so that a line missing from `recent` is a
; short walk away. An entry is believed only if it points at a fitting header, and is empty
; if bit 7 of its high byte is set.

.include "basic.inc"

.import age_cache, bad_program, first_line, groups_high, groups_low, integer_expr
.import raise_error, recent_high, recent_low
.export find_line_starting, numbered_target, target_expr

.code

; A quicker pass_line, for C clear, that goes on at `again`. It runs on to
; what follows it, or branches to `bad`, if the length is impossible.
.macro step_to again, bad
        ldy #LINE_LENGTH
        lda (ptr),y
        beq bad
        adc ptr
        sta ptr
        bcc again
        inc ptr+1
        bpl again
.endmacro

; Reads the line number, tokenised or computed, after the character at pos, and finds the line.
; Out: ptr at its CR
; Clobbers: anything, since it may call a function
.proc target_expr
        ldy pos
        next_char
        cmp #TOKEN_LINE_NUMBER
        beq numbered_target
        jsr integer_expr
        jmp find_target
.endproc

; Finds the line whose TOKEN_LINE_NUMBER is at Y.
; Out: ptr at its CR; pos after the number
; Clobbers: A, X, Y, acc, tmp
.proc numbered_target
        iny
        lda (txt),y
        asl
        asl
        tax
        and #%11000000
        iny
        eor (txt),y
        sta acc
        txa
        asl
        asl
        iny
        eor (txt),y
        sta acc+1
        iny
        sty pos
        ; falls through
.endproc

; Finds the line numbered acc, which must exist.
; Out: ptr at its CR
; Clobbers: A, X, Y, tmp
.proc find_target
        bit cache_state
        bpl @stale
        lda acc
        lsr
        adc acc+1
        and #RECENT_LINES - 1
        tax
        lda recent_high,x
        bmi @miss
        sta ptr+1
        lda recent_low,x
        sta ptr
        ldy #LINE_LOW
        lda (ptr),y
        cmp acc
        bne @miss
        dey
        lda (ptr),y
        cmp acc+1
        bne @miss
        dey
        lda (ptr),y
        cmp #CR
        bne @miss
@done:  rts

@stale: jsr age_cache
        jsr find_line
        bcs @done
@missing:
        fail ERR_NO_SUCH_LINE

@miss:  stx tmp
        jsr find_group
        lda acc
        jsr walk_lines
        bcc @missing
        ldx tmp
        lda ptr
        sta recent_low,x
        lda ptr+1
        sta recent_high,x
        rts
.endproc

; Finds a line from which it is a short walk to the one numbered acc.
; Out: ptr at its CR
; Clobbers: A, X, Y, tmp+1
.proc find_group
        lda acc+1
        lsr
        and #GROUPS - 1
        tax
        lda groups_high,x
        bmi @walk
        sta ptr+1
        lda groups_low,x
        sta ptr
        ldy #0
        lda (ptr),y
        cmp #CR
        bne @walk
        iny
        lda acc+1
        sbc (ptr),y                     ; C is set
        cmp #2
        bcc @done
@walk:  jsr first_line
        tya
        jsr walk_lines
        lda ptr
        sta groups_low,x
        lda ptr+1
        sta groups_high,x
@done:  rts
.endproc

; Finds the first line numbered acc or more, without the tables.
; Out: ptr at its CR, or at the program's last; C set if the number is acc's
; Preserves X.
.proc find_line
        jsr first_line
        lda acc
        ; falls through
.endproc

; The same from ptr on, with A for the number's low byte.
.proc walk_lines
        sta tmp+1
        asl acc+1                       ; as in BASIC II, bit 15 is dropped, so the
        lsr acc+1                       ; program's end is above every number
@line:  ldy #LINE_HIGH                  ; one loop passes the groups before acc's
        lda (ptr),y
        cmp acc+1
        bcs @group
@before:
        step_to @line, broken_line
        bmi broken_line                 ; always
@member:
        ldy #LINE_HIGH                  ; and another searches that group
        lda (ptr),y
        cmp acc+1
@group: bne @other_group
        iny
        lda (ptr),y
        cmp tmp+1
        bcs @reached
        step_to @member, broken_line
        bmi broken_line                 ; always
@other_group:
        bcc @before
@reached:
        beq :+
        clc
:       rts
.endproc

; Finds the first line from ptr on that starts with the token in A.
; Out: C set if there is one, with ptr at its CR and Y on the token
; Clobbers: A, tmp
.proc find_line_starting
        sta tmp+3
@line:  ldy #LINE_HIGH
        lda (ptr),y
        bmi no_line
        ldy #LINE_TEXT - 1
@space: iny
        lda (ptr),y
        cmp #' '
        beq @space
        cmp tmp+3
        beq line_found
        clc
        step_to @line, broken_line
        ; falls through
.endproc

.proc broken_line
        jmp bad_program
.endproc

.proc no_line
        clc
        ; falls through
.endproc

.proc line_found
        rts
.endproc
