/* Shows one colour, tells what it sees, and saves or speaks to the drive when it is told to. */
#include "tests/helper/subject.h"
#include "gen/cd_regs.h"
#include "tests/support/hucard/hucard.h"

#define RAM(offset) IO(0x2000 + (offset))

enum { BOTH_IDS = 0x81, PHASE = CD_BUS_MSG | CD_BUS_CD | CD_BUS_IO, BACKUP_WINDOW = 0x4000 };

static const volatile char marked[] = SUBJECT_MARK "a";
static uint8_t sent, received, phase;

static void save(void)
{
    map_at_4000(BANK_BACKUP_RAM);
    IO(CD_BACKUP_UNLOCK) = CD_BACKUP_UNLOCKED;
    IO(BACKUP_WINDOW + SUBJECT_SAVE_OFFSET) = RAM(SUBJECT_VALUE);
}

static void send_command(void)
{
    sent = received = 0;
    IO(CD_DATA) = BOTH_IDS;
    IO(CD_BUS) = 0;
    do {
        while (!(IO(CD_BUS) & CD_BUS_REQ)) {
        }
        phase = IO(CD_BUS) & PHASE;
        if (phase == CD_BUS_CD)
            IO(CD_DATA) = RAM(SUBJECT_COMMAND + sent++);
        else if (phase == CD_BUS_IO)
            RAM(SUBJECT_REPLY + received++) = IO(CD_DATA);
        else if (phase != PHASE)
            RAM(SUBJECT_STATUS) = IO(CD_DATA);
        IO(CD_IRQ_ENABLE) = CD_ACK;
        while (IO(CD_BUS) & CD_BUS_REQ) {
        }
        IO(CD_IRQ_ENABLE) = 0;
    } while (phase != PHASE);
    while (IO(CD_BUS)) {
    }
}

/* Colour 0 of the sprites fills a screen that is switched off. */
void main(void)
{
    IO(VCE_CONTROL) = VCE_263_LINES;
    IO(VCE_ADDRESS_LOW) = 0;
    IO(VCE_ADDRESS_HIGH) = 1;
    IO(VCE_COLOR_LOW) = SUBJECT_COLOR & 0xFF;
    IO(VCE_COLOR_HIGH) = SUBJECT_COLOR >> 8;
    for (;;) {
        IO(PAD_PORT) = 0;
        RAM(SUBJECT_ROM_BYTE) = marked[sizeof SUBJECT_MARK - 1];
        RAM(SUBJECT_PORT) = IO(PAD_PORT);
        RAM(SUBJECT_BUTTONS) = ~RAM(SUBJECT_PORT) & 0x0F;
        if (!RAM(SUBJECT_ORDER))
            continue;
        if (RAM(SUBJECT_ORDER) == ORDER_COMMAND)
            send_command();
        else
            save();
        if (RAM(SUBJECT_ORDER) != ORDER_KEEP_SAVING)
            RAM(SUBJECT_ORDER) = 0;
    }
}
