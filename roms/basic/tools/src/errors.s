; The messages of all BASIC's errors, and raising them. BASIC reads a message with its own
; ROM selected, so each is raised from a copy at the bottom of the stack's page. That is done
; with the interpreter paged in, so that OSBYTE 186 names it.

.include "tools.inc"

.import return_to_interpreter
.export check_escape, err_accuracy_lost, err_byte, err_division_by_zero
.export err_exp_range, err_index, err_line_space, err_log_range, err_negative_root
.export err_range, err_silly, err_space, err_too_big, raise_error, syntax_error

.rodata

; An error is its number, its message and a zero.
.macro message_bytes symbol, number, message
.ident(.sprintf("message_%d", number)):
        .byte number, message, 0
.endmacro
        errors message_bytes

silly:          .byte 0, "Silly", 0
renumber_space: .byte 0, "RENUMBER space", 0
line_space:     .byte 0, "LINE space", 0

.macro message_address symbol, number, message
        .assert * - messages = 2 * (number - 1), error, "an error is out of order"
        .addr .ident(.sprintf("message_%d", number))
.endmacro
messages:
        errors message_address

.code

; Raises the error at an address.
.macro raise address
        lda #<(address)
        ldy #>(address)
        jmp raise_from_ram
.endmacro

; Raises the error whose number is Y - TOOL_ERROR. See the interpreter's `fail`.
.proc raise_error
        tya
        sec
        sbc #TOOL_ERROR
        tay
        bne raise_numbered              ; always
.endproc

; Raises "Escape", if Escape has been pressed.
.proc check_escape
        bit os_escape
        bmi @escape
        rts
@escape:
        ldy #ERR_ESCAPE
        bne raise_numbered              ; always
.endproc

; Raises "Syntax error".
.proc syntax_error
        ldy #ERR_SYNTAX_ERROR
        bne raise_numbered              ; always
.endproc

; Raises "Out of range".
.proc err_range
        ldy #ERR_OUT_OF_RANGE
        bne raise_numbered              ; always
.endproc

; Raises "Byte".
.proc err_byte
        ldy #ERR_BYTE
        bne raise_numbered              ; always
.endproc

; Raises "Index".
.proc err_index
        ldy #ERR_INDEX
        bne raise_numbered              ; always
.endproc

; Raises "Division by zero".
.proc err_division_by_zero
        ldy #ERR_DIVISION_BY_ZERO
        bne raise_numbered              ; always
.endproc

; Raises "Too big".
.proc err_too_big
        ldy #ERR_TOO_BIG
        bne raise_numbered              ; always
.endproc

; Raises "-ve root".
.proc err_negative_root
        ldy #ERR_NEGATIVE_ROOT
        bne raise_numbered              ; always
.endproc

; Raises "Log range".
.proc err_log_range
        ldy #ERR_LOG_RANGE
        bne raise_numbered              ; always
.endproc

; Raises "Accuracy lost".
.proc err_accuracy_lost
        ldy #ERR_ACCURACY_LOST
        bne raise_numbered              ; always
.endproc

; Raises "Exp range".
.proc err_exp_range
        ldy #ERR_EXP_RANGE
        bne raise_numbered              ; always
.endproc

; Raises error number Y.
.proc raise_numbered
        tya
        asl
        tax
        lda messages-2,x
        ldy messages-1,x
        ; falls through
.endproc

; Raises the error at A (low) and Y.
.proc raise_from_ram
        sta line
        sty line+1
        ldy #0
        sty STACK                       ; BRK
        lda (line),y
        sta STACK+1
@copy:  iny
        lda (line),y
        sta STACK+1,y
        bne @copy
        lda #>(STACK - 1)
        pha
        lda #<(STACK - 1)
        pha
        jmp return_to_interpreter
.endproc

; Raises "Silly".
.proc err_silly
        raise silly
.endproc

; Raises "RENUMBER space".
.proc err_space
        raise renumber_space
.endproc

; Raises "LINE space".
.proc err_line_space
        raise line_space
.endproc
