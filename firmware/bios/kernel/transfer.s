; transfer.h. None is a block transfer, so interrupts are never kept waiting.
;
; The drive needs 14 cycles from one byte to the next and gets 22 or more. ADPCM RAM needs 30 for
; a read and gets 32 or more; it needs 22 for a write and gets 24 or more.

.include "gen/cd_regs.inc"
.include "gen/pce_regs.inc"

.import popptr1
.importzp ptr1

; The body runs AX times, with (ptr1),y stepping through memory. A round adds 6 cycles to it.
.macro begin_loop name, takes_address
    .export name
    .proc name
    .ifnblank takes_address
        jsr take_address
    .endif
        jsr take_count
        beq done
    round:
.endmacro

.macro end_loop
        iny
        bne round
        inc ptr1 + 1
        dex
        bne round
    done:
        rts
    .endproc
.endmacro

.macro idle cycles
    .repeat (cycles) / 2
        nop
    .endrepeat
.endmacro

.code
take_address:
        pha
        phx
        jsr popptr1
        plx
        pla
        rts

; Starts Y so that the odd bytes come first and end as it wraps. X counts the wraps; Z if none.
take_count:
        cmp #0
        beq :+
        inx
        pha
        clc
        adc ptr1
        sta ptr1
        pla
        bcs :+
        dec ptr1 + 1
:       eor #$FF
        inc a
        tay
        beq @whole_pages
        rts
@whole_pages:
        cpx #0
        rts

begin_loop _drive_to_memory, takes_address
        lda CD_DATA_AUTO_ACK
        sta (ptr1),y
        idle 4
end_loop

begin_loop _drive_to_vram
        lda CD_DATA_AUTO_ACK
        sta a:VDC_DATA_LOW
        idle 12
        lda CD_DATA_AUTO_ACK
        sta a:VDC_DATA_HIGH
        idle 6
end_loop

begin_loop _drive_to_adpcm
        lda CD_DATA_AUTO_ACK
        sta ADPCM_DATA
        idle 8
end_loop

begin_loop _drive_to_nowhere
        lda CD_DATA_AUTO_ACK
        idle 12
end_loop

begin_loop _adpcm_to_memory, takes_address
        lda ADPCM_DATA
        sta (ptr1),y
        idle 14
end_loop

begin_loop _adpcm_to_vram
        lda ADPCM_DATA
        sta a:VDC_DATA_LOW
        idle 22
        lda ADPCM_DATA
        sta a:VDC_DATA_HIGH
        idle 16
end_loop

begin_loop _memory_to_adpcm, takes_address
        lda (ptr1),y
        sta ADPCM_DATA
        idle 6
end_loop

begin_loop _vram_to_adpcm
        lda a:VDC_DATA_LOW
        sta ADPCM_DATA
        idle 14
        lda a:VDC_DATA_HIGH
        sta ADPCM_DATA
        idle 8
end_loop
