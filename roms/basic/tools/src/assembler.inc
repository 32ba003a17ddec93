; Included by the assembler's files.

.include "tools.inc"

options         := kept                 ; OPT. A function may change asm_options
row             := kept + 1             ; the mnemonic's, in the tables of mnemonics.s
statement_start := kept + 2             ; in (txt), for the listing

PROGRAM_COUNTER := RESIDENTS + 4 * ('P' - '@')  ; P%
CODE_ORIGIN     := RESIDENTS + 4 * ('O' - '@')  ; O%

; The bits of OPT, beside OPT_ERRORS.
OPT_LIST        = %001
OPT_OFFSET      = %100                  ; the code goes to O%

UPPER_CASE      = %11011111
COMMENT         = $5C                   ; a backslash

; What an instruction may have besides a plain address.
IMMEDIATE       = %00000001
ACCUMULATOR     = %00000010
INDEX_X         = %00000100
INDEX_Y         = %00001000
INDEX_ZERO_PAGE = %00010000             ; only a zero-page address may be indexed
