; The tools ROM's side of the gateway (see ../../src/bridge.inc).

.include "tools.inc"

.import do_job
.export return_to_interpreter

.code

; Calls the interpreter's routine for the row of the table below that has called this.
.proc far_call
        php
        sta far_a
        pla
        sta far_flags
        pull_word far_row
        get_slots
        jmp call_interpreter
.endproc

.segment "GATEWAY"

; tools.cfg starts the segment here.
.export GATEWAY_SEGMENT = GATEWAY

        gateway do_job

.macro far_entry routine
far_label {routine}:
        jsr far_call
.endmacro
        far_routines far_entry
