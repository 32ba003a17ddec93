; What every file of the interpreter needs. docs/internals/basic.md describes the
; conventions.
;
; A routine that reads an expression may run any statement, and so preserves only the
; stacks. A stmt_ or cmd_ handler is entered and left as statements.s says, and a fn_
; handler as functions.s does; their headers give the syntax. A routine that no other
; file calls clobbers A, X, Y and scratch, unless its header says otherwise.

.include "os.inc"
.include "workspace.inc"
.include "tokens.inc"
.include "errors.inc"
.include "words.inc"
.include "bridge.inc"
.include "maths.inc"
.include "reading.inc"
.include "sites.inc"
.include "lookup.inc"

SIGN_BIT        = %10000000

; The parameter block of an OS call borrows the arithmetic's zero page, from acc
; to its end. Only a block of more than ten bytes reaches num_ptr.
.define os_block acc

; The address of a resident integer.
.define RESIDENT(letter) RESIDENTS + 4 * letter - 4 * '@'

; OSBYTE and OSWORD calls
BYTE_ACKNOWLEDGE_ESCAPE = 126
BYTE_EOF        = 127
BYTE_ADVAL      = 128
BYTE_INKEY      = 129
BYTE_LOWEST_FREE = 131
BYTE_HIGHEST_FREE = 132
BYTE_HIGHEST_FREE_IN_MODE = 133
BYTE_CURSOR     = 134
BYTE_VDU_QUEUE  = 218
WORD_READ_LINE  = 0
WORD_READ_CLOCK = 1
WORD_WRITE_CLOCK = 2
WORD_SOUND      = 7
WORD_ENVELOPE   = 8
WORD_POINT      = 9

