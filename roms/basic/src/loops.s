; FOR, NEXT, REPEAT and UNTIL.

.include "basic.inc"

.import age_cache, binary, char_class, empty_cache, end_at_y, end_statement
.import err_mistake, err_syntax, expression, find_place, find_variable
.import forget_lines, lvalue, next_statement, operand, operand_after_y, place_expr
.import raise_error, remember_site, store, text_address, to_integer, variable_place
.export for_stack, stmt_for, stmt_next, stmt_repeat, stmt_until

MOST_REPEATS    = 20

.struct Loop
        variable .addr
        stride  .byte           ; one of the _STRIDEs
        step    .res ::REAL_SIZE
        limit   .res ::REAL_SIZE
        body    .addr           ; where the FOR statement ends
.endstruct
        .assert .sizeof(Loop) = LOOP_SIZE, error

; How a loop counts.
SHORT_STRIDE    = 0             ; an integer, by 0 to 255
LONG_STRIDE     = 1             ; an integer, by anything else
REAL_STRIDE     = $FF

.bss

; Where each open REPEAT's token is.
repeat_low:     .res MOST_REPEATS
repeat_high:    .res MOST_REPEATS

.segment "FOR_STACK"

for_stack:      .res MOST_FORS * LOOP_SIZE
        .assert >for_stack = >(* - 1), lderror, "the FOR stack crosses a page"

; Indexed by for_depth, this is the innermost loop.
loop            := for_stack - LOOP_SIZE

.rodata

; The bit of a mantissa's byte that is worth 1, by the exponent less EXP_ONE.
unit_bits:      .byte $80, $40, $20, $10, $08, $04, $02, $01

.code

; REPEAT
.proc stmt_repeat
        ldx repeat_depth
        cpx #MOST_REPEATS
        bcs err_too_many_repeats
        inc repeat_depth
        jsr text_address
        sta repeat_low,x
        tya
        sta repeat_high,x
        ldy pos
        jmp next_statement
.endproc

; UNTIL condition
.proc stmt_until
        read_integer operand_after_y
        cpy #CLASS_END
        bne @syntax
        ldx repeat_depth
        beq err_no_repeat
        lda acc
        ora acc+1
        ora acc+2
        ora acc+3
        bne @finished
        tay
        age_sites
        ldx repeat_depth
        lda repeat_low-1,x
        sta txt
        lda repeat_high-1,x
        sta txt+1
        jmp next_statement
@finished:
        dec repeat_depth
        jmp end_statement
@syntax:
        jmp err_syntax
.endproc

.proc err_too_many_repeats
        fail ERR_TOO_MANY_REPEATS
.endproc

.proc err_no_repeat
        fail ERR_NO_REPEAT
.endproc

.proc err_for_variable
        fail ERR_FOR_VARIABLE
.endproc

.proc err_too_many_fors
        fail ERR_TOO_MANY_FORS
.endproc

.proc err_no_to
        fail ERR_NO_TO
.endproc

; FOR place = start TO limit [STEP step]
.proc stmt_for
        bit cache_state
        bvs :+
        jsr empty_cache                 ; here, so that NEXT need not count towards it
:       jsr lvalue
        bcc err_for_variable
        bit kind
        bmi err_for_variable
        lda next_op
        cmp #OP_EQUALS
        beq :+
        jmp err_mistake
:       jsr place_expr
        jsr store
        lda for_depth
        cmp #FEW_FORS * LOOP_SIZE
        bcc @push
        cmp #MOST_FORS * LOOP_SIZE
        bcs err_too_many_fors
        jsr forget_lines
@push:  adc #LOOP_SIZE
        sta for_depth
        tax
        lda num_ptr
        sta loop + Loop::variable,x
        lda num_ptr+1
        sta loop + Loop::variable + 1,x
        ldy kind
        lda #SHORT_STRIDE
        cpy #KIND_REAL                  ; as in BASIC II, ?address counts in a whole word
        bne :+
        lda #REAL_STRIDE
:       sta loop + Loop::stride,x
        ldy pos
        lda (txt),y
        cmp #TOKEN_TO
        bne err_no_to

        lda #<(loop + Loop::limit)
        jsr read_loop_field
        ldy pos
        lda (txt),y
        cmp #TOKEN_STEP
        beq @step
        lda #0
        .repeat 4, i
        sta loop + Loop::step + 1 + i,x
        .endrepeat
        .assert ::EXP_ONE = SIGN_BIT | 1, error
        lda loop + Loop::stride,x
        and #SIGN_BIT
        ora #1
        sta loop + Loop::step,x
        bne @body                       ; always

