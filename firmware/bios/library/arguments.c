#include "firmware/bios/library/arguments.h"

void pass_record(uint32_t record)
{
    BIOS_CL = (uint8_t)(record >> 16);
    BIOS_CH = (uint8_t)(record >> 8);
    BIOS_DL = (uint8_t)record;
}

uint8_t call_with(uint8_t entry, uint16_t registers)
{
    bios_registers.a = (uint8_t)registers;
    bios_registers.x = registers >> 8;
    return bios_call(entry);
}
