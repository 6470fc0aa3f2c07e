#include "firmware/bios/library/arguments.h"

static int16_t convert(uint8_t entry, uint8_t value)
{
    call_with(entry, value);
    if (bios_registers.carry)
        return -1;
    return bios_registers.a;
}

static uint16_t calculate(uint8_t entry, uint16_t a, uint16_t b)
{
    BIOS_AX = a;
    BIOS_BX = b;
    bios_call(entry);
    return BIOS_CX;
}

static uint16_t ratio(uint8_t entry, uint8_t degrees)
{
    call_with(entry, degrees);
    if (bios_registers.carry)
        return 256;
    return bios_registers.a;
}

int16_t ex_binbcd(uint8_t binary)
{
    return convert(EX_BINBCD, binary);
}

int16_t ex_bcdbin(uint8_t bcd)
{
    return convert(EX_BCDBIN, bcd);
}

uint16_t ma_mul8u(uint8_t a, uint8_t b)
{
    return calculate(MA_MUL8U, a, b);
}

int16_t ma_mul8s(int8_t a, int8_t b)
{
    return calculate(MA_MUL8S, a, b);
}

uint32_t ma_mul16u(uint16_t a, uint16_t b)
{
    calculate(MA_MUL16U, a, b);
    return (uint32_t)BIOS_DX << 16 | BIOS_CX;
}

uint16_t ma_div16u(uint16_t dividend, uint16_t divisor)
{
    return calculate(MA_DIV16U, dividend, divisor);
}

int16_t ma_div16s(int16_t dividend, int16_t divisor)
{
    return calculate(MA_DIV16S, dividend, divisor);
}

uint8_t ma_sqrt(uint16_t value)
{
    return (uint8_t)calculate(MA_SQRT, value, 0);
}

uint16_t ma_sin(uint8_t degrees)
{
    return ratio(MA_SIN, degrees);
}

uint16_t ma_cos(uint8_t degrees)
{
    return ratio(MA_COS, degrees);
}

uint8_t ma_atni(uint8_t slope)
{
    return call_with(MA_ATNI, slope);
}
