; The jobs that the interpreter gives this ROM (see ../../src/bridge.inc).

.include "tools.inc"
.include "maths.inc"

.import assemble, auto, cmd_load, cmd_new, cmd_old, cmd_save, delete, dim_array
.import fn_ext, fn_openin, fn_openout, fn_openup, fn_point, fn_ptr, forget_routines
.import hex_to_text, list, long_div, long_mod, raise_error, renumber, repeat_text, show_line
.import stmt_chain, stmt_clear, stmt_clg, stmt_close, stmt_envelope, stmt_himem
.import stmt_input, stmt_lomem, stmt_mode, stmt_page, stmt_ptr, stmt_sound
.import stmt_trace, stmt_width, take_command, tokenise, whole_to_text
.export do_job

.assert tool_value = acc, lderror, "acc has moved"

.rodata

; The jobs that are known by a number.
.macro numbered_jobs each
        each TOOL_COMMAND,   take_command
        each TOOL_TOKENISE,  tokenise_text
        each TOOL_FORMAT,    format
        each TOOL_HEX,       hex_to_text
        each TOOL_PARSE,     parse
        each TOOL_RANDOM,    rnd_word
        each TOOL_RANDOM_OF, random_of
        each TOOL_DIVIDE,    real_div
        each TOOL_LONG_DIV,  long_div
        each TOOL_LONG_MOD,  long_mod
        each TOOL_TRACE,     show_line
        each TOOL_FORGET,    forget_routines
        each TOOL_REPEAT,    repeat_text
.endmacro

; Those that are known by a token. They are searched in order, so the commonest come first.
.macro token_jobs each
        ; From a real in acc to a real in acc, or for '^' arg ^ acc.
        each TOKEN_SQR,      real_sqr
        each TOKEN_SIN,      real_sin
        each TOKEN_COS,      real_cos
        each '^',            real_pow
        each TOKEN_EXP,      real_exp
        each TOKEN_LN,       real_ln
        each TOKEN_ATN,      real_atn
        each TOKEN_TAN,      real_tan
        each TOKEN_LOG,      real_log
        each TOKEN_ASN,      real_asn
        each TOKEN_ACS,      real_acs
        each TOKEN_DEG,      real_deg
        each TOKEN_RAD,      real_rad
        ; Statements and functions, as statements.inc describes.
        each TOKEN_SOUND,    stmt_sound
        each TOKEN_POINT,    fn_point
        each '[',            assemble
        each TOKEN_INPUT,    stmt_input
        each TOKEN_PTR,      fn_ptr
        each TOKEN_EXT,      fn_ext
        each TOKEN_OPENIN,   fn_openin
        each TOKEN_OPENOUT,  fn_openout
        each TOKEN_OPENUP,   fn_openup
        each TOKEN_DIM,      dim_array
        each TOKEN_ENVELOPE, stmt_envelope
        each TOKEN_CLOSE,    stmt_close
        each TOKEN_MODE,     stmt_mode
        each TOKEN_CLG,      stmt_clg
        each TOKEN_CLEAR,    stmt_clear
        each TOKEN_CHAIN,    stmt_chain
        each TOKEN_TRACE,    stmt_trace
        each TOKEN_WIDTH,    stmt_width
        each TOKEN_PTR + PSEUDO_STATEMENT,   stmt_ptr
        each TOKEN_PAGE + PSEUDO_STATEMENT,  stmt_page
        each TOKEN_LOMEM + PSEUDO_STATEMENT, stmt_lomem
        each TOKEN_HIMEM + PSEUDO_STATEMENT, stmt_himem
        ; Commands, which are entered in the same way.
        each TOKEN_LOAD,     cmd_load
        each TOKEN_SAVE,     cmd_save
        each TOKEN_NEW,      cmd_new
        each TOKEN_OLD,      cmd_old
        each TOKEN_LIST,     list
        each TOKEN_RENUMBER, renumber
        each TOKEN_DELETE,   delete
        each TOKEN_AUTO,     auto
.endmacro

.macro job_low_byte job, routine
        .byte <(routine - 1)
.endmacro

.macro job_high_byte job, routine
        .byte >(routine - 1)
.endmacro

.macro check_job_number job, routine
        .assert job = next_job, error, "a job is out of order"
        next_job .set next_job + 1
.endmacro

.macro job_token token, routine
        .assert token >= LEAST_TOKEN, error
        .byte token
.endmacro

next_job .set 0
        numbered_jobs check_job_number
        .assert next_job = TOOL_ERROR, error, "a job is missing"

; Between the numbered jobs and this lie the errors.
LEAST_TOKEN     = '['

numbered_low:   numbered_jobs job_low_byte
numbered_high:  numbered_jobs job_high_byte
tokens:         token_jobs job_token
tokens_low:     token_jobs job_low_byte
tokens_high:    token_jobs job_high_byte

.code

; Does the job that Y names.
; Clobbers: as that job does
.proc do_job
        cpy #TOOL_ERROR
        bcs @other
        lda numbered_high,y
        pha
        lda numbered_low,y
        pha
        rts
@other: cpy #LEAST_TOKEN
        bcc @error
        tya
        ldx #<-1
@find:  inx
        cmp tokens,x
        bne @find
        lda tokens_high,x
        pha
        lda tokens_low,x
        pha
        rts
@error: jmp raise_error
.endproc

; TOOL_TOKENISE
.proc tokenise_text
        lda #0                          ; in the middle of a statement
        jsr tokenise
        stx str_len
        rts
.endproc

; TOOL_FORMAT
.proc format
        jsr whole_to_text
        bcc @done
        lda format_style
        ldx format_digits
        bit number_type
        bmi @real
        jsr int_to_text
        sta str_len
        rts
@real:  jsr real_to_text
        sta str_len
@done:  rts
.endproc

; TOOL_PARSE
.proc parse
        ldy number_offset
        jsr parse_signed
        sty number_offset
        ; falls through
.endproc

; Sets number_type.
; In:  C set for a real
.proc give_type
        lda #INTEGER
        bcc :+
        lda #REAL
:       sta number_type
        rts
.endproc

; TOOL_RANDOM_OF
.proc random_of
        jsr rnd_of
        jmp give_type
.endproc
