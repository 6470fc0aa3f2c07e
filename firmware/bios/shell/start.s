; From restart.s, with an error code or 0 in A: clears the RAM and starts C.

.import _shell, copydata
.importzp sp

WORK_RAM = $2000
STACK_PAGE = $2100                      ; left alone, since a block transfer keeps A there
WORK_RAM_END = $4000

.macro clear start, end
        stz start
        tii start, start + 1, (end) - (start) - 1
.endmacro

.segment "STARTUP"
        clear WORK_RAM, STACK_PAGE
        clear STACK_PAGE + $100, WORK_RAM_END
        pha
        lda #>WORK_RAM_END
        sta sp + 1
        jsr copydata
        pla
        jmp _shell

; MAME looks for this; see kernel/rom.s.
.segment "VERSION"
        .byte "VER. 3.00"
