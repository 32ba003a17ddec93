; Storing and listing the code. As in BASIC II, only the low two bytes of P%
; and O% take part.

.include "assembler.inc"

.import assembled, opcodes
.import print_hex, print_space, print_spaces, print_text, print_newline
.export emit_instruction, emit_value, emit_string, list_statement

code            := line                 ; where the statement's bytes go
size            := temp
BYTES_TO_A_ROW  = 3                     ; of the listing
BYTE_COLUMNS    = 3
ADDRESS_COLUMNS = 5

.code

; Emits the instruction in `row`, and ends the statement.
; In:  A = its addressing mode's bits, X = its size, tool_value = its operand
.proc emit_instruction
        stx size
        ldx tool_value+1
        stx tool_value+2
        ldx tool_value
        stx tool_value+1
        ldx row
        ora opcodes,x
        sta tool_value
        ldx size
        ; falls through
.endproc

; Emits X bytes of tool_value, and ends the statement.
.proc emit_value
        jsr make_room
@next:  dey
        lda tool_value,y
        sta (code),y
        tya
        bne @next
        beq emitted                     ; always
.endproc

; Emits the string in BUFFER, and ends the statement.
.proc emit_string
        ldx str_len
        jsr make_room
        ldy #0
@next:  cpy size
        beq emitted
        lda BUFFER,y
        sta (code),y
        iny
        bne @next                       ; always
.endproc

.proc emitted
        ldy pos
        jmp assembled
.endproc

; Moves P%, and O% if it is in use, past X bytes.
; Out: `code` = where they go; size and Y = X; pos = the old Y
; Preserves X.
.proc make_room
        sty pos
        stx size
        ldy #PROGRAM_COUNTER - RESIDENTS
        jsr @advance
        lda options
        cmp #OPT_OFFSET                 ; or more, as in BASIC II
        bcc @done
        ldy #CODE_ORIGIN - RESIDENTS
        jsr @advance
@done:  lda code+1
        cmp #>BUFFER
        bne :+
        lda #SITES_BARRED | PATIENCE    ; the code must not be overwritten
        sta cache_state
:       ldy size
        rts
@advance:
        lda RESIDENTS,y
        sta code
        clc
        adc size
        sta RESIDENTS,y
        lda RESIDENTS+1,y
        sta code+1
        adc #0
        sta RESIDENTS+1,y
        rts
.endproc

; Prints a statement's address, bytes and text.
; In:  X = how many bytes it has at `code`; Y is on its end
; Clobbers: A, X, temp
.proc list_statement
        sty line_end
        stx size
        lda PROGRAM_COUNTER
        sec
        sbc size
        pha
        lda PROGRAM_COUNTER+1
        sbc #0
        jsr print_hex
        pla
        jsr print_hex
        jsr print_space
        jsr list_bytes
        lda txt
        sta line
        lda txt+1
        sta line+1
        ldy statement_start
        jsr print_text
        ldy line_end
        jmp print_newline
.endproc

; Prints the bytes in rows, and pads the last.
.proc list_bytes
        ldy #0
@row:   ldx #BYTES_TO_A_ROW * BYTE_COLUMNS
@byte:  cpy size
        beq @pad
        txa
        beq @wrap
        lda (code),y
        jsr print_hex
        jsr print_space
        iny
        .repeat ::BYTE_COLUMNS
        dex
        .endrepeat
        bpl @byte
@wrap:  jsr print_newline
        ldx #ADDRESS_COLUMNS
        jsr print_spaces
        jmp @row
@pad:   jmp print_spaces
.endproc
