; Finding a name in the table that names.s describes.
;
; A longer name's chain is chosen by its first two characters, so the text is not
; scanned first to find where the name ends. Each node in the chain says how long its own
; name is, and that much of the text is compared with it, from the end.

.include "basic.inc"

.import char_class, raise_error, remember_site
.export find_routine, find_variable, long_or_array, resident_offsets, search_short

; During a search for a longer name.
name_base       := tmp + 3      ; with a carry, turns an offset in the node to one in the text
last_char       := tmp + 4      ; of the node's name

.rodata

; The offset in RESIDENTS of @%, A% and so on.
resident_offsets:
.repeat 27, i
        .byte i * 4
.endrepeat

.code

; The ways out of find_variable.
.macro return_kind found
        lda #found
        rts
.endmacro

.macro return_search routine
        jmp routine
.endmacro

; Loads X (low) and A with the first node of chain A, or goes to `empty`.
.macro enter_chain empty
        and #BUCKETS - 1
        sta bucket
        tay
        ldx buckets_low,y
        lda buckets_high,y
        beq empty
.endmacro

; Loads them with the node after num_ptr's, and goes to `again` if there is one.
.macro follow_chain again
        ldy #0
        lda (num_ptr),y
        tax
        iny
        lda (num_ptr),y
        bne again
.endmacro

; Starts the search for a longer name, as enter_chain does. It points `name` at the text
; so that Y reaches the same character there as in a node.
; In:  X and Y = the first two characters; pos on the second
.macro enter_long_chain empty
        .local @near_txt, @based
        lda pos
        sec
        sbc #NODE_NAME + 2
        sta name_base
        bcs @based
        jsr name_before_txt
        bcs @near_txt                   ; always
@based: adc txt
        sta name
        lda txt+1
        adc #0
        sta name+1
@near_txt:
        stx bucket
        tya
        asl
        adc bucket
        enter_chain empty
.endmacro

; Goes to `differs` unless the text starts with the name of the node at X (low) and A.
; Out: key and last_char from the node; A = the character after the name, at Y
.macro compare_name differs
        .local @compare
        stx num_ptr
        sta num_ptr+1
        ldy #NODE_KEY
        lda (num_ptr),y
        tay
        lda (num_ptr),y
        cmp (name),y
        bne differs
        sty key
        sta last_char
@compare:
        dey
        lda (num_ptr),y
        cmp (name),y
        bne differs
        cpy #NODE_NAME
        bne @compare
        lda key
        adc name_base                   ; C is set
        tay
        iny
        lda (txt),y
.endmacro

; Looks up a variable or an array.
; In:  X = the first character of its name, which is @ or above and no token, at Y
; Out: A = its kind, with its value at (num_ptr),Y, where Y = VALUE for all but a resident
;      integer; or KIND_UNKNOWN, with `kind` set and all ready for create_variable. For an
;      array, pos is on the bracket. Otherwise pos is on what follows the name and any
;      spaces, and next_op is its class
; Clobbers: X, kind, name, tmp
.proc find_variable
        look_up_name return_kind, return_search
        set_word num_ptr, RESIDENTS
        ldy resident_offsets - '@',x
        lda #KIND_INTEGER
        rts
.endproc

; Does as find_variable does, for the variable of kind A whose one letter is in X.
; In:  pos and next_op set
; Clobbers: X, kind, tmp
.proc search_short
        sta kind
        cpx #'`'
        rol
        ora #SHORT_KEY
        sta key
        txa
        enter_chain @missing
@node:  stx num_ptr
        sta num_ptr+1
        ldy #NODE_KEY
        lda (num_ptr),y
        cmp key
        bne @next
        iny
        lda kind
        rts
@next:  follow_chain @node
@missing:
        lda #NODE_KEY
        sta name_end
        lda #KIND_UNKNOWN
        rts
.endproc

; Does as find_variable does, for a name whose second character is a letter, a digit or a
; bracket.
; In:  X = the first character; pos on the second; C clear
; Out: as find_variable
; Clobbers: X, kind, name, tmp
.proc long_or_array
        find_site search_name, @unknown
        pass_site
        lda site_follower,y
        sta next_op
        lda site_kind,y
        ldy #VALUE
        rts
