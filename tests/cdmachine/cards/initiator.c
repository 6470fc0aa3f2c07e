/* Sends the drive each command that a test posts, and posts all that comes back. */
#include "gen/cd_regs.h"
#include "tests/cdmachine/mailbox.h"
#include "tests/support/hucard/hucard.h"

#define MAIL(place) IO(0x2000 + (place))

enum { READ = 0x08, BOTH_IDS = 0x81, PHASE = CD_BUS_MSG | CD_BUS_CD | CD_BUS_IO };

static uint8_t serial, sent, lines, last_lines, pages, count;

static void acknowledge(void)
{
    IO(CD_IRQ_ENABLE) = CD_ACK;
    while (IO(CD_BUS) & CD_BUS_REQ) {
    }
    IO(CD_IRQ_ENABLE) = 0;
}

/* Blind, as games do it. */
static void take_sector(void)
{
    for (pages = 8; pages; --pages) {
        do
            MAIL(MAIL_DATA) = IO(CD_DATA_AUTO_ACK);
        while (++count);
    }
}

static void take_sector_by_dma(void)
{
    IO(ADPCM_DMA) = ADPCM_DMA_SECTOR;
    while (IO(ADPCM_DMA)) {
    }
}

static void serve_request(void)
{
    switch (lines & PHASE) {
    case CD_BUS_CD:
        IO(CD_DATA) = MAIL(MAIL_COMMAND + sent++);
        break;
    case CD_BUS_IO:
        if (MAIL(MAIL_COMMAND) == READ) {
            if (MAIL(MAIL_BY_DMA))
                take_sector_by_dma();
            else
                take_sector();
            return;
        }
        MAIL(MAIL_DATA) = IO(CD_DATA);
        break;
    case CD_BUS_CD | CD_BUS_IO:
        MAIL(MAIL_STATUS) = IO(CD_DATA);
        break;
    default:
        break;
    }
    acknowledge();
}

void main(void)
{
    MAIL(MAIL_LINES) = 0;
    for (;;) {
        if (MAIL(MAIL_SERIAL) != serial) {
            serial = MAIL(MAIL_SERIAL);
            sent = 0;
            IO(CD_DATA) = BOTH_IDS;
            IO(CD_BUS) = 0;
        }
        lines = IO(CD_BUS);
        if (lines != last_lines)
            MAIL(MAIL_LINES) = last_lines = lines;
        if (lines & CD_BUS_REQ)
            serve_request();
    }
}
