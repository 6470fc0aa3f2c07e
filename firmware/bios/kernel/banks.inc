; The ROM's 8 KB banks. rom.s puts them together in this order.

BANK_CORE = 0           ; jump table, interrupts, quick calls, CD_READ
BANK_SHELL = 1          ; three banks: the screens' pictures, then their code
BANK_CD = 4
BANK_SYSTEM = 5
BANK_GRAPHICS = 6
BANK_PSG = 7            ; two banks: the second is for the driver to map at $C000
BANK_FONT = 9           ; to the end
