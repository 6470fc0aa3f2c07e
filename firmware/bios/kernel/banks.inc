; The ROM's 8 KB banks. rom.s puts them together in this order.

BANK_CORE = 0           ; jump table, interrupts, quick calls, CD_READ
BANK_SHELL = 1          ; three banks: the screens' pictures, then their code
BANK_CD = 4             ; the CD unit: drive, ADPCM player, backup RAM
BANK_SYSTEM = 5         ; the other calls, with the graphics driver
BANK_PSG = 6
BANK_IOCS = 7           ; five banks
BANK_FONT = 12          ; to the end
