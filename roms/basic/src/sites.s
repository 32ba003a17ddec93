; Remembering what was found at a place in the text, so that a loop need not search again.
;
; A site is known by its address, whose low bits choose its entry (sites.inc). There are
; four sorts:
;   the second character of a long name, or of an array's   its value and its kind
;   the first character after PROC or FN                    the routine's value
;   the first character of the name after NEXT              the variable
;   the first character after the condition of an IF        how far it is to ELSE or CR
; The table is part of the cache, and cache.s says when it is forgotten.

.include "basic.inc"

.import may_remember
.export remember_site

; This many unknown sites are passed over before one takes another's entry.
TURNS           = 15

site_offset     := tmp + 1
site_length     := tmp + 2

.code

; Remembers a site, if the text is of a kind that will not change unnoticed.
; In:  A = its offset from txt; pos after its text; next_op; X = its kind; num_ptr = its value
; Out: A = the kind; Y = VALUE
; Clobbers: tmp
.proc remember_site
        sta site_offset
        lda #TURNS
        sta site_turn
        jsr may_remember
        bcc @done
        lda pos
        sbc site_offset                 ; C is set
        cmp #SITES
        bcs @done
        sta site_length
        lda site_offset
        site_key
        sta site_high,y
        lda tmp
        eor site_length
        sta site_low,y
        lda num_ptr
        sta site_value_low,y
        lda num_ptr+1
        sta site_value_high,y
        lda next_op
        sta site_follower,y
        txa
        sta site_kind,y
@done:  ldy #VALUE
        txa
        rts
.endproc
