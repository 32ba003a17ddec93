; The keywords, for the tokeniser to match and for LIST to spell. keywords.inc describes the
; tables.

.include "tools.inc"
.include "keywords.inc"

.define group_of(initial) .ident(.sprintf("keywords_%c", initial))
.define initial_of(token) .ident(.sprintf("initial_%02X", token))
.define entry_of(token) .ident(.sprintf("spelling_%02X", token))

.macro name_entry token
initial_of {token} = initial
entry_of {token} = *
.endmacro

.macro keyword_entry text, symbol, token, flags
    .if .strat(text, 0) <> initial
        initial .set .strat(text, 0)
        .byte 0
group_of {initial}:
    .endif
        name_entry token
    .if (flags) & KW_PSEUDO
        name_entry token + PSEUDO_STATEMENT
    .endif
    .repeat .strlen(text) - 1, i
        .byte .strat(text, i + 1)
    .endrepeat
        .byte token
    .if flags
        .byte (flags) | TOKEN_BIT
    .endif
.endmacro

; Lays out a byte for each token: part of a symbol's value, or zero if it has no keyword.
.macro token_bytes symbol_format, shift
    .repeat $100 - FIRST_TOKEN, i
      .ifdef initial_of {FIRST_TOKEN + i}
        .byte <(.ident(.sprintf(symbol_format, FIRST_TOKEN + i)) >> shift)
      .else
        .byte 0
      .endif
    .endrepeat
.endmacro

.rodata

initial .set    0
        keywords keyword_entry
no_keywords:
        .byte 0

keyword_groups:
.repeat LAST_INITIAL - FIRST_INITIAL + 1, i
    .ifdef group_of {FIRST_INITIAL + i}
        .addr group_of {FIRST_INITIAL + i}
    .else
        .addr no_keywords
    .endif
.endrepeat

initials:       token_bytes "initial_%02X", 0
spellings_low:  token_bytes "spelling_%02X", 0
spellings_high: token_bytes "spelling_%02X", 8
