; Number to text, in the styles of @%.
;
; A number is first turned into decimal digits and the place of their point. For
; sizes from 1 to 2^32 the digits are exact; others are scaled into that range.
; The digits are then rounded and laid out. An exact half goes the way it mostly
; does in BASIC II: up if one significant digit or none is kept, else down.

.include "wide.inc"

.import scale_down, scale_up, tens_rows, times_ten, wide_split

GENERAL     = 0
EXPONENT    = 1
FIXED       = 2
MOST_DIGITS = 10
SAFE_DIGITS = 9                 ; a decimal this long survives being a real
EXPONENT_WIDTH = 3              ; the EXPONENT style pads its exponent to this

; The text is short, so the rest of its buffer serves as workspace.
.struct Work
        text            .res 32
        digits          .res ::MOST_DIGITS + 1
        digit_count     .byte   ; digits after these are 0
        point           .byte   ; how many come before the point; signed
        style           .byte
        places          .byte   ; significant digits, or decimals if FIXED
        last            .byte   ; the layout stops before this digit
        sixteenths      .byte   ; the mantissa's, for doubt_tenth; or 0
.endstruct
.assert .sizeof(Work) <= NUMBER_ROOM, error

digits      := NUMBER_TEXT + Work::digits
digit_count := NUMBER_TEXT + Work::digit_count
point       := NUMBER_TEXT + Work::point
style       := NUMBER_TEXT + Work::style
places      := NUMBER_TEXT + Work::places
last        := NUMBER_TEXT + Work::last
sixteenths  := NUMBER_TEXT + Work::sixteenths

.code

; Appends the digit, or the character, in A to the X already written.
.proc put_digit
        ora #'0'
        ; falls through
.endproc

.proc put
        sta NUMBER_TEXT,x
        inx
        rts
.endproc

; Notes style A and X digits, making them sensible as BASIC II does.
.proc set_format
        cmp #FIXED + 1
        bcc @style
        lda #GENERAL
@style: sta style
        cpx #MOST_DIGITS
        bcs @most
        cmp #FIXED
        beq @places
        txa
        bne @places
@most:  ldx #MOST_DIGITS
@places:
        stx places
        lda #0
        sta point
        sta sixteenths
        sta acc_guard
        rts
.endproc

; Writes the real in acc in style A with X digits.
; Out: A = the length
; Clobbers: X, Y, acc, arg
.proc real_to_text
        stx bits
        jsr set_format
        lda style
        ora bits
        bne @scale
        lda acc + 3
        lsr
        lsr
        lsr
        lsr
        sta sixteenths
@scale: lda acc + 3
        beq @split
        lda acc_exp
        cmp #EXP_ONE
        bcs @not_small
        eor #$FF                        ; EXP_BIAS - acc_exp, C being clear
        sbc #EXP_BIAS - 2
        jsr bits_to_tens
        pha
        eor #$FF
        sec
        adc point
        sta point
        pla
        jsr scale_up
        jmp @scale
@not_small:
        sbc #EXP_WORD + 1
        bcc @split
        jsr bits_to_tens
        pha
        adc point
        sta point
        pla
        jsr scale_down
        jmp @scale
@split: jsr wide_split
        jmp format_parts
.endproc

; Out: A = about how many digits A bits make, and at least 1; C clear
.proc bits_to_tens
        lsr
        lsr
        sta bits
        lsr
        lsr
        sec
        adc bits
        rts
.endproc

; Writes the integer in acc in style A with X digits.
; Out: A = the length
; Clobbers: X, Y, acc
.proc int_to_text
        jsr set_format
        lda acc + 3
        pha
        bpl @size
        jsr int_negate
@size:  ldx #3
@byte:  lda acc,x
        sta product,x
        dex
        bpl @byte
        jsr real_zero
        pla
        sta acc_sign
        ; falls through
.endproc

; Writes the number that wide_split has left in product and acc, times 10^point.
.proc format_parts
        jsr whole_to_digits
        tya
        clc
        adc point
        sta point
        lda places
        ldx style
        cpx #FIXED
        bne @wanted
        clc
        adc point
        bmi @vanishes
        cmp #MOST_DIGITS + 1
        bcc @wanted
        lda #GENERAL                    ; too long to be FIXED
        sta style
        lda #MOST_DIGITS
        sta places
@wanted:
        sta last

        lda #acc + 4
        sta count
@fraction:                      ; Y digits so far; one more than wanted is enough
        cpy last
        beq @more
        bcs @round
@more:  ldx #acc_guard - 1
@skip:  inx
        cpx #acc + 4
        beq @trim                       ; nothing is left
        lda 0,x
        beq @skip
        lda #0
        jsr times_ten
        sta digits,y
        iny
        bne @fraction                   ; always

@vanishes:
        ldy #0
        beq @counted                    ; always

@round: jsr doubt_tenth
        lda #0                          ; gather what comes after the deciding digit
        ldx #WIDE_BYTES - 1
