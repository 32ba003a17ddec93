; Saving and loading programs, and opening, closing and moving about in files.

.include "statements.inc"

.import byte_result
.export cmd_load, cmd_save, fn_ext, fn_openin, fn_openout, fn_openup, fn_ptr
.export stmt_chain, stmt_close, stmt_ptr

BYTE_HIGH_ADDRESS = 130
FILE_SAVE       = $00
FILE_LOAD       = $FF
FIND_CLOSE      = $00
FIND_INPUT      = $40
FIND_OUTPUT     = $80
FIND_UPDATE     = $C0
ARGS_READ_PTR   = 0
ARGS_WRITE_PTR  = 1
ARGS_READ_EXT   = 2

; OSFILE's block.
FILE_NAME       = 0
LOAD_ADDRESS    = 2
EXEC_ADDRESS    = 6
END_ADDRESS     = 14

; The execution address by which other software knows a BASIC II program.
PROGRAM_EXEC    = $8023

.code

; SAVE name$
.proc cmd_save
        far check_program
        jsr program_block
        lda #FILE_SAVE
        jmp block_osfile
.endproc

; LOAD name$
.proc cmd_load
        jsr load_program
        far_jmp adopt_program
.endproc

; CHAIN name$
.proc stmt_chain
        jsr load_program
        far check_program
        far_jmp run_program
.endproc

; Loads at PAGE the file named after pos.
.proc load_program
        jsr program_block
        far forget_text
        lda #0                          ; so that the load goes to PAGE
        sta os_block+EXEC_ADDRESS
        lda #FILE_LOAD
        ; falls through
.endproc

; Calls OSFILE A with os_block.
.proc block_osfile
        ldx #<os_block
        ldy #>os_block
        jmp OSFILE
.endproc

; Reads a file's name, and fills OSFILE's block for saving the program under it.
.proc program_block
        far last_text
        set_word os_block+FILE_NAME, BUFFER
        lda #BYTE_HIGH_ADDRESS
        jsr OSBYTE
        stx tmp
        ldx #END_ADDRESS - LOAD_ADDRESS
@address:
        lda #0
        sta os_block+LOAD_ADDRESS,x
        lda page
        sta os_block+LOAD_ADDRESS+1,x
        lda tmp
        sta os_block+LOAD_ADDRESS+2,x
        sty os_block+LOAD_ADDRESS+3,x
        .repeat 4
        dex
        .endrepeat
        bpl @address
        set_word os_block+EXEC_ADDRESS, PROGRAM_EXEC
        copy_word top, os_block+END_ADDRESS
        rts
.endproc

; OPENIN name$
.proc fn_openin
        lda #FIND_INPUT
        bne open                        ; always
.endproc

; OPENOUT name$
.proc fn_openout
        lda #FIND_OUTPUT
        bne open                        ; always
.endproc

; OPENUP name$
.proc fn_openup
        lda #FIND_UPDATE
        ; falls through
.endproc

; Reads a file's name, and opens it with OSFIND A.
.proc open
        pha
        far string_argument
        far terminate_string
        pla
        jsr OSFIND
        jmp byte_result
.endproc

; Reads "# channel" after the keyword at pos.
; Out: A = Y = the channel
.proc statement_channel
        inc pos
        far_jmp channel
.endproc

; CLOSE#channel
.proc stmt_close
        jsr statement_channel
        far expect_end
        ldy acc
        lda #FIND_CLOSE
        jmp OSFIND
.endproc

; PTR#channel
.proc fn_ptr
        far channel
        lda #ARGS_READ_PTR
        beq acc_osargs                  ; always
.endproc

; EXT#channel
.proc fn_ext
        far channel
        lda #ARGS_READ_EXT
        ; falls through
.endproc

; Calls OSARGS A for channel Y, with acc as its word.
.proc acc_osargs
        ldx #acc
        jmp OSARGS
.endproc

; PTR#channel = position
.proc stmt_ptr
        jsr statement_channel
        pha
        far equals_integer
        pla
        tay
        lda #ARGS_WRITE_PTR
        jmp acc_osargs
.endproc
