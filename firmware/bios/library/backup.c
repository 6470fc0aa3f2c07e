#include "firmware/bios/include/bios.h"

static void pass_file(const struct bm_name *name, const void *data, uint16_t bytes, uint16_t offset)
{
    BIOS_AX = (uint16_t)name;
    BIOS_BX = (uint16_t)data;
    BIOS_CX = bytes;
    BIOS_DX = offset;
}

uint8_t bm_format(void)
{
    BIOS_AX = (uint16_t) "!BM FORMAT!";
    return bios_call(BM_FORMAT);
}

uint8_t bm_free(void)
{
    return bios_call(BM_FREE);
}

uint8_t bm_read(const struct bm_name *name, void *data, uint16_t bytes, uint16_t offset)
{
    pass_file(name, data, bytes, offset);
    return bios_call(BM_READ);
}

uint8_t bm_write(const struct bm_name *name, const void *data, uint16_t bytes, uint16_t offset)
{
    pass_file(name, data, bytes, offset);
    return bios_call(BM_WRITE);
}

uint8_t bm_delete(const struct bm_name *name)
{
    BIOS_AX = (uint16_t)name;
    return bios_call(BM_DELETE);
}

uint8_t bm_files(uint8_t number, struct bm_name *name)
{
    BIOS_AL = number;
    BIOS_BX = (uint16_t)name;
    return bios_call(BM_FILES);
}
