; One byte of backup RAM at a time; files.c declares these.
;
; The memory wants the slow clock, and any look at the CD unit's flags locks it. So it is open only
; for an instant, with interrupts masked, and the caller's buffers may be on any page.

.include "gen/cd_regs.inc"

.import _backup_cursor
.importzp ptr1
.export _backup_get, _backup_put

WINDOW = 1 << 4

.macro with_memory_open instruction
        ldx _backup_cursor
        stx ptr1
        ldx _backup_cursor + 1
        stx ptr1 + 1
        php
        sei
        jsr open
        instruction (ptr1)
        bra close
.endmacro

.code
_backup_get:
        with_memory_open lda
_backup_put:
        with_memory_open sta

; Keeps A, and leaves the page's former bank in Y. The Tennokoe 2 needs all three bytes of the key.
open:   tax
        tma #WINDOW
        tay
        lda #BANK_BACKUP_RAM
        tam #WINDOW
        txa
        ldx #$48
        csl
        stx CD_BACKUP_UNLOCK
        ldx #$75
        stx CD_BACKUP_UNLOCK
        ldx #CD_BACKUP_UNLOCKED
        stx CD_BACKUP_UNLOCK
        rts

close:  bit CD_FLAGS
        csh
        say
        tam #WINDOW
        plp
        inc _backup_cursor
        bne :+
        inc _backup_cursor + 1
:       tya
        clx
        rts
