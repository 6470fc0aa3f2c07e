; The loops that read the fonts; font.h and layout.h describe the glyph and the data.
;
; The fonts are mapped for a few instructions with interrupts off, so the caller's buffer and
; interrupt handlers may lie anywhere.

.include "firmware/bios/kernel/banks.inc"

.importzp ptr1, ptr4, tmp1, tmp2
.export _index_byte, _next_glyph_row

WINDOW = $A000
PAGE_5 = $20
PAGE_6 = $40
PACKED_WIDTH = 16

.struct glyph
        height .byte
        width .byte
        bank .byte
        offset .word
        progress .byte                  ; packed: the flags left, then a 1; plain: the bits used
        above .word
.endstruct

this = ptr4
left = tmp1
right = tmp2

.code
; uint8_t index_byte(uint16_t offset)
_index_byte:
        cly
        bsr read_at
        lda left
        clx
        rts

; Reads the glyph's next two bytes, without moving on.
peek:   ldy #glyph::offset + 1
        lda (this),y
        tax
        dey
        lda (this),y
        pha
        dey
        lda (this),y
        tay
        pla
; Offset XA of bank Y, which may run on into the next.
read_at:
        sta ptr1
        txa
        clc
        adc #>WINDOW
        sta ptr1 + 1
        php
        sei
        tma #PAGE_5
        pha
        tma #PAGE_6
        tax
        tya
        adc #BANK_FONT
        tam #PAGE_5
        inc a
        tam #PAGE_6
        lda (ptr1)
        sta left
        ldy #1
        lda (ptr1),y
        sta right
        txa
        tam #PAGE_6
        pla
        tam #PAGE_5
        plp
        rts

; By A bytes.
move_on:
        ldy #glyph::offset
        clc
        adc (this),y
        sta (this),y
        bcc :+
        iny
        lda (this),y
        inc a
        sta (this),y
:       rts

_next_glyph_row:
        sta this
        stx this + 1
        bsr peek
        ldy #glyph::width
        lda (this),y
        cmp #PACKED_WIDTH
        beq packed_row

        tax
        ldy #glyph::progress
        lda (this),y
        beq @aligned
        tay
:       asl right
        rol left
        dey
        bne :-
@aligned:
        txa
        ldy #glyph::progress
        clc
        adc (this),y
        pha
        and #7
        sta (this),y
        pla
        lsr a
        lsr a
        lsr a
        bsr move_on
        lda masks - 6,x
        and left
        tay
        lda masks - 6 + 1,x
        and right
        sxy
        rts

; Each byte of flags lasts four rows; the 1 that follows them tells when it has run out.
packed_row:
        ldy #glyph::progress
        lda (this),y
        asl a
        bne @have_flags
        lda #1
        bsr move_on
        lda left
        pha
        jsr peek
        pla
        sec
        rol a
@have_flags:
        clx
        ldy #glyph::above + 1
        pha
        bcc :+
        lda left
        sta (this),y
        lda right
        sta left
        inx
:       pla
        asl a
        ldy #glyph::progress
        sta (this),y
        ldy #glyph::above
        bcc :+
        lda left
        sta (this),y
        inx
:       txa
        jsr move_on
        ldy #glyph::above + 1
        lda (this),y
        tax
        dey
        lda (this),y
        rts

.rodata
masks:  .dbyt $FC00, $FF00, 0, $FFF0    ; for widths 6, 8 and 12
