; What each of IOCS's banks has of its own. It is assembled once for each, with PART_folder defined.

.include "firmware/bios/kernel/banks.inc"

PART = .defined(PART_drawing) + 2 * .defined(PART_screen) + 3 * .defined(PART_devices) + 4 * .defined(PART_data)
THIS_BANK = BANK_IOCS + PART

; IOCS has the graphics driver's zero page too, and so all of cc65's runtime. regbank's first word
; is for `register`; state.h names the other two.
OWN = $DC
OWN_BYTES = 10
.exportzp regbank := OWN, ptr3 := OWN + 6, tmp3 := OWN + 8, tmp4 := OWN + 9
.exportzp _io_pointer := OWN + 2, _regs_pointer := OWN + 4
.exportzp ptr1 := $EC, sreg := $EE, ptr2 := $F0
.exportzp sp := $F8, ptr4 := $FA, tmp1 := $FC, tmp2 := $FD, regsave := $FE

.import __IOCS_LINK__
.export _on_frame := __IOCS_LINK__, _on_timer := _on_frame + 3, _on_line := _on_frame + 6

.import _enter_call, callax, popax
.export _services, _run_on_stack, _call_outside

.rodata
_services:
.macro service number, name, part, needs
    .if part = PART
        .import .ident(.concat("_iocs_", .string(name)))
        .byte number, needs
        .addr .ident(.concat("_iocs_", .string(name)))
    .endif
.endmacro
.include "firmware/bios/iocs/calls.inc"
        .byte 0

.macro keeping_zero_page function
        .local push, pull
        ldx #OWN_BYTES - 1
push:   lda OWN,x
        pha
        dex
        bpl push
        jsr function
        tay
        clx
pull:   pla
        sta OWN,x
        inx
        cpx #OWN_BYTES
        bne pull
        tya
        rts
.endmacro

.segment "FUNCTIONS"
functions:
        .addr call_entry
.code
call_entry:
        keeping_zero_page _enter_call

.if PART = DEVICES
    .import _enter_frame
    .segment "FUNCTIONS"
        .addr frame_entry
    .code
    frame_entry:
        keeping_zero_page _enter_frame
.endif

; void run_on_stack(uint8_t *top, void (*function)(void))
_run_on_stack:
        sta ptr1
        stx ptr1 + 1
        jsr popax
        ldy sp
        phy
        ldy sp + 1
        phy
        sta sp
        stx sp + 1
        lda ptr1
        ldx ptr1 + 1
        jsr callax
restore_sp:
        ply
        sty sp + 1
        ply
        sty sp
        rts

; void call_outside(uint16_t routine, uint16_t y_and_x), with 0 in A.
; The gate's way out of an interrupt changes bank and jumps, so it is the way there and back.
_call_outside:
        sta ptr1
        stx ptr1 + 1
        jsr popax
        ldy sp
        phy
        ldy sp + 1
        phy
        ldy #>restore_sp
        phy
        ldy #<restore_sp
        phy
        php
        pha
        ldy #THIS_BANK
        phy
        ldy #>(resume - 1)
        phy
        ldy #<(resume - 1)
        phy
        phx
        pha
        php
        cla
        pha
        pha
        ldx ptr1
        ldy ptr1 + 1
        jmp resume

; The drawing bank has no room for the fonts' code, and calls the text bank's. These instructions
; are at the same address in both.
.if PART = TEXT || PART = DRAWING
    .if PART = TEXT
        .import _load_glyph
    .else
        .export _load_glyph := far_load_glyph
    .endif
    .segment "IOCS_LINK"
    far_load_glyph:
        tay
        lda #BANK_IOCS + TEXT
        tam #PAGE_7
        tya
        jsr _load_glyph
        lda #BANK_IOCS + DRAWING
        tam #PAGE_7
        rts
.endif

.include "firmware/bios/kernel/gate.s"
