#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/timer.h"

enum { SLOWEST_BAUD = 600, FASTEST_BAUD = 921600 };

static int out_space(void)
{
    return *helper_reg(HELPER_UART_BASE + UART_SPACE);
}

static void out(uint8_t character)
{
    while (!out_space()) {
    }
    *helper_reg(HELPER_UART_BASE + UART_DATA) = character;
}

static enum hbios_status set_baud(uint32_t baud)
{
    if (baud < SLOWEST_BAUD || baud > FASTEST_BAUD)
        return HB_OUT_OF_RANGE;
    *helper_reg(HELPER_UART_BASE + UART_DIVISOR) = (TIMER_HZ + baud / 2) / baud;
    return HB_OK;
}

const struct cio_driver uart_driver = {.out = out, .out_space = out_space, .set_baud = set_baud};
