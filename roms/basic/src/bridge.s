; The interpreter's side of the bridge to the tools ROM, which has all that
; need not be quick. bridge.inc describes it.

.include "basic.inc"

.import distrust_text, end_statement, operand, statement
.export calculate, hand_over_statement, raise_error, run_job, run_tool
.export tool_function, tool_statement

        .assert tool_value = acc, lderror, "the tools ROM expects acc at tool_value"

; Does as get_slots does, or else goes to `unknown`.
.macro get_tools_slot unknown
        get_slots
        cmp #SLOTS
        bcs unknown
.endmacro
GET_SLOT_SIZE   = 9

.code

; The handler of the statements that are in the tools ROM.
.proc tool_statement
        lda (txt),y
        tay
        ; falls through
.endproc

; Has the tools ROM run the statement whose token is in Y, and goes on after it.
.proc hand_over_statement
        jsr run_job
        jmp end_statement
.endproc

; The handler of [ and of the editing commands. Only the assembler returns, with pos on its ].
.proc run_tool
        lda (txt),y
        tay
        jsr run_job
        jsr distrust_text               ; it may have written anywhere
        jmp statement
.endproc

; The handler of the integer functions that are in the tools ROM.
.proc tool_function
        txa
        tay
        jsr run_job
        lda #INTEGER
        rts
.endproc

; Has the tools ROM work out a function of the real in acc, or arg ^ acc.
; In:  Y = the function's token, or '^'
; Out: acc; A = REAL
; Clobbers: X, Y, arg, tmp
.proc calculate
        jsr run_job
        lda #REAL
        rts
.endproc

; Takes the tools ROM's call of the routine at far_row, and returns to that ROM.
.proc answer_far_call
        lda far_flags
        pha
        lda far_a
        plp
        jsr @call
        php
        pha
@back:  get_tools_slot @lost
        jmp return_to_tools
@lost:  jsr find_tools                  ; a * command, say, has made the slot unknown
        jmp @back
@call:  jmp (far_row)
.endproc

; Sets tools_slot, by asking every ROM.
; Clobbers: A
.proc find_tools
        txa
        pha
        tya
        pha
        lda #OSBYTE_SERVICE
        ldx #SERVICE_TOOLS
        ldy #BRIDGE_VERSION
        jsr OSBYTE
        tya
        eor os_rom
        sta tools_slot
        get_tools_slot @missing
        pla
        tay
        pla
        tax
        rts
@missing:
        fatal "No tools ROM"
.endproc

.segment "GATEWAY"

; basic.cfg starts the segment here, so that run_job can run on into the gateway.
JSR_SIZE        = 3
.export GATEWAY_SEGMENT = GATEWAY - GET_SLOT_SIZE - JSR_SIZE

.proc find_and_run_job
        jsr find_tools
        ; falls through
.endproc

; Raises the error whose number is Y - TOOL_ERROR. See `fail`.
.proc raise_error
        ; falls through
.endproc

; Has the tools ROM do the job in Y.
; Clobbers: A, X, Y, tmp. A statement or a function may clobber anything
.proc run_job
        get_tools_slot find_and_run_job
        ; falls through
.endproc

        gateway answer_far_call

.macro far_jump routine
        .global routine
        jmp routine
.endmacro
        .res FAR_JUMPS - FAR_CALLS
        far_routines far_jump