@step:  lda #<(loop + Loop::step)
        jsr read_loop_field
        lda loop + Loop::stride,x
        bmi @body
        lda acc+1
        ora acc+2
        ora acc+3
        beq @body
        inc loop + Loop::stride,x

@body:  lda pos
        clc
        adc txt
        sta loop + Loop::body,x
        lda txt+1
        adc #0
        sta loop + Loop::body + 1,x
        jmp end_statement
.endproc

; Reads an expression into a field of the innermost loop, as the kind of its variable. Any
; loop that a function in it leaves open is dropped.
; In:  A = the low byte of `loop + field`
; Out: X = for_depth; acc = the value
.proc read_loop_field
        clc
        adc for_depth
        pha
        lda for_depth
        pha
        jsr expression
        tay
        pla
        sta for_depth
        pla
        sta num_ptr
        lda #>for_stack
        sta num_ptr+1
        ldx for_depth
        lda loop + Loop::stride,x
        and #KIND_REAL - KIND_INTEGER
        ora #KIND_INTEGER
        sta kind
        tya
        jsr store
        ldx for_depth
        rts
.endproc

; Drops the loop at X, which is not the one that NEXT names.
.proc drop_loop
        txa
        sec
        sbc #LOOP_SIZE
        sta for_depth
        tax
        beq :+
        jmp match_loop
:       fail ERR_CANT_MATCH_FOR
.endproc

; NEXT names a variable, at pos and in X, whose site is not known. A plain one is remembered.
; In:  Y = the site's entry
.proc unknown_next
        if_not_learning uncached_next
        cpx #'A'
        bcc uncached_next
        ldy pos
        sty ptr
        jsr find_variable
        cmp #KIND_REAL + 1
        bcs @place
        bit next_op
        bmi @place
        jsr variable_place
        lda ptr
        jsr remember_site
        jmp next_variable
@place: jsr variable_place
        jmp next_place
.endproc

; NEXT is followed by the character in X and at pos, which should start a place.
.proc uncached_next
        ldy pos
        txa
        jsr find_place
        ; falls through
.endproc

; The rest of NEXT, from what find_place has returned.
.proc next_place
        bcs @named
        beq innermost_next              ; no name: the mistake shows when the loop ends
@named: bit kind
        bmi @syntax
        bcs next_variable
        ldx for_depth
        beq err_no_for
@syntax:
        jmp err_syntax
.endproc

.proc err_no_for
        fail ERR_NO_FOR
.endproc

; NEXT names a variable, at pos and in X.
.proc named_next
        clc
        find_site uncached_next, unknown_next
        pass_site
        ; falls through
.endproc

; NEXT names the variable at num_ptr.
.proc next_variable
        ldx for_depth
        beq err_no_for
        ; falls through
.endproc

; Steps the variable at num_ptr, after dropping the loops inside its own.
; In:  X = for_depth
.proc match_loop
        lda num_ptr
        cmp loop + Loop::variable,x
        bne @drop
        lda num_ptr+1
        cmp loop + Loop::variable + 1,x
        beq step_variable
@drop:  jmp drop_loop
.endproc

; NEXT [place], ...
.proc stmt_next
        next_char
        tax
        sty pos
        lda char_class,x
        beq named_next
        cmp #CLASS_END
        beq innermost_next
        cmp #CLASS_COMMA
        bne uncached_next
        ; falls through
.endproc

.proc innermost_next
        ldx for_depth
        beq err_no_for
        lda loop + Loop::variable,x
        sta num_ptr
        lda loop + Loop::variable + 1,x
        sta num_ptr+1
        ; falls through
.endproc

; In:  X = for_depth; num_ptr at the loop's variable
.proc step_variable
        ldy loop + Loop::stride,x
        bne not_short
        lda (num_ptr),y
        clc
        adc loop + Loop::step,x
        sta (num_ptr),y
        bcs carry_up
        sec

        ; Going up, limit - variable must not be negative. Going down, with C
        ; clear to take one more, it must be.
        ; falls through
.endproc

.proc test_integer
    .repeat 4, i
      .if i > 0
        iny
      .endif
        lda loop + Loop::limit + i,x
        sbc (num_ptr),y
    .endrepeat
        bvc :+
        eor #SIGN_BIT
