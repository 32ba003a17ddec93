; What the interpreter (bridge.s) and the tools ROM (tools/) agree on. Each can call the
; other through the gateway, which is the only code whose address they share: the
; interpreter with run_job, and the tools ROM with `far`. The calls nest to any depth, since
; all that they keep is return addresses on the 6502's stack.

; The interpreter finds the tools ROM by this service call, with BRIDGE_VERSION in Y. A tools
; ROM of that version claims it, and replaces Y with its slot, plus SLOT_MARK.
OSBYTE_SERVICE  = 143
SERVICE_TOOLS   = $BA           ; not one of Acorn's

; Change this whenever the ROMs cease to suit their old partners: if the jobs or the far
; routines change, or the workspace that they use.
BRIDGE_VERSION  = $C1

; The tools ROM's slot EOR the interpreter's, which leads from either to the other, plus
; SLOT_MARK. Any other value means that the slot is not known. It is always known while the
; tools ROM runs.
tools_slot      := $04FF
SLOT_MARK       = %10110000
SLOTS           = 16
.assert BRIDGE_VERSION ^ SLOT_MARK >= SLOTS, error, "an unclaimed call would give a slot"

; The jobs. The token of a statement or a function is a job too, and so are '[' and '^'.
; jobs.s has the list of those.
TOOL_COMMAND    = 0             ; take in the line that has been typed at COMMAND_LINE
TOOL_TOKENISE   = 1             ; the expression at (txt),pos, into BUFFER and str_len
TOOL_FORMAT     = 2             ; the number in acc, into BUFFER and str_len
TOOL_HEX        = 3             ; the same for an integer, in hexadecimal
TOOL_PARSE      = 4             ; the text at num_ptr, into acc
TOOL_RANDOM     = 5             ; RND, into acc
TOOL_RANDOM_OF  = 6             ; RND(acc), into acc
TOOL_DIVIDE     = 7             ; the real in arg / that in acc
TOOL_LONG_DIV   = 8             ; the rest of int_div and of int_mod
TOOL_LONG_MOD   = 9
TOOL_TRACE      = 10            ; show the number of the line at txt, if it is below the limit
TOOL_FORGET     = 11            ; forget where the routines are
TOOL_REPEAT     = 12            ; the text in BUFFER, as many times as `copies` says
TOOL_ERROR      = 13            ; plus an error's number: raise it

; The interpreter's routines that the tools ROM can call. Each takes three bytes of both ROMs.
.macro far_routines each
        ; Reading the text
        each at_end
        each channel
        each close_bracket
        each expect_end
        each expect_no_arguments
        ; Expressions
        each assigned_integer
        each comma_integer
        each equals_integer
        each integer_expr
        each last_integer
        each last_text
        each operand
        each size_expr
        each string_argument
        each string_expr
        ; Values
        each buffer_result
        each int_mul
        each measure_text
        each pop_value
        each push_value
        each read_item
        each string_to_buffer
        each string_value
        each terminate_string
        ; Variables and memory
        each clear_variables
        each create_sized
        each find_variable
        each lvalue
        each reset_loops
        each set_himem
        each start_heap
        each store
        ; The keyboard and the screen
        each print_layout
        each print_string
        each read_command
        each read_line
        ; The program
        each check_program
        each forget_program
        each forget_text
        ; These empty the 6502's stack, and do not return.
        each adopt_program
        each leave_routines
        each new_program
        each prompt
        each run_command
        each run_program
.endmacro

; The last bytes of each ROM are the gateway, and then a row for each far routine.
FAR_ROW_SIZE    = 3
far_rows .set 0
.macro count_far_row routine
        far_rows .set far_rows + 1
.endmacro
        far_routines count_far_row

ROM_END         = $C000
GATEWAY_SIZE    = 46

; A row of the tools ROM's table is a JSR, and the return address that it pushes is that of
; the same row of the interpreter's table, which is a JMP to the routine.
FAR_JUMPS       = ROM_END - far_rows * FAR_ROW_SIZE
FAR_CALLS       = FAR_JUMPS - 2
GATEWAY         = FAR_CALLS - GATEWAY_SIZE

; A far call passes these to the interpreter, in bytes that the arithmetic is not using.
.globalzp product
far_row         = product       ; two bytes: an address in FAR_JUMPS
far_a           = product + 2
far_flags       = product + 3

; Gets tools_slot in A, without its mark.
.macro get_slots
        lda tools_slot
        eor #SLOT_MARK
.endmacro

; Pages in the other ROM.
; In:  A from get_slots
.macro change_rom
        eor os_rom
        sta os_rom
        sta ROM_LATCH
.endmacro

; Both ROMs have this code at GATEWAY, so that it runs on as it pages one for the other.
; `answer` is the routine that takes the other ROM's calls. All four entries keep X and Y, and
; all but return_to_interpreter take A from get_slots.
; Only take_call differs, and it is reached by a jump: an emulator that translates code, such
; as beebjit, does not notice the change of ROM before then.
.macro gateway answer
        .assert * = GATEWAY, lderror, "the gateway has moved"
call_tools:
        change_rom
        jsr take_call
return_to_interpreter:
        get_slots
        change_rom
        rts
call_interpreter:
        change_rom
        jmp take_call
return_to_tools:                        ; the result's flags and A are pushed
        change_rom
        pla
        plp
        rts
take_call:
        jmp answer
        .assert * = GATEWAY + GATEWAY_SIZE, lderror, "the gateway's size has changed"
.endmacro

tool_scratch    := scratch + 7          ; five bytes, which any job may clobber
tool_value      := $3E                  ; the integer accumulator

; For the jobs that take or give a number.
number_type     := tool_scratch
format_style    := tool_scratch + 1
format_digits   := tool_scratch + 2
number_offset   := tool_scratch + 3     ; from num_ptr: to the text, and then to its end

copies          := tool_scratch         ; for TOOL_REPEAT

trace_limit     := $0500                ; TRACE shows the lines below this
