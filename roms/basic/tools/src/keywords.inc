; The tables of keywords.s.

FIRST_INITIAL   = 'A'
LAST_INITIAL    = 'W'
FIRST_TOKEN     = $80

; For each initial, the address of its group of keywords. An entry in a group is the rest of
; the keyword, its token and its flags, if it has any. Only those two have TOKEN_BIT set. A
; zero ends a group.
.global keyword_groups

; For each token, the initial of its keyword or else zero, and the address of its entry.
.global initials, spellings_low, spellings_high
