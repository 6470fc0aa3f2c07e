#include "firmware/helper/background.h"
#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/timer.h"

enum { SLOWEST_BAUD = 600, FASTEST_BAUD = 921600, TYPE_UART = 0x00 };

static volatile uint32_t *reg(uint32_t offset)
{
    return helper_reg(HELPER_UART_BASE + offset);
}

static int waiting(void)
{
    return *reg(UART_WAITING);
}

static uint8_t take(void)
{
    return *reg(UART_DATA);
}

static int space(void)
{
    return *reg(UART_SPACE);
}

static void put(uint8_t character)
{
    *reg(UART_DATA) = character;
}

void uart_drain(void)
{
    while (*reg(UART_SENDING))
        background_idle();
}

static enum hbios_status configure(uint16_t line)
{
    uint32_t baud = cio_baud(line), divisor = (TIMER_HZ + baud / 2) / baud;
    if (baud < SLOWEST_BAUD || baud > FASTEST_BAUD)
        return HB_OUT_OF_RANGE;
    if ((line & CIO_FRAMING) != CIO_EIGHT_BITS)
        return HB_INVALID_CONFIGURATION;
    if (*reg(UART_DIVISOR) != divisor) {
        uart_drain();
        *reg(UART_DIVISOR) = divisor;
    }
    return HB_OK;
}

const struct cio_driver uart_driver = {
    .device = {"UART", TYPE_UART, .base = HELPER_UART_BASE},
    .waiting = waiting,
    .take = take,
    .space = space,
    .put = put,
    .configure = configure,
};
