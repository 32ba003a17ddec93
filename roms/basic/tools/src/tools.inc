; Included by the tools ROM's files, but for those that include statements.inc.

.include "os.inc"
.include "../../src/workspace.inc"
.include "../../src/tokens.inc"
.include "../../src/errors.inc"
.include "../../src/words.inc"
.include "../../src/bridge.inc"
.include "far.inc"

; All of these are lost if the interpreter reads an expression.
kept            := scratch              ; three bytes, for the editor or the assembler
line            := tool_scratch         ; a line of the program, or the code
line_end        := tool_scratch + 2     ; where scanning or printing stops
temp            := tool_scratch + 3     ; two bytes, for routines that call none
number          := tool_value           ; a line number
