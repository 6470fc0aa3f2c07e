; Boot code for the calls that do not return. The test fills in _ax to _dx and the entry's address.

ARGUMENTS = $20F8

.org $3090
        bra start
arguments:
        .res 8
entry:  .addr 0

start:  tii arguments, ARGUMENTS, 8
        pha                             ; the call must empty the stack
        bsr call
:       bra :-
call:   jmp (entry)
