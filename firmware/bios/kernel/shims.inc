; Macros that make a jump table entry and the shim between it and its function.
;
; plain  The entry is an assembly routine in bank 0.
; quick  C in bank 0 that uses none of cc65's runtime (quick.h). The shim lends it scratch bytes.
; full   Any C (call.h), in any bank. full_call.s gives it a runtime and a stack.
;
; Both shims keep all their state on the processor's stack, so any call can interrupt any other.

.include "gen/pce_regs.inc"

.import full_call
.importzp scratch, _vdc_selected
.export functions

TAKES_A = 1             ; in the first scratch byte
GIVES_A = 2             ; the low byte of the function's value
GIVES_X = 4             ; its high byte
GIVES_CARRY = 8         ; its high byte
USES_VDC = 16           ; the caller's choice of VDC register is put back

; far_call finds a function by its offset in its bank's list.
.segment "FUNCTIONS"
functions:

.repeat BANK_FONT, bank
    .ident(.sprintf("list_size_%d", bank)) .set 0
.endrepeat

.macro list_function name, bank
    offset .set .ident(.sprintf("list_size_%d", bank))
    .ident(.sprintf("list_size_%d", bank)) .set offset + 2
    .if THIS_BANK = bank
        .import .ident(.concat("_", .string(name)))
        .segment "FUNCTIONS"
        .addr .ident(.concat("_", .string(name)))
    .endif
.endmacro

.macro begin_shim name
    .export name
    .segment "JUMP_TABLE"
        jmp name
    .code
    name:
.endmacro

.macro plain name
    .if THIS_BANK = BANK_CORE
        .import name
        .segment "JUMP_TABLE"
        jmp name
    .endif
.endmacro

.macro full name, bank
    list_function name, bank
    .if THIS_BANK = BANK_CORE
        begin_shim name
        phy
        phx
        ldx #offset
        ldy #bank
        jmp full_call
    .endif
.endmacro

.macro quick name, bytes, options
    .if THIS_BANK = BANK_CORE
        begin_shim name
        quick_shim name, bytes + 0, options + 0
    .endif
.endmacro

.macro quick_shim name, bytes, options
    .if !((options) & GIVES_A)
        pha
    .endif
    .if !((options) & GIVES_X)
        phx
    .endif
        phy
    .repeat bytes, i
        ldy scratch + i
        phy
    .endrepeat
    .if (options) & USES_VDC
        ldy _vdc_selected
        phy
    .endif
    .if (options) & TAKES_A
        sta scratch
    .endif

        .import .ident(.concat("_", .string(name)))
        jsr .ident(.concat("_", .string(name)))

    .if (options) & GIVES_CARRY
        cpx #1
    .endif
    .if (options) & USES_VDC
        ply
        sty _vdc_selected
        sty a:VDC_SELECT
    .endif
    .repeat bytes, i
        ply
        sty scratch + (bytes) - 1 - i
    .endrepeat
        ply
    .if !((options) & GIVES_X)
        plx
    .endif
    .if (options) & GIVES_A
        ora #0                          ; callers branch on the result at once
    .else
        pla
    .endif
        rts
.endmacro
