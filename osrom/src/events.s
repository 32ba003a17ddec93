; Events. Each has a count of the times that it has been enabled.

.include "os.inc"
.include "calls.inc"
.include "macros.inc"

.export raise_event, simulate_event, enable_event, disable_event

.bss
event_counts:   .res EVENT_COUNT

.code

; OSEVEN: raise_event, but preserving the flags too.
.proc simulate_event
        php
        sei
        cld
        jsr raise_event
        plp
        rts
.endproc

; Calls EVNTV, if the event is enabled. Interrupts must be off.
; In:  Y = the event; A and X = what the handler gets in Y and X
; Out: C set if it was not enabled
; Preserves A, X and Y.
.proc raise_event
        cpy #EVENT_COUNT
        bcs @done
        pha
        lda event_counts,y
        sec
        beq @leave

        push_xy
        tsx
        ldy STACK+3,x
        lda STACK+2,x
        tax
        pla
        pha
        jsr @call
        pull_xy
        clc
@leave: pla
@done:  rts

@call:  jmp (EVNTV)
.endproc

; OSBYTE 13. A count stops at 0.
; In:  X = the event
; Out: X = its old count
.proc disable_event
        jsr old_count
        beq @done
        dec event_counts,x
@done:  tax
        rts
.endproc

; OSBYTE 14, likewise. A count stops at 255.
.proc enable_event
        jsr old_count
        bcs @done
        cmp #$FF
        beq @done
        inc event_counts,x
@done:  tax
        rts
.endproc

; In:  X = an event
; Out: A and Z = its count; C set, and A = 0, if there is no such event
.proc old_count
        cpx #EVENT_COUNT
        lda #0
        bcs @done
        lda event_counts,x
@done:  rts
.endproc
