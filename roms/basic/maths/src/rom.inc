; How the files in core are assembled for the interpreter, which has the operators, and
; gives them only reals that are rounded.

WIDE_OPERANDS   = 0
OPERATORS       = 1
