; The functions of video.h. They are in assembly because cc65 takes the VDC's addresses for zero
; page, and stores a word's bytes in either order.
        .include "gen/pce_regs.inc"
        .export _vram_put, _vram_get, _set_color
        .import popax

_vram_put:
        sta a:VDC_DATA_LOW
        stx a:VDC_DATA_HIGH
        rts

_vram_get:
        lda a:VDC_DATA_LOW
        ldx a:VDC_DATA_HIGH
        rts

_set_color:
        php
        sei                     ; a colour command in the vertical blank would move the address
        pha
        phx
        jsr popax
        sta VCE_ADDRESS_LOW
        stx VCE_ADDRESS_HIGH
        plx
        pla
        sta VCE_COLOR_LOW
        stx VCE_COLOR_HIGH
        plp
        rts
