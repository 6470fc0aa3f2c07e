/* Looks into every bank. */
#include "tests/console/cards/survey.h"

#include "tests/support/hucard/hucard.h"

#define WINDOW_TAG (*(volatile uint16_t *)(0x4000 + TAG_OFFSET))
#define PAGE_REGISTERS ((volatile uint8_t *)0xFFF0)
#define RESULT_WORDS(offset) ((volatile uint16_t *)(RESULTS + (offset)))

static unsigned i;

static void probe_for_ram(uint8_t first_bank, uint16_t result)
{
    for (i = 0; i < PROBED_BANKS; ++i) {
        map_at_4000(first_bank + i);
        WINDOW_TAG = first_bank + i;
    }
    for (i = 0; i < PROBED_BANKS; ++i) {
        map_at_4000(first_bank + i);
        RESULTS[result + i] = WINDOW_TAG;
    }
}

void main(void)
{
    for (i = 0; i < BANK_IO; ++i) {
        map_at_4000(i);
        RESULT_WORDS(SURVEY_TAGS)[i] = WINDOW_TAG;
    }
    map_at_4000(0x41);
    for (i = 0; i < PAGES; ++i) {
        PAGE_REGISTERS[i] = 0xFF;
        RESULT_WORDS(SURVEY_PAGED_TAGS)[i] = WINDOW_TAG;
    }
    probe_for_ram(0x40, SURVEY_CARD_RAM);
    probe_for_ram(BANK_WORK_RAM, SURVEY_WORK_RAM);
    RESULTS[SURVEY_NO_DEVICE] = IO(0x1C00);
    RESULTS[SURVEY_DONE] = 1;
}
