; What the interpreter remembers about the program's text, and when it must forget it.
;
; The cache has two parts, and takes no memory from the program. The tables of lines
; (lines.s) borrow the deep ends of the FOR and GOSUB stacks, and the table of sites (sites.s)
; borrows the end of BUFFER. A part is stale when its memory has been wanted, or when the text
; may have changed. Emptying it is put off for a few turns of a loop, lest a loop with a
; * command in it pay for that every time.

.include "basic.inc"

.import for_stack, gosub_high, gosub_low
.export age_cache, bar_sites, distrust_text, empty_cache, forget_lines, forget_text
.export groups_high, groups_low, may_remember, recent_high, recent_low

recent_low      := for_stack + FEW_FORS * LOOP_SIZE
recent_high     := recent_low + RECENT_LINES
.assert recent_high + RECENT_LINES <= for_stack + MOST_FORS * LOOP_SIZE, lderror

groups_low      := gosub_low + FEW_GOSUBS
groups_high     := gosub_high + FEW_GOSUBS
.assert 2 * GROUPS = RECENT_LINES && RECENT_LINES = SITES, error

.code

; Allows for a change to the program or its variables.
; Clobbers: A
.proc forget_text
        lda cache_state
        and #SITES_BARRED
        ora #PATIENCE
        sta cache_state
        sta tools_slot                  ; a * command may even have changed the ROMs
        rts
.endproc

; Leaves BUFFER to a program that has written there, until BASIC starts again.
; Clobbers: A
.proc bar_sites
        lda cache_state
        ora #SITES_BARRED
        sta cache_state
        ; falls through
.endproc

; Allows for a long text in BUFFER, or for machine code, which could change the program
; unseen. The lines can stay, since each is checked as it is used.
; Clobbers: A
.proc distrust_text
        lda cache_state
        and #LINES_GOOD | SITES_BARRED
        ora #PATIENCE
        sta cache_state
        rts
.endproc

; Allows for a FOR or GOSUB that needs the memory of the tables of lines.
; Out: C clear
.proc forget_lines
        asl cache_state
        lsr cache_state
        rts
.endproc

; Says whether something may be remembered about the text at txt. It must be the command
; line, or in the program, where a poke would be noticed.
; Out: C set if so
; Clobbers: A
.proc may_remember
        lda txt+1
        cmp #>COMMAND_LINE
        beq @done
        cmp page
        bcc @done
        compare_words top, txt
@done:  rts
.endproc

; Counts one use of a stale cache, and empties it if that is due. BUFFER must hold nothing.
; Clobbers: A, X
.proc age_cache
        dec cache_state
        lda cache_state
        and #PATIENCE
        beq empty_cache
        rts
.endproc

; Empties the stale parts of the cache so that they can be used, if their memory is free.
; Clobbers: A, X
.proc empty_cache
        lda cache_state
        and #SITES_GOOD | SITES_BARRED
        bne @lines
        sta first_data+1
        sta site_turn
        ldx #SITES / 2 - 1
@site:  sta site_high,x
        sta site_high + SITES / 2,x
        dex
        bpl @site
        lda #SITES_GOOD

@lines: ora cache_state
        ora #PATIENCE
        sta cache_state
        bmi @done
        lda #FEW_FORS * LOOP_SIZE
        cmp for_depth
        bcc @done
        lda #FEW_GOSUBS
        cmp gosub_depth
        bcc @done
        lda cache_state
        ora #LINES_GOOD
        sta cache_state
        ldx #GROUPS - 1                 ; A will do for an empty entry: see lines.s
@line:  sta recent_high,x
        sta recent_high + GROUPS,x
        sta groups_high,x
        dex
        bpl @line
@done:  rts
.endproc
