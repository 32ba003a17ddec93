; Calling the interpreter's routines, which ../../src/bridge.inc lists.

.define far_label(routine) .ident(.concat("far_", .string(routine)))

.macro declare_far routine
        .global far_label {routine}
.endmacro
        far_routines declare_far

; Does as JSR would if the routine were in this ROM: A, X, Y and the flags pass both ways.
; It takes about 120 cycles more, and clobbers the arithmetic's `product`.
.macro far routine
        jsr far_label {routine}
.endmacro

; Does as JMP would: calls the routine, and then returns.
.macro far_jmp routine
        jmp far_label {routine}
.endmacro
