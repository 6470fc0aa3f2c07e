; bios_call: enters the jump table with the processor's registers taken from a structure.
        .export _bios_call, _bios_registers

JUMP_TABLE = $E000

        .bss
_bios_registers:
reg_a:  .res 1
reg_x:  .res 1
reg_y:  .res 1
carry:  .res 1

        .data
target: .addr JUMP_TABLE

        .code
_bios_call:
        sta target
        asl a
        adc target              ; entries are below $56, so nothing carries
        sta target
        lda reg_a
        ldx reg_x
        ldy reg_y
        jsr enter
        sta reg_a
        stx reg_x
        sty reg_y
        stz carry
        rol carry
        ldx #0
        lda reg_a
        rts

enter:  jmp (target)
