; BASIC's arithmetic, as the interpreter sees it. docs/basic-numbers.md has the
; formats and the accuracy.
;
; Unless its line says otherwise, a routine clobbers A, X, Y and arg, and keeps
; num_ptr. None uses more than 24 bytes of the 6502's stack. Errors are BRKs.
;
; Both ROMs have the files in core. Those in src are the interpreter's, and those in
; slow are the tools ROM's.

; A packed real is five bytes: an exponent (excess 128), then a mantissa of 0.5 to
; 1, high byte first, with the sign in its top bit. Five zeros are the number zero.
REAL_SIZE       = 5
EXP_BIAS        = $80           ; the exponent of 0.5 to 1
EXP_ONE         = EXP_BIAS + 1  ; the exponent of 1 to 2

; The accumulator holds an integer or a real, and the caller knows which. An
; integer is the four bytes at acc, low byte first. A real has its mantissa in
; the same four bytes, low byte first with the top bit set, and is always
; rounded. It is zero exactly when that bit is clear; its other bytes are then 0 too.
.globalzp acc, acc_exp
.globalzp acc_sign              ; bit 7 is the sign; the other bits mean nothing

EXPONENT_BYTE   = 4                     ; from acc or arg
SIGN_BYTE       = 5
TOP_BIT         = $80

; The second operand, laid out alike. The interpreter may use it between calls.
.globalzp arg, arg_exp, arg_sign

; Points to a packed real, or to text. The interpreter may use it between calls.
.globalzp num_ptr

; BASIC II's public addresses.
RND_SEED    := $0D              ; 33 bits, low byte first
NUMBER_TEXT := $0600            ; the string buffer
PRINT_FORMAT := $0400           ; @%: width, digits, style, "STR$ too"

; Unpacks the real at (num_ptr),Y into acc or arg. Clobbers A and Y.
.macro unpack_real register
        .local @done
        lda (num_ptr),y
        sta register + EXPONENT_BYTE
        iny
        lda (num_ptr),y
        sta register + SIGN_BYTE
        ora #TOP_BIT
        sta register + 3
        .repeat 3, i
        iny
        lda (num_ptr),y
        sta register + 2 - i
        .endrepeat
        lda register + EXPONENT_BYTE
        bne @done
        lda register + SIGN_BYTE        ; the least exponent: almost always zero
        .repeat 3, i
        ora register + i
        .endrepeat
        bne @done
        sta register + 3
@done:
.endmacro

; Packs acc at an offset from num_ptr. Clobbers A and Y.
.macro pack_real offset
        ldy #offset
        lda acc_exp
        sta (num_ptr),y
        iny
        lda acc_sign
        ora #<~TOP_BIT
        and acc + 3
        sta (num_ptr),y
        .repeat 3, i
        iny
        lda acc + 2 - i
        sta (num_ptr),y
        .endrepeat
.endmacro

; Moving and converting. These keep arg, but for the two that set it.
.global real_zero                       ; acc = 0, as a real or an integer. Keeps X and Y
.global real_load               ; acc = (num_ptr). Keeps X
.global real_store              ; (num_ptr) = acc. Keeps X and acc
.global real_to_arg             ; arg = acc. Keeps X, Y and acc
.global real_swap               ; exchanges acc and arg, of whatever types. Keeps Y
.global swap_mantissas                  ; the same for integers
.global real_negate             ; Keeps X and Y
.global int_negate              ; Keeps X and Y
.global int_to_real             ; Keeps Y
.global arg_to_real                     ; the same for the integer in arg. Keeps acc
.global real_to_int             ; towards zero; "Too big". Keeps Y
.global real_floor              ; INT: an integer, towards minus infinity. Keeps Y

; Real operators: the result is in acc.
.global real_add                ; arg + acc
.global real_sub                ; arg - acc
.global real_mul                ; arg * acc
.global real_div_by_arg         ; acc / arg
.global real_div                ; arg / acc, in the tools ROM

; Compares as CMP would: Z if they are equal, C if the left one >= the right.
; Keeps X and acc.
.global real_cmp                ; arg with acc

; Integer operators: the result is in acc.
.global int_mul                 ; arg * acc. C set if the result is a real
.global int_div                 ; acc DIV arg
.global int_mod                 ; acc MOD arg

.global is_power_of_two                 ; Z if acc is the one whose exponent is A

; Functions, which are in the tools ROM: from a real in acc to a real in acc.
.global real_sqr, real_exp, real_ln, real_log
.global real_sin, real_cos, real_tan, real_asn, real_acs, real_atn
.global real_deg, real_rad
.global real_pow                        ; arg ^ acc

; RND, in the tools ROM.
.global rnd_word                ; RND: an integer
.global rnd_of                  ; RND(the integer in acc). C set for a real result

; Number to text, at NUMBER_TEXT and not padded on the left. Out: A = length. These are
; in the tools ROM, and clobber acc and the buffer's first NUMBER_ROOM bytes. They take the
; style (@% byte 2) in A and the digits (@% byte 1) in X, unchecked; STR$ without @% passes 0
; in both.
NUMBER_ROOM     = 61
.global int_to_text
.global real_to_text

; Text to number, in the tools ROM.
; In: (num_ptr),Y is the first character, and something that is
; no part of a number follows before Y wraps. Out: acc, C set if it is a real,
; Y at the first character not used. Where there is no number the result is 0.
.global parse_signed                    ; spaces, a sign, digits, point, E
