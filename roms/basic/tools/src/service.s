; The ROM's header and service calls.

.include "tools.inc"
.include "header.inc"

SERVICE_HELP = 9

.segment "HEADER"

header: service_rom_header service, copyright
title:  .byte "BASIC tools", 0, "1.00"
copyright:
        .byte 0, "(C)minib", 0

.code

; In:  A = the service call, Y = its argument
; Out: A = 0 if it is claimed; otherwise A, X and Y are kept
.proc service
        cmp #SERVICE_TOOLS
        beq give_slot
        cmp #SERVICE_HELP
        beq help
        rts
.endproc

; Tells an interpreter of the version in Y where this ROM is.
; Out: Y = its slot, plus SLOT_MARK
.proc give_slot
        cpy #BRIDGE_VERSION
        bne @done
        lda os_rom
        ora #SLOT_MARK
        tay
        lda #0
@done:  rts
.endproc

; Prints the title and version, if *HELP has no subject.
.proc help
        lda (os_text_ptr),y
        cmp #CR
        bne @done
        jsr OSNEWL
        ldx #0
@next:  lda title,x
        bne @print
        lda #' '
@print: jsr OSWRCH
        inx
        cpx #copyright - title
        bne @next
        jsr OSNEWL
        ldx os_rom
@done:  lda #SERVICE_HELP
        rts
.endproc
