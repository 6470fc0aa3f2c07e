#include "firmware/bios/library/arguments.h"

uint16_t ex_getver(void)
{
    bios_call(EX_GETVER);
    return BYTE_PAIR(bios_registers.y, bios_registers.x);
}

uint8_t ex_memopen(void)
{
    // Before version 3 the entry does something else.
    if (ex_getver() < 0x0300)
        return 0;
    bios_call(EX_MEMOPEN);
    return bios_registers.carry ? 0 : bios_registers.x & 0x7F;
}

void ex_setvec(uint8_t event, void (*handler)(void))
{
    bios_registers.y = (uint16_t)handler >> 8;
    call_with(EX_SETVEC, BYTE_PAIR(event, handler));
}

uint8_t ex_getfnt(uint16_t shift_jis, uint8_t font, uint8_t glyph[32])
{
    BIOS_AX = shift_jis;
    BIOS_BX = (uint16_t)glyph;
    BIOS_DH = font;
    return bios_call(EX_GETFNT);
}

void ex_scrsiz(uint8_t map_size)
{
    call_with(EX_SCRSIZ, map_size);
}

void ex_dotmod(uint8_t dot_widths)
{
    call_with(EX_DOTMOD, dot_widths);
}

bool ex_scrmod(uint8_t clock, uint8_t columns, uint8_t rows)
{
    bios_registers.y = rows;
    call_with(EX_SCRMOD, BYTE_PAIR(clock, columns));
    return !bios_registers.carry;
}

void ex_imode(uint8_t step)
{
    call_with(EX_IMODE, step);
}

void ex_dmamod(uint8_t mode)
{
    call_with(EX_DMAMOD, mode);
}

void ex_setrcr(uint16_t line)
{
    call_with(EX_SETRCR, line);
}

void ex_setred(uint16_t address)
{
    call_with(EX_SETRED, address);
}

void ex_setwrt(uint16_t address)
{
    call_with(EX_SETWRT, address);
}

void ex_setdma(uint16_t source, uint16_t destination, uint16_t length)
{
    BIOS_BX = source;
    BIOS_DX = destination;
    BIOS_CX = length;
    bios_call(EX_SETDMA);
}

uint8_t psg_bios(uint8_t function, uint16_t argument)
{
    BIOS_DH = function;
    BIOS_AX = argument;
    return bios_call(PSG_BIOS);
}

uint8_t grp_bios(uint8_t function, uint16_t at, uint8_t color)
{
    BIOS_DH = function;
    BIOS_AX = at;
    BIOS_DL = color;
    return bios_call(GRP_BIOS);
}
