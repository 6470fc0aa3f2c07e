; uint8_t map_bank(uint8_t page, uint8_t bank). TAM takes its page as a constant, hence the table.

.import popa
.export _map_bank

FIRST_PAGE = 2
CASE_BYTES = 8

.code
_map_bank:
        pha
        jsr popa
        asl a
        tax
        ply
        jmp (cases - 2 * FIRST_PAGE,x)

cases:
.repeat 5, i
        .addr first_case + i * CASE_BYTES
.endrepeat

first_case:
.repeat 5, i
        tma #1 << (FIRST_PAGE + i)
        say
        tam #1 << (FIRST_PAGE + i)
        tya
        clx
        rts
.endrepeat
