; The table of functions, and those that have no better home.

.include "basic.inc"

.import argument, calculate, close_bracket, err_no_such_variable, err_type_mismatch
.import fn_adval, fn_asc, fn_bget, fn_chr_s, fn_eof, fn_erl, fn_err, fn_eval, fn_fn
.import fn_get, fn_get_s, fn_himem, fn_inkey, fn_inkey_s, fn_instr, fn_left_s
.import fn_len, fn_lomem, fn_mid_s, fn_page, fn_pos, fn_right_s, fn_str_s
.import fn_string_s, fn_time, fn_top, fn_usr, fn_val, fn_vpos, integer_argument
.import integer_expr, negate, run_job, to_real, tool_function
.export byte_result, call_function, fn_false, fn_true, long_result, number_result
.export word_result

.rodata

; A handler is called with its token in X and pos just after it. It leaves pos after its
; arguments, and the result's type in A.
.macro functions each
        each TOKEN_OPENIN,   tool_function
        each TOKEN_PTR,      tool_function
        each TOKEN_PAGE,     fn_page
        each TOKEN_TIME,     fn_time
        each TOKEN_LOMEM,    fn_lomem
        each TOKEN_HIMEM,    fn_himem
        each TOKEN_ABS,      fn_abs
        each TOKEN_ACS,      fn_calculated
        each TOKEN_ADVAL,    fn_adval
        each TOKEN_ASC,      fn_asc
        each TOKEN_ASN,      fn_calculated
        each TOKEN_ATN,      fn_calculated
        each TOKEN_BGET,     fn_bget
        each TOKEN_COS,      fn_calculated
        each TOKEN_COUNT,    fn_count
        each TOKEN_DEG,      fn_calculated
        each TOKEN_ERL,      fn_erl
        each TOKEN_ERR,      fn_err
        each TOKEN_EVAL,     fn_eval
        each TOKEN_EXP,      fn_calculated
        each TOKEN_EXT,      tool_function
        each TOKEN_FALSE,    fn_false
        each TOKEN_FN,       fn_fn
        each TOKEN_GET,      fn_get
        each TOKEN_INKEY,    fn_inkey
        each TOKEN_INSTR,    fn_instr
        each TOKEN_INT,      fn_int
        each TOKEN_LEN,      fn_len
        each TOKEN_LN,       fn_calculated
        each TOKEN_LOG,      fn_calculated
        each TOKEN_NOT,      fn_not
        each TOKEN_OPENUP,   tool_function
        each TOKEN_OPENOUT,  tool_function
        each TOKEN_PI,       fn_pi
        each TOKEN_POINT,    tool_function
        each TOKEN_POS,      fn_pos
        each TOKEN_RAD,      fn_calculated
        each TOKEN_RND,      fn_rnd
        each TOKEN_SGN,      fn_sgn
        each TOKEN_SIN,      fn_calculated
        each TOKEN_SQR,      fn_calculated
        each TOKEN_TAN,      fn_calculated
        each TOKEN_TO,       fn_top
        each TOKEN_TRUE,     fn_true
        each TOKEN_USR,      fn_usr
        each TOKEN_VAL,      fn_val
        each TOKEN_VPOS,     fn_vpos
        each TOKEN_CHR_S,    fn_chr_s
        each TOKEN_GET_S,    fn_get_s
        each TOKEN_INKEY_S,  fn_inkey_s
        each TOKEN_LEFT_S,   fn_left_s
        each TOKEN_MID_S,    fn_mid_s
        each TOKEN_RIGHT_S,  fn_right_s
        each TOKEN_STR_S,    fn_str_s
        each TOKEN_STRING_S, fn_string_s
        each TOKEN_EOF,      fn_eof
.endmacro

        token_table functions, FIRST_FUNCTION, functions_low, functions_high

pi:             .byte EXP_BIAS + 2, $49, $0F, $DA, $A2

.code

; Calls the function whose token is in A and at pos.
; Out: as its handler
; Clobbers: anything, since it may call a function
.proc call_function
        cmp #FIRST_FUNCTION
        bcc @none
        cmp #FIRST_COMMAND
        bcs @none
        tax
        inc pos
        lda functions_high - FIRST_FUNCTION,x
        pha
        lda functions_low - FIRST_FUNCTION,x
        pha
        rts
@none:  jmp err_no_such_variable
.endproc

; SIN x, and the other functions that the tools ROM works out.
.proc fn_calculated
        txa
        pha
        jsr argument
        jsr to_real
        pla
        tay
        jmp calculate
.endproc

; PI
.proc fn_pi
        set_word num_ptr, pi
        jsr real_load
        sec
        ; falls through
.endproc

; Gives the type of the number that the arithmetic has left.
; In:  C set for a real
; Out: A = REAL or INTEGER
.proc number_result
        lda #INTEGER
        bcc :+
        lda #REAL
:       rts
.endproc

; RND, RND(n)
.proc fn_rnd
        ldy pos
        lda (txt),y
        cmp #'('
        beq @of
        ldy #TOOL_RANDOM
        jsr run_job
        lda #INTEGER
        rts
@of:    jsr integer_expr
        jsr close_bracket
        ldy #TOOL_RANDOM_OF
        jsr run_job
        lda number_type
        rts
.endproc

; ABS x
.proc fn_abs
        jsr argument
        jsr sign_of
        bpl :+
        jmp negate
:       rts
.endproc

; INT x
.proc fn_int
        jsr argument
        tax
        beq not_number
        bpl :+
        jsr real_floor
        lda #INTEGER
:       rts
.endproc

; NOT x
.proc fn_not
        jsr integer_argument
        ldx #3
@byte:  lda acc,x
        eor #$FF
        sta acc,x
        dex
        bpl @byte
        lda #INTEGER
        rts
.endproc

; Tests a sign.
; Out: N set if the number of type A is negative
; Preserves A.
.proc sign_of
        tax
        bmi @real
        beq not_number
        bit acc+3
        rts
@real:  bit acc_sign
        rts
.endproc

.proc not_number
        jmp err_type_mismatch
.endproc

; SGN x
.proc fn_sgn
        jsr argument
        jsr sign_of
        bmi fn_true
        lda acc                         ; a real zero's mantissa is zero too
        ora acc+1
        ora acc+2
        ora acc+3
        beq byte_result
        lda #1
        bne byte_result                 ; always
.endproc

; TRUE
.proc fn_true
        lda #$FF
        tax
        tay
        bne long_result                 ; always
.endproc

; COUNT
.proc fn_count
        lda count
        jmp byte_result
.endproc

; FALSE
.proc fn_false
        lda #0
        ; falls through
.endproc

; Makes an integer result of A.
; Out: acc; A = INTEGER
; Clobbers: X, Y
.proc byte_result
        tax
        ldy #0
        ; falls through
.endproc

; Makes an integer result of X (low) and Y.
; Out: acc; A = INTEGER
.proc word_result
        lda #0
        ; falls through
.endproc

; Makes an integer result of X (low) and Y, with A for both high bytes.
; Out: acc; A = INTEGER
.proc long_result
        stx acc
        sty acc+1
        sta acc+2
        sta acc+3
        lda #INTEGER
        rts
.endproc
