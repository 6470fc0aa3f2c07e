; void clear_bytes(void *at, uint8_t count), at a third of what C takes, and with no static counter.

.import popptr1
.importzp ptr1
.export _clear_bytes

.code
_clear_bytes:
        pha
        jsr popptr1
        ply
        cla
:       dey
        sta (ptr1),y
        bne :-
        rts
