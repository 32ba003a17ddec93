; How the files in core are assembled for the tools ROM, whose functions multiply and
; divide wide reals.

WIDE_OPERANDS   = 1
OPERATORS       = 0                     ; real_add and the like are only the interpreter's
