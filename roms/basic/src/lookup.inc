; The first steps of finding a variable (lookup.s). Reading an operand cannot afford the JSR,
; so both it and find_variable expand look_up_name.

; Goes to `other` unless the first node in the chain of the letter in X is its variable of
; this kind, as it mostly is.
; Out: its value at (num_ptr),Y. Preserves X.
.macro try_first_node wanted, other
        txa
        and #BUCKETS - 1
        tay
        lda buckets_high,y
        beq other
        sta num_ptr+1
        lda buckets_low,y
        sta num_ptr
        cpx #'`'
        lda #SHORT_KEY / 2 + wanted
        rol
        ldy #NODE_KEY
        cmp (num_ptr),y
        bne other
        iny
.endmacro

; Reads the name whose first character is in X and at Y. It leaves by one of the macros that
; it is given, or else runs on:
;   found KIND      for a variable of one letter, with the rest as find_variable gives it
;   search ROUTINE  for a name that this routine must find, as find_variable would
;   running on      for the resident integer whose letter is in X, with pos and next_op set
.macro look_up_name found, search
        .local @real, @below_percent, @long, @other_real, @short
        .local @integer, @other_integer, @integer_array
        .local @string, @other_string, @string_array, @resident
        iny
        lda (txt),y
        cmp #'%'
        beq @integer
        bcc @below_percent
        sty pos
        tay
        lda char_class,y
        cmp #CLASS_SUFFIX + 1
        bcc @long
        sta next_op
@real:  try_first_node KIND_REAL, @other_real
        found KIND_REAL
@below_percent:
        cmp #'$'
        beq @string
        read_follower
        jmp @real
@long:  search long_or_array
@other_real:
        lda #KIND_REAL
@short: search search_short

@integer:
        iny
        lda (txt),y
        cmp #'('
        beq @integer_array
        read_follower
        cpx #'Z' + 1
        bcc @resident
        try_first_node KIND_INTEGER, @other_integer
        found KIND_INTEGER
@other_integer:
        lda #KIND_INTEGER
        bne @short                      ; always
@integer_array:
        sty pos
        lda #KIND_INTEGER + KIND_ARRAY
        bne @short                      ; always

@string:
        iny
        lda (txt),y
        cmp #'('
        beq @string_array
        read_follower
        try_first_node KIND_STRING, @other_string
        found KIND_STRING
@string_array:
        sty pos
        lda #KIND_STRING + KIND_ARRAY
        jmp @short
@other_string:
        lda #KIND_STRING
        jmp @short
@resident:
.endmacro
