#include "firmware/bios/include/iocs.h"

#include <string.h>

#include "firmware/bios/include/bios.h"

#define SIGNATURE ((const char *)0xFFF0)

struct iocs_registers iocs_registers;

int32_t iocs_call(uint8_t number)
{
    if (memcmp(SIGNATURE, "IOCS", 4) != 0)
        return -1;
    bios_registers.a = number;
    bios_registers.x = (uint8_t)(uint16_t)&iocs_registers;
    bios_registers.y = (uint16_t)&iocs_registers >> 8;
    bios_call(IOCS);
    return iocs_registers.d0.l;
}

int32_t iocs_call_with(uint8_t number, const void *a1, int32_t d1, int32_t d2)
{
    iocs_registers.a1 = (uint8_t *)a1;
    iocs_registers.d1.l = d1;
    iocs_registers.d2.l = d2;
    return iocs_call(number);
}

int32_t iocs_call_with_all(uint8_t number, const void *a1, const void *a2, int32_t d1, int32_t d2,
                           int32_t d3, int32_t d4, int32_t d5)
{
    iocs_registers.a2 = (uint8_t *)a2;
    iocs_registers.d3.l = d3;
    iocs_registers.d4.l = d4;
    iocs_registers.d5.l = d5;
    return iocs_call_with(number, a1, d1, d2);
}

bool iocs_start(void)
{
    static uint8_t work[IOCS_WORK_BYTES];
    return iocs_open(work, sizeof work) == 0;
}
