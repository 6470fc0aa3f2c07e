#include "firmware/bios/library/arguments.h"

static void pass_copy(uint16_t buffer, uint8_t kind, uint16_t address, uint16_t bytes)
{
    BIOS_CX = buffer;
    BIOS_DH = kind;
    BIOS_BX = address;
    BIOS_AX = bytes;
}

void ad_reset(void)
{
    bios_call(AD_RESET);
}

uint8_t ad_trans(uint32_t record, uint8_t records, uint16_t buffer)
{
    pass_record(record);
    BIOS_AL = records;
    BIOS_DH = 0;
    BIOS_BX = buffer;
    return bios_call(AD_TRANS);
}

uint8_t ad_read(uint16_t buffer, uint8_t destination, uint16_t address, uint16_t bytes)
{
    pass_copy(buffer, destination, address, bytes);
    return bios_call(AD_READ);
}

uint8_t ad_write(uint16_t buffer, uint8_t source, uint16_t address, uint16_t bytes)
{
    pass_copy(buffer, source, address, bytes);
    return bios_call(AD_WRITE);
}

uint8_t ad_play(uint16_t buffer, uint16_t bytes, uint8_t rate, uint8_t mode)
{
    BIOS_BX = buffer;
    BIOS_AX = bytes;
    BIOS_DH = rate;
    BIOS_DL = mode;
    return bios_call(AD_PLAY);
}

uint8_t ad_cplay(uint32_t record, uint32_t records, uint8_t rate)
{
    pass_record(record);
    BIOS_AX = (uint16_t)records;
    BIOS_BL = (uint8_t)(records >> 16);
    BIOS_DH = rate;
    return bios_call(AD_CPLAY);
}

void ad_stop(void)
{
    bios_call(AD_STOP);
}

bool ad_stat(void)
{
    return bios_call(AD_STAT) != 0;
}
