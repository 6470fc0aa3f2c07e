/* Scans the pad port four times in each vertical blank, one port further than a multitap has. */
#include "tests/console/cards/input_log.h"

#include "tests/support/hucard/hucard.h"

#define LOG ((volatile struct input_log *)RESULTS)

static volatile uint8_t *next;
static unsigned frame, scan, port;
static uint8_t high;

/* A function, because cc65 would take a read straight after a write to give the value written. */
static uint8_t read_data(void)
{
    return IO(PAD_PORT) & 0x0F;
}

static void scan_ports(void)
{
    IO(PAD_PORT) = PAD_SEL;
    IO(PAD_PORT) = PAD_SEL | PAD_CLR;
    for (port = 0; port < LOGGED_PORTS; ++port) {
        IO(PAD_PORT) = PAD_SEL;
        high = read_data() << 4;
        IO(PAD_PORT) = 0;
        *next = ~(high | read_data());
        ++next;
    }
}

void main(void)
{
    IO(PAD_PORT) = PAD_SEL; /* CLR is high from reset, and its fall starts a scan */
    USUAL_SCREEN();
    LOG->upper_pins = IO(PAD_PORT) & 0xF0;
    next = LOG->scans[0][0];
    for (frame = 0; frame < LOGGED_FRAMES; ++frame) {
        while (!(VDC_PORT(VDC_SELECT) & VDC_STATUS_VBLANK))
            continue;
        for (scan = 0; scan < SCANS; ++scan)
            scan_ports();
    }
    LOG->done = 1;
}
