; Interrupt entry. A set bit in `hooks` hands an interrupt to the program with nothing touched.

.include "gen/pce_regs.inc"

.import _vectors, _psg_clock, _frame_count
.import _vertical_blank, _raster, ex_colorcmd, ex_joysns, psg_drive, cd_interrupt
.importzp _hooks, _vdc_status, _vdc_selected, _vdc_control, psg_switch
.export irq2, irq1, timer, nmi

irq2_vector = _vectors
irq1_vector = _vectors + 2
timer_vector = _vectors + 4
nmi_vector = _vectors + 6
vertical_blank_vector = _vectors + 8
raster_vector = _vectors + 10

PSG_CLOCK_VERTICAL_BLANK = 1
PSG_CLOCK_TIMER = 2

.code
irq2:   bbs0 _hooks, @hooked
        pha
        jsr cd_interrupt
        pla
        rti
@hooked:
        jmp (irq2_vector)

timer:  bbs2 _hooks, @hooked
        pha
        sta IRQ_STATUS
        lda #PSG_CLOCK_TIMER
        bsr tick_psg
        pla
        rti
@hooked:
        jmp (timer_vector)

nmi:    bbs3 _hooks, @hooked
        rti
@hooked:
        jmp (nmi_vector)

irq1_hooked:
        jmp (irq1_vector)
irq1:   bbs1 _hooks, irq1_hooked
        pha
        phx
        phy
        lda a:VDC_SELECT
        sta _vdc_status

        ; The raster has a line to do its work and the blanking has twenty, so it goes first.
        bbr2 _vdc_status, @blanking
        bbs7 _hooks, @raster_hook
        ldx #5                          ; past the point where a full-width screen takes its
:       dex                             ; scroll, so that both parts start on the same line
        bne :-
        jsr _raster
@raster_hook:
        bbr6 _hooks, @blanking
        bsr call_raster_hook

@blanking:
        bbr5 _vdc_status, @done
        lda #VDC_CR
        sta a:VDC_SELECT
        lda _vdc_control
        sta a:VDC_DATA_LOW
        inc _frame_count
        bbs5 _hooks, :+
        jsr _vertical_blank
        jsr ex_colorcmd
        jsr ex_joysns
:       bbr4 _hooks, :+
        bsr call_vertical_blank_hook
:       bbs5 _hooks, @done
        lda _vdc_selected               ; the driver lets interrupts in
        sta a:VDC_SELECT
        lda #PSG_CLOCK_VERTICAL_BLANK
        bsr tick_psg

@done:  lda _vdc_selected
        sta a:VDC_SELECT
        ply
        plx
        pla
        rti

call_raster_hook:
        jmp (raster_vector)
call_vertical_blank_hook:
        jmp (vertical_blank_vector)

; Ticks if A is the clock that PSG_ON chose. Programs stop the driver by setting bit 7 of its switch.
tick_psg:
        cmp _psg_clock
        bne :+
        bbs7 psg_switch, :+
        jmp psg_drive
:       rts
