; uint16_t map_data(uint16_t banks). Two calls of map_bank would be a twentieth of every tick.

.export _map_data

PAGE_4 = $10
PAGE_5 = $20

.code
_map_data:
        tay
        tma #PAGE_5
        sax
        tam #PAGE_5
        tma #PAGE_4
        say
        tam #PAGE_4
        tya
        rts
