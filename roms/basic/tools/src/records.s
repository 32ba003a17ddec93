; PRINT# and INPUT#.
;
; A record is its type, a string's length, and then the bytes of the value as a
; variable holds them, from last to first. They pass through BUFFER.

.include "statements.inc"

.import at_comma, raise_error, syntax_error
.export input_from_file, print_to_file

.code

; Makes BUFFER the place of a number of type A.
; Out: X = its size
; Preserves A.
.proc number_in_buffer
        ldx #<BUFFER
        stx num_ptr
        ldx #>BUFFER
        stx num_ptr+1
        ldx #KIND_INTEGER
        cmp #SIGN_BIT
        bcc :+
        ldx #KIND_REAL
:       stx kind
        rts
.endproc

; PRINT#.
; In:  pos on the #
.proc print_to_file
        far channel
@item:  pha
        jsr at_comma
        bne end_of_records
        far expression
        sta next_op
        tax
        beq @string
        jsr number_in_buffer
        stx str_len
        far store
        jmp :+
@string:
        far string_to_buffer
:       pla
        tay
        lda next_op
        jsr OSBPUT
        ldx str_len
        lda next_op
        bne @bytes
        txa
@put:   jsr OSBPUT
@bytes: lda BUFFER-1,x
        dex
        cpx #$FF
        bne @put
        tya
        jmp @item
.endproc

; Ends PRINT# or INPUT#, whose channel is on the 6502's stack.
.proc end_of_records
        pla
        rts
.endproc

; INPUT#.
; In:  pos on the #
.proc input_from_file
        far channel
@item:  pha
        jsr at_comma
        bne end_of_records
        far lvalue
        bcc @syntax
        pla
        pha
        tay
        push_place
        jsr OSBGET
        tax
        beq @string
        bit kind
        bmi @mismatch
        jsr number_in_buffer
        jsr get_bytes
        far load
        bne @store                      ; always
@string:
        bit kind
        bpl @mismatch
        jsr OSBGET
        tax
        far buffer_result
        jsr get_bytes
        txa                             ; STRING
@store: pull_place
        far store
        pla
        jmp @item
@mismatch:
        fail ERR_TYPE_MISMATCH
@syntax:
        jmp syntax_error
.endproc

; Reads X bytes from channel Y into BUFFER, from last to first.
; Out: X = 0
.proc get_bytes
        txa
        beq @done
@byte:  jsr OSBGET
        sta BUFFER-1,x
        dex
        bne @byte
@done:  rts
.endproc