; What char_class says of a character. An operator's class has its precedence in
; the top five bits.
CLASS_NAME      = 0             ; letters, digits, _ and `
CLASS_SUFFIX    = 1             ; %, $ and (, which may end a name
CLASS_POINT     = 2             ; this and the classes below it may continue a number
CLASS_OTHER     = 3
CLASS_COMMA     = 4
CLASS_CLOSE     = 5
CLASS_END       = 6             ; colon, CR and ELSE
OP_OR           = 1 << 3
OP_EOR          = OP_OR + 1
OP_AND          = 2 << 3
OP_RELATION     = 3 << 3        ; plus the IS_ outcomes that make it true
OP_ADD          = 4 << 3
OP_SUBTRACT     = OP_ADD + 1
OP_MULTIPLY     = 5 << 3
OP_DIVIDE       = OP_MULTIPLY + 1
OP_DIV          = OP_MULTIPLY + 2
OP_MOD          = OP_MULTIPLY + 3
OP_POWER        = 6 << 3
CLASS_SPECIAL   = $80           ; space, ? and !, which need a second look

FIRST_OPERATOR  = OP_OR
SAME_PRECEDENCE = %111
IS_LESS         = %001
IS_EQUAL        = %010
IS_GREATER      = %100
OP_EQUALS       = OP_RELATION + IS_EQUAL

; Added to a KIND_ by find_variable when a bracket follows the name.
KIND_ARRAY      = %10

; What find_variable gives in place of a KIND_ for a name that does not exist.
KIND_UNKNOWN    = $FF

; A name's node on the heap (names.s).
NODE_KEY        = 2
NODE_NAME       = 3
SHORT_KEY       = $F0           ; plus twice the kind, plus 1 for lower case

; A search gives a pointer that is this far below the value, as a short name's node is.
VALUE           = NODE_NAME

; What a search that fails leaves for create_name.
bucket          := tmp
key             := tmp + 1
name_end        := tmp + 2      ; the offset in the node of the byte before the value

; While `binary` looks at the right operand of an operator (expression.s).
operator        := ptr
left_type       := ptr + 1
right_kind      := name         ; of the variable that it has found, or 0
right_text      := name         ; a string that is used where it is
right_length    := tmp

; A string variable's value.
STRING_ADDRESS  = 0
STRING_CAPACITY = 2
STRING_LENGTH   = 3

; The value of routine_kind while an error is to be reported at detour_home, not
; at txt: during EVAL, READ and the arguments of a call.
ON_DETOUR       = 1

; A FOR loop's entry in its stack.
LOOP_SIZE       = 15

; Up to this many FORs and GOSUBs may be open beside the cache (cache.s).
FEW_FORS        = 5
FEW_GOSUBS      = 10
MOST_FORS       = 10
MOST_GOSUBS     = 26

; The sizes of the cache's tables.
RECENT_LINES    = 32
GROUPS          = MOST_GOSUBS - FEW_GOSUBS

LONGEST_STRING  = 255

; Ten times a number below this, plus a digit, fits a byte.
SMALL_TENS      = 25

; The 6502's stack pointer when its stack is empty.
STACK_EMPTY     = $FF

; guard_stack acts when the 6502's stack pointer is below this. What is left must
; hold an operand of each precedence, the arithmetic and an interrupt.
STACK_LIMIT     = $80

; A PROC or FN is entered with more to spare, or every bracket in it might spill.
ROUTINE_STACK_LIMIT = STACK_LIMIT + 32

; Opens a routine that can recur without limit. If the 6502's stack is getting
; full, part of it waits on the BASIC stack until the routine returns, with its
; results in A, Y and memory. Clobbers X and ptr; A and Y are either kept, or
; become the character at pos and pos.
.macro guard_stack limit
        .local @roomy
        tsx
    .ifblank limit
        cpx #STACK_LIMIT
    .else
        cpx #limit
    .endif
        bcs @roomy
        jsr spill_stack
@roomy:
.endmacro

; Raises one of the errors in errors.inc.
.macro fail number
        ldy #TOOL_ERROR + number
        jmp raise_error
.endmacro

; Raises an error numbered 0, which no program can trap.
.macro fatal message
        brk
        .byte 0, message, 0
.endmacro

; Keeps the place (num_ptr and kind) on the 6502's stack. pull_place keeps A, and
; leaves it in X too.
.macro push_place
        lda kind
        pha
        push_word num_ptr
.endmacro

.macro pull_place
        tax
        pull_word num_ptr
        pla
        sta kind
        txa
.endmacro

; Copies the integer at (num_ptr),Y to acc or arg.
.macro load_integer register
        .repeat 4, i
        .if i > 0
        iny
        .endif
        lda (num_ptr),y
        sta register + i
        .endrepeat
.endmacro

; Copies the integer in acc to (pointer),Y.
.macro store_integer pointer
        .repeat 4, i
        .if i > 0
        iny
        .endif
        lda acc + i
        sta (pointer),y
        .endrepeat
.endmacro

; Makes room for some bytes at stack_ptr, or goes to `full`. The size is an operand for
; SBC, so it takes one more if C is clear. Sets C, and clobbers A.
.macro reserve_bytes size, full
        .local @lowered
        lda stack_ptr
        sbc size
        sta stack_ptr
        bcs @lowered
        dec stack_ptr+1
@lowered:
        cmp heap_top
        lda stack_ptr+1
        sbc heap_top+1
        bcc full
.endmacro

; Adds A, and the carry, to a pointer.
.macro add_to pointer
        .local @done
        adc pointer
        sta pointer
        bcc @done
        inc pointer+1
@done:
.endmacro

; Compares two strings, each a pointer and a length, and goes to `done` or runs on.
; Out: flags as from CMP. Clobbers A, X and Y.
.macro compare_text left, left_length, right, right_length, done
        .local @shorter, @next, @lengths
        ldx left_length
        cpx right_length
        bcc @shorter
        ldx right_length
@shorter:
        ldy #0
        txa
        beq @lengths
@next:  lda (left),y
        cmp (right),y
        bne done
        iny
        dex
        bne @next
@lengths:
        lda left_length
        cmp right_length
.endmacro

; Lays out a table of handlers for dispatch by RTS. `rows` is a macro that expands
; its argument for each token, from `first` on, and that token's handler.
.macro token_table rows, first, low, high
        row_token .set first
low:    rows row_low_byte
high:   rows row_high_byte
.endmacro

.macro row_low_byte token, handler
        .assert token = row_token, error, "a row is out of token order"
        row_token .set row_token + 1
        .byte <(handler - 1)
.endmacro

.macro row_high_byte token, handler
        .byte >(handler - 1)
.endmacro