@byte:  ora acc_guard,x
        dex
        bpl @byte
        bmi @back                       ; always
@later: ora digits,y
@back:  dey
        cpy last
        bne @later
        cpy #2
        bcs @decide
        lda #1
@decide:
        cmp #1                          ; C tips a 5 over
        lda digits,y
        sbc #5
        bcc @trim
@carry: dey
        bmi @overflow
        ldx digits,y
        cpx #9
        beq @carry
        inx
        txa
        bne @raised                     ; always
@overflow:
        inc point
        iny
        lda #1
@raised:
        sta digits,y
        iny

@trim:  dey
        bmi @trimmed
        lda digits,y
        beq @trim
@trimmed:
        iny
@counted:
        sty digit_count
        ; falls through
.endproc

; Lays out the sign and the digits.
; Out: A = the length
.proc lay_out
        ldx #0
        bit acc_sign
        bpl @style
        lda #'-'
        jsr put
@style: lda places
        ldy style
        beq @general
        cpy #FIXED
        bne @scientific
        clc
        adc point
        jmp put_digits

@general:
        cmp point                       ; from 0.1 up to what the digits allow
        lda digit_count
        bcc @scientific
        cmp point
        bcs put_digits
        lda point
        bcc put_digits                  ; always

@scientific:
        ldy digit_count
        beq @zero
        ldy point
        dey
@zero:  sty bits                        ; the exponent
        ldy #1
        sty point
        jsr put_digits
        lda #'E'
        jsr put
        stx sticky                      ; where the exponent starts
        lda bits
        bpl @exponent
        lda #'-'
        jsr put
        lda #0
        sec
        sbc bits
@exponent:
        ldy #<-1
        sec
@tens:  iny
        sbc #10
        bcs @tens
        adc #10
        pha
        tya
        beq @units
        jsr put_digit
@units: pla
        jsr put_digit
        lda style
        beq @done
@pad:   txa
        sec
        sbc sticky
        cmp #EXPONENT_WIDTH
        beq @done
        lda #' '
        jsr put
        bne @pad                        ; always
@done:  txa
        rts
.endproc

; Appends the digits up to but not including number A, with their point and at least one
; before it.
; Out: A and X = the length so far
.proc put_digits
        sta last
        ldy point
        dey
        bmi @digit
        ldy #0
@digit: lda #0
        cpy digit_count                 ; unsigned, so leading zeros are outside too
        bcs @put
        lda digits,y
@put:   jsr put_digit
        iny
        cpy point
        bne @next
        cpy last
        bne @point
        lda style                       ; only GENERAL drops a final point
        beq @next
@point: lda #'.'
        jsr put
@next:  cpy last
        bne @digit
        txa
        rts
.endproc

; When no number of digits is asked for there are ten, but the tenth is not to be trusted:
; 7.7 would come out as 7.699999999. So if a decimal of nine digits is within about half
; the real's last place, this lowers `last` to nine. In units of the eleventh digit, that
; half is 1.86 times the first two digits over the mantissa in sixteenths.
; In:  there are eleven digits
; Clobbers: A, X
.proc doubt_tenth
        lda sixteenths
        beq @done
        lda point
        cmp #MOST_DIGITS                ; whole numbers stay exact
        beq @done
        ldx #SAFE_DIGITS
        jsr @pair
        cmp #50
        bcc @distance
        eor #$FF                        ; 99 - A
        adc #99
@distance:
        sta bits
        ldx #0
        jsr @pair
        sec
        rol                             ; twice, and 1 for the digits after those
        sec
@unit:  dec bits
        bmi @nine
        sbc sixteenths
        bcs @unit
@done:  rts
@nine:  dec last
        rts
@pair:  lda digits,x
        asl
        asl
        adc digits,x
        asl
        adc digits + 1,x
        rts
.endproc

; Writes the decimal digits of the unsigned integer in product, as values from 0 to 9, at
; `digits`.
; Out: Y = how many; 0 has none
; Clobbers: A, X
; Preserves acc.
.proc whole_to_digits
        ldy #0
        ldx #MOST_TENS
        lda product + 3
        ora product + 2
        bne @digit
        ldx #4                          ; two bytes hold five digits
        lda product + 1
        bne @digit
        ldx #2
@digit: lda #<-1
        sta bits
        sec
@subtract:
        inc bits
  .repeat 4, row
        lda product + row
        sbc tens_rows - 1 + row * MOST_TENS,x
        sta product + row
  .endrepeat
        bcs @subtract
  .repeat 4, row
        lda product + row
        adc tens_rows - 1 + row * MOST_TENS,x
        sta product + row
  .endrepeat
        tya
        ora bits
        beq @next                       ; a leading zero
        lda bits
        sta digits,y
        iny
@next:  dex
        bne @digit
        tya
        ora product
        beq @done
        lda product
        sta digits,y
        iny
@done:  rts
.endproc
