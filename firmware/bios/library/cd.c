#include "firmware/bios/library/arguments.h"

static void pass_place(uint32_t place)
{
    BIOS_BH = (uint8_t)(place >> 24);
    BIOS_AL = (uint8_t)(place >> 16);
    BIOS_AH = (uint8_t)(place >> 8);
    BIOS_BL = (uint8_t)place;
}

static void pass_read(uint32_t record, uint8_t destination, uint16_t address, uint16_t length)
{
    pass_record(record);
    BIOS_DH = destination;
    BIOS_BX = address;
    BIOS_AX = length;
}

void cd_boot(void)
{
    bios_call(CD_BOOT);
}

uint8_t cd_reset(void)
{
    return bios_call(CD_RESET);
}

uint32_t cd_base(uint32_t place, uint8_t which)
{
    pass_place(place);
    BIOS_CL = which;
    bios_call(CD_BASE);
    return (uint32_t)BIOS_AL << 16 | BYTE_PAIR(BIOS_BL, BIOS_AH);
}

uint8_t cd_read(uint32_t record, uint8_t destination, uint16_t address, uint16_t length)
{
    pass_read(record, destination, address, length);
    return bios_call(CD_READ);
}

void cd_seek(uint32_t record)
{
    pass_record(record);
    bios_call(CD_SEEK);
}

void cd_exec(uint32_t record, uint8_t destination, uint16_t address, uint8_t records)
{
    pass_read(record, destination, address, records);
    bios_call(CD_EXEC);
}

uint8_t cd_play(uint32_t start, uint32_t end, uint8_t mode)
{
    pass_place(start);
    pass_record(end);
    BIOS_DH = (uint8_t)(end >> 24); // cc65 loses this byte if it is also an operand
    BIOS_DH |= mode;
    return bios_call(CD_PLAY);
}

uint8_t cd_search(uint32_t place, uint8_t options)
{
    pass_place(place);
    BIOS_BH |= options;
    return bios_call(CD_SEARCH);
}

uint8_t cd_pause(void)
{
    return bios_call(CD_PAUSE);
}

uint8_t cd_stat(uint8_t check)
{
    return call_with(CD_STAT, check);
}

uint8_t cd_subq(struct cd_position *position)
{
    BIOS_BX = (uint16_t)position;
    return bios_call(CD_SUBQ);
}

uint8_t cd_dinfo(uint8_t what, uint8_t track, uint8_t reply[4])
{
    BIOS_AL = what;
    BIOS_AH = track;
    BIOS_BX = (uint16_t)reply;
    return bios_call(CD_DINFO);
}

uint8_t cd_contnts(void)
{
    return bios_call(CD_CONTNTS);
}

int16_t cd_subrd(void)
{
    bios_call(CD_SUBRD);
    if (bios_registers.carry)
        return -1;
    return bios_registers.a;
}

int16_t cd_pcmrd(bool left)
{
    call_with(CD_PCMRD, left);
    return BYTE_PAIR(bios_registers.x, bios_registers.y);
}

void cd_fade(uint8_t fade)
{
    call_with(CD_FADE, fade);
}
