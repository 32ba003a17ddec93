; The ROM's header, start-up and the command loop.

.include "basic.inc"

.import default_handler, dispatch, distrust_text, err_escape, find_line_end
.import forget_literals, forget_text, new_program, no_error_line, on_break, peek
.import reset_count, reset_stacks, run_job, statement_start
.export block_osword, prompt, read_command, read_line, run_command

LANGUAGE_ROM    = $60           ; a language, with no service entry
START_LANGUAGE  = 1
DEFAULT_FORMAT  = $0000090A
LONGEST_LINE    = 238
FIRST_SEED      = $575241       ; BASIC II's, so that unseeded sequences match too

.segment "HEADER"

        cmp #START_LANGUAGE
        beq start
        rts
        .byte 0
        .assert * = PAGED_ROM + 6, lderror, "the type byte has moved"
        .byte LANGUAGE_ROM
        .byte <copyright
        .byte 1                         ; version
        .byte "BASIC"
copyright:
        .byte 0, "(C) minib", LF, CR, 0

; Enters BASIC, with no program. The old one's text is left for OLD.
.proc start
        lda #BYTE_HIGHEST_FREE
        jsr OSBYTE
        stx himem
        sty himem+1
        lda #BYTE_LOWEST_FREE
        jsr OSBYTE
        sty page
        ldx #0
        stx list_options
        stx tracing
        stx cache_state
        stx PRINT_FORMAT+2
        stx PRINT_FORMAT+3
        dex
        stx width
        set_word PRINT_FORMAT, DEFAULT_FORMAT
        set_word BRKV, on_break
        jsr no_error_line
        jsr forget_literals
        jsr seed_rnd
        cli
        jmp new_program
.endproc

.code

; Abandons whatever is running and takes a command.
.proc prompt
        ldx #STACK_EMPTY
        txs
        jsr reset_stacks
        jsr default_handler
        lda #'>'
        jsr OSWRCH
        jsr read_command
        jsr peek
        cmp #'*'                        ; these work even without the tools ROM
        beq @star
        ldy #TOOL_COMMAND
        jmp run_job                     ; which does not return
@star:  jsr find_line_end
        lda #END_MARK
        sta COMMAND_LINE+1,y
        ; falls through
.endproc

; Runs the command or the statements that have been tokenised at COMMAND_LINE.
.proc run_command
        ldx #STACK_EMPTY
        txs
        jsr peek
        cmp #FIRST_COMMAND
        bcc :+
        jmp dispatch
:       jmp statement_start
.endproc

; Reads a line to COMMAND_LINE.
; Out: txt and pos at its start
; Clobbers: A, X, Y, acc
.proc read_command
        jsr forget_text
        lda #>COMMAND_LINE
        sta txt+1
        ldx #0
        stx txt
        stx pos
        ; falls through
.endproc

; Reads a line, ended by CR, to the start of page A.
; Clobbers: A, X, Y, acc, arg
.proc read_line
        sta os_block+1
        jsr distrust_text               ; it may be a long one, in BUFFER
        lda #LONGEST_LINE
        sta os_block+2
        lda #' '
        sta os_block+3
        ldx #$FF
        stx os_block+4
        inx
        stx os_block
        lda #WORD_READ_LINE
        jsr block_osword
        bcs :+
        jmp reset_count
:       jmp err_escape
.endproc

; Calls OSWORD A with os_block.
; Out: as the OS leaves it
; Clobbers: A, X, Y
.proc block_osword
        ldx #<os_block
        ldy #>os_block
        jmp OSWORD
.endproc

; Seeds RND's register if it is all zeros, where it would stick.
; Clobbers: A
.proc seed_rnd
        lda RND_SEED + 4
        and #1
  .repeat 4, i
        ora RND_SEED + i
  .endrepeat
        bne @done
  .repeat 3, i
        lda #<(FIRST_SEED >> (8 * i))
        sta RND_SEED + i
  .endrepeat
@done:  rts
.endproc
