; Records the state that it is started in, for boot_test.c. It runs anywhere but in page 5.

.include "gen/cd_regs.inc"
.include "gen/pce_regs.inc"

WORK_RAM = $2000
WINDOW = $A000
FRAME_COUNT = $2241
LOOPS_A_FRAME = $2000                   ; in 256s
STARTS = $2FFF

        php
        sei
    .repeat 8, page
        tma #1 << page
        pha
    .endrepeat
        lda IRQ_MASK
        pha
        lda ADPCM_CONTROL
        pha
        bsr :+                          ; pushes where the program is

:       lda #BANK_SUPER_RAM
        tam #1 << 5
        tii WORK_RAM, WINDOW, $2000
        cli
        nop                             ; lets in a vertical blank that came meanwhile

        lda FRAME_COUNT
:       cmp FRAME_COUNT
        beq :-
        inc a
        clx
        cly
:       inx
        bne :+
        iny
:       cmp FRAME_COUNT
        beq :--
        sty LOOPS_A_FRAME

        ; A restart must clear these, but leaves the card's RAM alone.
        sty $22D0
        sty $2680
        sty $3900
        lda #BANK_SUPER_RAM + 1
        tam #1 << 5
        inc WINDOW
        lda WINDOW
        sta STARTS
:       bra :-
