; The ROM's 8 KB banks. rom.s puts them together in this order.

BANK_CORE = 0           ; jump table, interrupts, quick calls, CD_READ
BANK_SHELL = 1          ; three banks: the screens' pictures, then their code
BANK_CD = 4
BANK_SYSTEM = 5
BANK_GRAPHICS = 6
BANK_PSG = 7
BANK_FONT = 8           ; to the end
