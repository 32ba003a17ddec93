; Included, in place of tools.inc, by the files that hold BASIC's statements and functions.
; They are written as the interpreter's are, and use its workspace, but for these things:
;
; - They call the interpreter's routines with `far`.
; - A statement is entered with pos on its token, and a function with pos after it. Neither
;   is given anything in A, X or Y.
; - Both end with RTS. A function leaves an integer in acc.

.include "../../src/basic.inc"
.include "far.inc"
