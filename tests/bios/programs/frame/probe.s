; Makes a call with every register set from `in`, and records what comes back.

.export _in, _out, _probe, _plain_call, _probe_damage, _fill_with_noise

ZERO_PAGE = $2000
SCRATCH = $20EC
ARGUMENTS = $20F8
RUNTIME_BYTES = $20                     ; cc65's; frame.c watches the rest

.struct registers
        arguments .res 8
        reg_a .byte
        reg_x .byte
        reg_y .byte
        flags .byte
        scratch .res 6
.endstruct

.bss
_in:    .tag registers
_out:   .tag registers
_probe_damage:
        .res 1
zero_page_before:
        .res RUNTIME_BYTES
pages_before:
        .res 8
stack_before:
        .res 1

.data
noise:  .byte 1

.code
_plain_call:
        sta target
        asl a
        adc target
        sta target
        tii _in + registers::arguments, ARGUMENTS, 8
        tii _in + registers::scratch, SCRATCH, 6
        php
        lda _in + registers::flags
        pha
        lda _in + registers::reg_a
        ldx _in + registers::reg_x
        ldy _in + registers::reg_y
        plp
target = * + 1
        jsr $E000
        php
        sta _out + registers::reg_a
        stx _out + registers::reg_x
        sty _out + registers::reg_y
        pla
        sta _out + registers::flags
        plp
        tii ARGUMENTS, _out + registers::arguments, 8
        tii SCRATCH, _out + registers::scratch, 6
        rts

.macro damaged_unless_equal bit
        beq :+
        lda #bit
        tsb _probe_damage
:
.endmacro

_probe: tay
        stz _probe_damage
        tii ZERO_PAGE, zero_page_before, RUNTIME_BYTES
    .repeat 8, page
        tma #1 << page
        sta pages_before + page
    .endrepeat
        tsx
        stx stack_before
        tya
        jsr _plain_call

        ldx #RUNTIME_BYTES - 1
@next:  lda ZERO_PAGE,x
        cmp zero_page_before,x
        damaged_unless_equal 1
        dex
        bpl @next
    .repeat 8, page
        tma #1 << page
        cmp pages_before + page
        damaged_unless_equal 2
    .endrepeat
        tsx
        cpx stack_before
        damaged_unless_equal 4
        rts

; Of the flags only the carry is noise; interrupts stay on unless a check sets the flag.
_fill_with_noise:
        ldx #.sizeof(registers) - 1
        lda noise
@next:  asl a
        bcc :+
        eor #$1D
:       sta _in,x
        dex
        bpl @next
        sta noise
        lda #$FE
        trb _in + registers::flags
        rts
