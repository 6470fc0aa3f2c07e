/* Where the survey card leaves what it found, as offsets into RESULTS. */
#ifndef RONDO_TEST_SURVEY_H
#define RONDO_TEST_SURVEY_H

enum {
    SURVEY_TAGS = 0x000,       /* for each bank but $FF, the word at TAG_OFFSET */
    SURVEY_PAGED_TAGS = 0x200, /* the same for bank $41, after a write to each page register */
    SURVEY_CARD_RAM = 0x210,   /* banks $40-$44, after each was written with its own number */
    SURVEY_WORK_RAM = 0x220,   /* the same for banks $F8-$FC */
    SURVEY_NO_DEVICE = 0x230,  /* the last kilobyte of the I/O bank */
    SURVEY_DONE = 0x231,
    TAG_OFFSET = 0x1F00,
    PAGES = 4,
    PROBED_BANKS = 5
};

#endif
