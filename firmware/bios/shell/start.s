; From restart.s, with an error code or 0 in A: clears the RAM and starts C.

.import _shell, copydata
.importzp sp

WORK_RAM = $2000
WORK_RAM_END = $4000

.segment "STARTUP"
        stz WORK_RAM
        tii WORK_RAM, WORK_RAM + 1, WORK_RAM_END - WORK_RAM - 1
        pha
        lda #>WORK_RAM_END
        sta sp + 1
        jsr copydata
        pla
        jmp _shell

; MAME looks for this; see kernel/rom.s.
.segment "VERSION"
        .byte "VER. 3.00"