:       eor loop + Loop::step + 3,x
        bmi leave_loop
        ; falls through
.endproc

.proc repeat_body
        lda loop + Loop::body,x
        sta txt
        lda loop + Loop::body + 1,x
        sta txt+1
        ldy #0
        lda (txt),y
        cmp #':'
        beq @resume
        cmp #CR
        bne not_resumed
        ldy #LINE_TEXT - 1              ; as in BASIC II, TRACE does not show this line again
@resume:
        jmp next_statement
.endproc

; In:  flags and Y from the stride
.proc not_short
        bmi step_real
        dey
        lda (num_ptr),y
        clc
        adc loop + Loop::step,x
        sta (num_ptr),y
        ; falls through
.endproc

.proc carry_up
    .repeat 3, i
        iny
        lda (num_ptr),y
        adc loop + Loop::step + 1 + i,x
        sta (num_ptr),y
    .endrepeat
        ldy #0
        lda #SIGN_BIT - 1
        cmp loop + Loop::step + 3,x     ; C set if the step is not negative
        jmp test_integer
.endproc

; The loop at X is finished. A comma asks for the next one out.
.proc leave_loop
        txa
        sec
        sbc #LOOP_SIZE
        sta for_depth
        ldy pos
        lda (txt),y
        cmp #','
        bne not_resumed
        jmp stmt_next
.endproc

.proc not_resumed
        jmp end_at_y
.endproc

; Steps a real. Most count up by 1 from 1 or more, which takes only an addition to a byte
; or two of the mantissa where it lies.
; In:  as step_variable
.proc step_real
        lda loop + Loop::step,x
        eor #EXP_ONE
        .repeat 4, i
        ora loop + Loop::step + 1 + i,x
        .endrepeat
        bne add_step
        tay
        lda (num_ptr),y
        sec
        sbc #EXP_ONE
        cmp #16
        bcs add_step
        cmp #8
        and #7
        tay
        lda unit_bits,y
        ldy #1
        bcs @two_bytes
        adc (num_ptr),y
        bcs add_step                    ; it is negative
        bmi @doubles
@store: sta (num_ptr),y
@compare:
        lda loop + Loop::limit + 1,x
        bmi leave_loop
        ldy #0
        lda loop + Loop::limit,x
        cmp (num_ptr),y
        bne @differ
        .repeat 4, i
        iny
        lda loop + Loop::limit + 1 + i,x
        cmp (num_ptr),y
        .if i < 3
        bne @differ
        .endif
        .endrepeat
@differ:
        bcc leave_loop
        jmp repeat_body

@two_bytes:
        iny
        clc
        adc (num_ptr),y
        sta tmp
        dey
        lda (num_ptr),y
        bmi add_step
        adc #0
        bmi add_step
        pha
        iny
        lda tmp
        sta (num_ptr),y
        dey
        pla
        bpl @store                      ; always

        ; The sum needs another bit. That is easy if it is a power of two.
@doubles:
        asl
        .repeat 3
        iny
        ora (num_ptr),y
        .endrepeat
        bne add_step
        tay
        lda (num_ptr),y
        adc #0                          ; C is set
        sta (num_ptr),y
        tya
        iny
        bne @store                      ; always
.endproc

; Steps any real.
; In:  as step_variable
.proc add_step
        lda loop + Loop::step,x
        sta arg_exp
        ora loop + Loop::step + 1,x
        beq @top                        ; STEP 0
        lda loop + Loop::step + 1,x
        sta arg_sign
        ora #SIGN_BIT
@top:   sta arg+3
        .repeat 3, i
        lda loop + Loop::step + 2 + i,x
        sta arg + 2 - i
        .endrepeat
        jsr real_load
        jsr real_add
        jsr real_store

        ; Compare it with the limit, as they are packed.
        ldx for_depth
        ldy #1
        lda loop + Loop::limit + 1,x
        eor (num_ptr),y
        bmi @signs_differ
        ldy #0
@byte:  lda (num_ptr),y
        cmp loop + Loop::limit,x
        bne @sizes_differ
        inx
        iny
        cpy #REAL_SIZE
        bne @byte
        ldx for_depth
@again: jmp repeat_body
@signs_differ:
        sec
@sizes_differ:
        ldx for_depth
        ror
        eor acc_sign
        eor loop + Loop::step + 1,x     ; bit 7: it has gone past the limit
        bpl @again
        jmp leave_loop
.endproc
