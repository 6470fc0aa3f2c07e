; Starts a HuCard's main() at full speed, with work RAM cleared and interrupts off.
        .include "gen/pce_regs.inc"
        .export __STARTUP__: absolute = 1
        .export _map_at_4000
        .import _main
        .importzp sp

reset:  csh
        lda #BANK_IO
        tam #1 << 0
        lda #BANK_WORK_RAM
        tam #1 << 1
        stz $2000
        tii $2000, $2001, $1FFF
        ldx #$FF
        txs
        lda #>$3000             ; the C stack grows down from here, and results go above
        sta sp + 1
        jsr _main
halt:   bra halt

_map_at_4000:
        tam #1 << 2
        rts

        .segment "VECTORS"
        .word reset
