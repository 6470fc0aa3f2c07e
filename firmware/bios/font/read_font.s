; uint16_t read_font(uint8_t bank, uint16_t offset)
;
; The fonts are mapped for a few instructions with interrupts off, so the caller's buffer and
; interrupt handlers may lie anywhere.

.include "firmware/bios/kernel/banks.inc"

.import popa
.importzp ptr1
.export _read_font

WINDOW = $A000
PAGE_5 = $20
PAGE_6 = $40

.code
_read_font:
        sta ptr1
        txa
        clc
        adc #>WINDOW
        sta ptr1 + 1
        jsr popa
        tax
        php
        sei
        tma #PAGE_5
        pha
        tma #PAGE_6
        pha
        txa
        clc
        adc #BANK_FONT
        tam #PAGE_5
        inc a
        tam #PAGE_6
        lda (ptr1)
        tax
        ldy #1
        lda (ptr1),y
        tay
        pla
        tam #PAGE_6
        pla
        tam #PAGE_5
        plp
        tya
        rts
