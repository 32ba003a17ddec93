; BASIC's fixed addresses. The tools ROM includes this file too, and programs
; peek and poke those that are marked "public", which are BASIC II's.
; &0D-&11 and &38-&4F belong to the arithmetic (maths.inc).

lomem           := $00          ; public: the heap's start
heap_top        := $02          ; public: the heap's first free byte
stack_ptr       := $04          ; public: the last byte pushed on the BASIC stack
himem           := $06          ; public: the BASIC stack's base
error_line      := $08          ; public: ERL
pos             := $0A          ; public: the current character is (txt),pos
txt             := $0B
top             := $12          ; public: the first byte after the program
held_ptr        := $14          ; see hold_string
handler         := $16          ; public: ON ERROR's text; in the ROM if there is none
page            := $18          ; public: PAGE's high byte
held_len        := $19
holding         := $1A          ; &FF while held_ptr and held_len hold a string
routine_kind    := $1B          ; TOKEN_PROC, TOKEN_FN or ON_DETOUR; 0 outside all
data_ptr        := $1C          ; public: READ's place
count           := $1E          ; public: COUNT
list_options    := $1F          ; public: LISTO
tracing         := $20          ; public: &FF under TRACE, and otherwise 0
detour_home     := $21          ; ON_DETOUR, the text that is blamed for an error
width           := $23          ; public: WIDTH - 1
repeat_depth    := $24          ; public: open REPEATs
gosub_depth     := $25          ; public: open GOSUBs
for_depth       := $26          ; public: open FORs, times 15
cache_state     := $27          ; see cache.s
asm_options     := $28          ; OPT; &FF outside the assembler
next_op         := $29          ; the class of what follows an operand; else scratch

; Nothing here lasts from one statement to the next, or through an expression.
scratch         := $2A          ; twelve bytes, to &35
str_ptr         := scratch      ; the string result's first character
name            := scratch + 2  ; the name being looked up, less NODE_NAME
ptr             := scratch + 4
kind            := scratch + 6  ; the KIND_ of the variable just found
tmp             := scratch + 7  ; five bytes
str_len         := $36          ; public: the string result's length
locals          := $37          ; how many values the current routine has saved

RESIDENTS       := $0400        ; public: @% and A% to Z%, four bytes each
ROUTINE_LISTS   := $04F6        ; public: see note_poke
buckets_low     := $0502        ; where each chain of names starts: see names.s
buckets_high    := buckets_low + BUCKETS
BUFFER          := $0600        ; public: strings being built; CALL's parameters
COMMAND_LINE    := $0700        ; public

BUCKETS         = 32
OPT_ERRORS      = %00000010     ; in asm_options: unknown names are errors

; The bits of cache_state, of which BIT tests the first two.
LINES_GOOD      = %10000000
SITES_GOOD      = %01000000
SITES_BARRED    = %00100000     ; a program keeps something of its own in BUFFER
PATIENCE        = %00001111     ; counts down, and the stale parts are emptied at 0

; A line is CR, its number (high byte first), its length from CR to CR, and its
; text. CR and a byte with bit 7 set end the program.
LINE_HIGH       = 1
LINE_LOW        = 2
LINE_LENGTH     = 3
LINE_TEXT       = 4
END_MARK        = $FF
LAST_LINE       = 32767

; The type of a value. These are also PRINT#'s tags, and are told apart by BEQ
; and BMI.
STRING          = $00
INTEGER         = $40
REAL            = $FF

; The kind of a variable. These are also CALL's codes.
KIND_BYTE       = $00           ; ?address
KIND_INTEGER    = $04           ; and !address
KIND_REAL       = $05
KIND_TEXT       = $80           ; $address
KIND_STRING     = $81
