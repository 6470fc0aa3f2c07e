// The large HuCards, which take a while to load through the simulated SD card.
#include "tests/console/survey.h"

enum { CARD_TAG_BYTES = 2 * 0x80 };

TEST(a_512_kb_image_repeats_its_upper_half_as_in_mednafen)
{
    const uint8_t *results = survey_on_rtl(survey_image(512), "512.pce");
    assert_banks_repeat(results, 0x00, 0x3F, 0, 64);
    assert_banks_repeat(results, 0x40, 0x7F, 32, 32);
    assert_memory_equal(results, survey_in_mednafen(survey_image(512), "512.pce"), CARD_TAG_BYTES);
}

TEST(a_768_kb_image_repeats_its_last_256_kb)
{
    const uint8_t *results = survey_on_rtl(survey_image(768), "768.pce");
    assert_banks_repeat(results, 0x00, 0x3F, 0, 64);
    assert_banks_repeat(results, 0x40, 0x7F, 64, 32);
}

TEST(a_1_mb_image_fills_every_bank)
{
    assert_banks_repeat(survey_on_rtl(survey_image(1024), "1024.pce"), 0x00, 0x7F, 0, 128);
}

TEST(a_2560_kb_image_is_paged_like_street_fighter_as_in_mednafen)
{
    const uint8_t *results = survey_on_rtl(survey_image(2560), "2560.pce");
    assert_banks_repeat(results, 0x00, 0x7F, 0, 128);
    const uint8_t *theirs = survey_in_mednafen(survey_image(2560), "2560.pce");
    for (unsigned page = 0; page < PAGES; page++) {
        assert_int_equal(survey_word(results, SURVEY_PAGED_TAGS, page), 64 * (page + 1) + 1);
        assert_int_equal(survey_word(theirs, SURVEY_PAGED_TAGS, page), 64 * (page + 1) + 1);
    }
}
