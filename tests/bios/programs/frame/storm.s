; A timer interrupt that takes nearly half of the processor's time. It keeps its state in its own
; zero page, looks at the pages, and makes quick and full calls in the middle of the program's.

.include "gen/pce_regs.inc"

.import __STORM_LOAD__, __STORM_RUN__, __STORM_SIZE__, _vectors
.importzp _hooks, _args
.export _start_storm, _storm_count, _storm_damage, _pages_moved

EX_SETVEC = $E05D
EX_JOYSNS = $E063
EX_COLORCMD = $E0E4
MA_MUL8U = $E0BD
TIMER_VECTOR = _vectors + 4
NO_SUCH_VECTOR = 7
FIRST_BANK = $80

count = $20                             ; two bytes, and then the low one's complement
complement = $22

_storm_count := $2000 + count
_storm_damage := $2023
_pages_moved := $2024

.code
_start_storm:
        tii __STORM_LOAD__, __STORM_RUN__, __STORM_SIZE__
        lda #$FF
        sta complement
        lda #<handler
        sta TIMER_VECTOR
        lda #>handler
        sta TIMER_VECTOR + 1
        smb2 _hooks
        lda #1
        sta TIMER_COUNT
        sta TIMER_CONTROL
        rts

; In work RAM, since CD_READ may be asked to use any page as its window.
.segment "STORM"
handler:
        pha
        sta IRQ_STATUS
        lda count
        eor complement
        inc a
        tsb _storm_damage
        dec complement
        inc count
        bne :+
        inc count + 1
:
    .repeat 5, i
        tma #1 << (2 + i)
        cmp #FIRST_BANK + i
        beq :+
        lda #1 << (2 + i)
        tsb _pages_moved
:
    .endrepeat

        lda count
        and #3
        beq other_calls
        jsr EX_JOYSNS
        pla
        rti

other_calls:
        lda #NO_SUCH_VECTOR
        jsr EX_SETVEC
        jsr EX_COLORCMD
    .repeat 6, i
        lda _args + i
        pha
    .endrepeat
        lda #13
        sta _args
        sta _args + 2
        jsr MA_MUL8U
        lda _args + 4
        eor #13 * 13
        tsb _storm_damage
    .repeat 6, i
        pla
        sta _args + 5 - i
    .endrepeat
        pla
        rti
