// Runs the survey card as an image of any size, in which each bank is tagged with its number.
#ifndef RONDO_TEST_CONSOLE_SURVEY_H
#define RONDO_TEST_CONSOLE_SURVEY_H

#include "tests/console/cards/survey.h"
#include "tests/support/play.h"

enum { NOTHING = 0xFFFF };

struct bytes survey_image(unsigned kilobytes);

// These return the card's results.
const uint8_t *survey_on_rtl(struct bytes image, const char *name);
const uint8_t *survey_in_mednafen(struct bytes image, const char *name);

unsigned survey_word(const uint8_t *results, unsigned offset, unsigned index);

// Banks `first` to `last` repeat `length` banks of the image from `start`.
void assert_banks_repeat(const uint8_t *results, unsigned first, unsigned last, unsigned start,
                         unsigned length);

#endif
