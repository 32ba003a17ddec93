; The table of sites: what was found the last time that the interpreter came to a place in
; the text. sites.s describes it.

SITES           = 32

; The table borrows the end of BUFFER, which few strings reach. It has a row for each byte
; of its entries.
site_high       := BUFFER + 256 - SITES         ; of the site's key; 0 if there is none
site_low        := site_high - SITES            ; the low byte, EOR the length of its text
site_value_low  := site_low - SITES
site_value_high := site_value_low - SITES
site_kind       := site_value_high - SITES
site_follower   := site_kind - SITES            ; the class of what follows its text
site_turn       := site_follower - 1            ; see if_not_learning
first_data      := site_turn - 2                ; see find_data

; A text with this many characters, and a CR, would overwrite the table.
LONG_TEXT       = first_data - BUFFER
.assert NUMBER_ROOM <= LONG_TEXT, error

; Works out the key of the site at an offset from txt. Sites are seldom next to each other,
; so the lowest bit of the address is moved out of the byte that chooses the entry.
; In:  A = the offset; C clear
; Out: A = the key's high byte; tmp = its low byte; Y = the entry
.macro site_key
        adc txt
        ror
        sta tmp
        and #SITES - 1
        tay
        lda txt+1
        rol
.endmacro

; Looks for the site at pos. It goes to `stale` if the table cannot be used, and to
; `unknown` if the site is not in it.
; In:  C clear
; Out: Y = its entry; A = the length of its text; C clear
; Clobbers: tmp. Preserves X.
.macro find_site stale, unknown
        bit cache_state
        bvc stale
        lda pos
        site_key
        cmp site_high,y
        bne unknown
        lda tmp
        eor site_low,y
        cmp #SITES
        bcs unknown
.endmacro

; Moves pos past the text of the site that find_site has found, and points num_ptr at its
; value. Clobbers A.
.macro pass_site
        adc pos
        sta pos
        lda site_value_low,y
        sta num_ptr
        lda site_value_high,y
        sta num_ptr+1
.endmacro

; Goes to `skip` unless an unknown site is to have entry Y. Only a few may take an entry
; that is in use, or two sites in one loop would evict each other on every pass. Clobbers A.
.macro if_not_learning skip
        .local @learn
        lda site_high,y
        beq @learn
        dec site_turn
        bpl skip
@learn:
.endmacro

; Counts towards emptying a stale table. Use it only between statements, when BUFFER holds
; nothing. Clobbers A and X.
.macro age_sites
        .local @fresh
        bit cache_state
        bvs @fresh
        jsr age_cache
@fresh:
.endmacro
