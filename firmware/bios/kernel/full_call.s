; Runs a C function for a jump table entry; call.h is the view from C.
;
; cc65's runtime takes all fourteen bytes of the BIOS's free zero page, and its stack is a frame
; on the processor's own. The arguments wait in `call`, whose former contents are stacked too.

.include "firmware/bios/kernel/banks.inc"
.include "gen/pce_regs.inc"

.import _call, far_call
.importzp scratch, _args, sp, _vdc_selected
.export full_call

STACK = $2100
ZERO_PAGE = $2000
SCRATCH_BYTES = 6
ARGUMENT_BYTES = 8
CALL_BYTES = 12
call_a = _call + 8
call_x = _call + 9
call_y = _call + 10
call_flags = _call + 11

; The caller's registers, counted from S after everything has been pushed.
SAVED = STACK + 1 + SCRATCH_BYTES + CALL_BYTES + 1
saved_flags = SAVED
saved_a = SAVED + 1
saved_x = SAVED + 2
saved_y = SAVED + 3

.rodata
; The size of the C stack, by bank.
frame_bytes:
.repeat BANK_FONT, bank
    .if bank = BANK_SYSTEM || bank = BANK_PSG
        .byte 32
    .elseif bank >= BANK_IOCS           ; which soon moves to a stack in the program's memory
        .byte 12
    .else
        .byte 24
    .endif
.endrepeat

.code
; X is the function and Y its bank. The caller's Y and X have been pushed.
full_call:
        pha
        php
        cld
        lda _vdc_selected
        pha
    .repeat CALL_BYTES, i
        lda _call + i
        pha
    .endrepeat
    .repeat SCRATCH_BYTES, i
        lda scratch + i
        pha
    .endrepeat
        tii ZERO_PAGE + _args, _call, ARGUMENT_BYTES

        stx scratch
        tsx
        lda saved_a,x
        sta call_a
        lda saved_x,x
        sta call_x
        lda saved_y,x
        sta call_y
        lda saved_flags,x
        sta call_flags

        stx sp
        inc sp
        lda #>STACK
        sta sp + 1
        txa
        sec
        sbc frame_bytes,y
        tax
        txs

        ldx scratch
        tya
        jsr far_call

        ldx sp                          ; C leaves its stack as it found it
        dex
        txs
        sta saved_a,x
        lda call_x
        sta saved_x,x
        lda call_y
        sta saved_y,x
        lda call_flags
        sta saved_flags,x

        tii _call, ZERO_PAGE + _args, ARGUMENT_BYTES
    .repeat SCRATCH_BYTES, i
        pla
        sta scratch + SCRATCH_BYTES - 1 - i
    .endrepeat
    .repeat CALL_BYTES, i
        pla
        sta _call + CALL_BYTES - 1 - i
    .endrepeat
        pla
        cmp _vdc_selected
        beq :+
        sta _vdc_selected
        sta a:VDC_SELECT
:       plp
        pla
        plx
        ply
        ora #0                          ; callers branch on the result at once
        rts
