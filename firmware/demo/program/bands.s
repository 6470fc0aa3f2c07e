; The raster hook, which gives each band of lines its own scroll position. It is in assembly
; because it interrupts C.
        .include "gen/pce_regs.inc"
        .export _next_band
        .import _band_lines, _band_scrolls

FIRST_LINE = 64                 ; as the raster counter numbers it

        .bss
band:   .res 1

        .code
; The scroll comes last, too late for the line that is starting, so that it reliably takes effect
; one line further on.
_next_band:
        ldx band
        ldy band
        iny
        lda _band_lines,y
        bne :+
        cly
:       sty band
        st0 #VDC_RCR
        lda _band_lines,y
        clc
        adc #FIRST_LINE - 1
        sta a:VDC_DATA_LOW
        cla
        rol a
        sta a:VDC_DATA_HIGH
        txa
        asl a
        tax
        st0 #VDC_BXR
        lda _band_scrolls,x
        sta a:VDC_DATA_LOW
        lda _band_scrolls+1,x
        sta a:VDC_DATA_HIGH
        rts