@unknown:
        if_not_learning search_name
        lda pos
        pha
        jsr search_name
        tax
        pla
        cpx #KIND_UNKNOWN
        beq :+
        jmp remember_site
:       txa
        rts
.endproc

.proc short_real_array
        lda #KIND_REAL + KIND_ARRAY
        jmp search_short
.endproc

; Does the same without the table of sites.
.proc search_name
        ldy pos
        lda (txt),y
        cmp #'('
        beq short_real_array
        tay
        enter_long_chain @missing
@node:  compare_name @next
        ldx last_char
        cpx #'('
        bcc @marked
        beq @array
        tax
        lda char_class,x
        cmp #CLASS_SUFFIX + 1
        bcc @next                       ; the name in the text goes on
        txa
        ldx #KIND_REAL
        bne @found                      ; always
@next:  follow_chain @node
@missing:
        jmp measure_name

@array: dey
        sty pos
        dey
        lda (txt),y
        jsr kind_of_suffix
        ora #KIND_ARRAY
        tax
        bne node_value                  ; always

@marked:
        cmp #'('
        beq @next
        cpx #'%'
        ldx #KIND_INTEGER
        bcs @found
        ldx #KIND_STRING
@found: read_follower
        ; falls through
.endproc

; Ends the search for a longer name, of kind X, whose node is at num_ptr.
; Out: A = the kind, with the value at (num_ptr),Y
.proc node_value
        lda key
        sec
        sbc #VALUE
        add_to num_ptr                  ; C is set
        ldy #VALUE
        txa
        rts
.endproc

; Ends the search for a longer name that does not exist, by finding out what it is.
; In:  pos on its second character
.proc measure_name
        ldy pos
@letter:
        iny
        lda (txt),y
        tax
        lda char_class,x
        beq @letter
        txa
        jsr kind_of_suffix
        sta kind
        cmp #KIND_REAL
        beq :+
        iny
:       lda (txt),y
        cmp #'('
        beq @array
        dey
        jsr set_key
        iny
        lda (txt),y
        read_follower
        lda #KIND_UNKNOWN
        rts
@array: sty pos
        lda kind
        ora #KIND_ARRAY
        sta kind
        ; falls through
.endproc

; Notes for create_name that the name which was not found has its last character at Y.
; Out: A = KIND_UNKNOWN; C clear
; Preserves X and Y.
.proc set_key
        tya
        clc
        sbc name_base
        sta key
        sta name_end
        lda #KIND_UNKNOWN
        clc
        rts
.endproc

; Out: A = the kind of a variable whose name ends with the character in A
; Preserves X and Y.
.proc kind_of_suffix
        cmp #'%'
        beq @integer
        cmp #'$'
        beq @string
        lda #KIND_REAL
        rts
@integer:
        lda #KIND_INTEGER
        rts
@string:
        lda #KIND_STRING
        rts
.endproc

; Sets `name` for enter_long_chain, when A = name_base is negative.
; Out: C set
.proc name_before_txt
        sec
        adc txt
        sta name
        lda txt+1
        sbc #0
        sta name+1
        rts
.endproc

; Looks up a PROC or FN. Its token counts as part of its name which, unlike a variable's,
; may hold @.
; In:  X = the token, at Y
; Out: pos after the name; next_op = the token; C set if it exists, with its value at
;      (num_ptr),Y
; Clobbers: A, X, name, tmp
.proc find_routine
        stx next_op
        iny
        sty pos
        clc
        find_site search_routine, @unknown
        pass_site
        ldy #VALUE
        sec
        rts
@unknown:
        if_not_learning search_routine
        lda pos
        pha
        jsr search_routine
        pla
        bcc :+
        jsr remember_site
        sec
:       rts
.endproc

; Does the same without the table of sites, from pos on the name's first letter.
.proc search_routine
        ldy pos
        lda (txt),y
        tay
        enter_long_chain @missing
@node:  compare_name @next
        cmp #'@'
        beq @next
        tax
        lda char_class,x
        beq @next
        sty pos
        jsr node_value
        sec
        rts
@next:  follow_chain @node

@missing:
        ldy pos
        dey
@letter:
        iny
        lda (txt),y
        tax
        lda char_class,x
        beq @letter
        cpx #'@'
        beq @letter
        cpy pos
        beq @bad
        sty pos
        dey
        jmp set_key
@bad:   fail ERR_BAD_CALL
.endproc
