// The memory map as a program sees it, from an image file through the firmware's loader.
#include <string.h>

#include "tests/console/survey.h"

enum { COPIER_HEADER_BYTES = 512, CARD_TAG_BYTES = 2 * 0x80 };

TEST(a_small_card_repeats_and_unmapped_banks_read_ff)
{
    const uint8_t *results = survey_on_rtl(survey_image(32), "small.pce");
    assert_banks_repeat(results, 0x00, 0x7F, 0, 4);
    assert_banks_repeat(results, 0x88, 0xF7, NOTHING, 1);
    assert_banks_repeat(results, 0xFC, 0xFE, NOTHING, 1);
    assert_int_equal(results[SURVEY_NO_DEVICE], 0xFF);
}

TEST(a_plain_card_has_neither_ram_nor_pages)
{
    const uint8_t *results = survey_on_rtl(survey_image(32), "plain.pce");
    assert_memory_equal(results + SURVEY_CARD_RAM, "\0\1\2\3\0", PROBED_BANKS);
    for (unsigned page = 0; page < PAGES; page++)
        assert_int_equal(survey_word(results, SURVEY_PAGED_TAGS, page), 1);
}

TEST(work_ram_shows_four_times_but_is_32_kb_on_a_supergrafx)
{
    assert_memory_equal(survey_on_rtl(survey_image(8), "card.pce") + SURVEY_WORK_RAM,
                        "\xFB\xFB\xFB\xFB\xFF", PROBED_BANKS);
    assert_memory_equal(survey_on_rtl(survey_image(8), "card.sgx") + SURVEY_WORK_RAM,
                        "\xF8\xF9\xFA\xFB\xFF", PROBED_BANKS);
}

TEST(a_384_kb_image_is_wired_as_two_roms_as_in_mednafen)
{
    const uint8_t *results = survey_on_rtl(survey_image(384), "384.pce");
    assert_banks_repeat(results, 0x00, 0x3F, 0, 32);
    assert_banks_repeat(results, 0x40, 0x7F, 32, 16);
    assert_memory_equal(results, survey_in_mednafen(survey_image(384), "384.pce"), CARD_TAG_BYTES);
}

TEST(the_populous_mark_brings_32_kb_of_ram_as_in_mednafen)
{
    struct bytes image = survey_image(64);
    memcpy(image.data + 0x1F26, "POPULOUS", sizeof "POPULOUS");
    const uint8_t *results = survey_on_rtl(image, "marked.pce") + SURVEY_CARD_RAM;
    assert_memory_equal(results, "\x40\x41\x42\x43\x04", PROBED_BANKS);
    assert_memory_equal(results, survey_in_mednafen(image, "marked.pce") + SURVEY_CARD_RAM, 4);
}

TEST(a_dump_with_a_copier_header_and_reversed_data_lines_runs)
{
    struct bytes image = survey_image(16);
    size_t size = COPIER_HEADER_BYTES + image.size;
    struct bytes dump = {test_allocate(size), size};
    for (size_t i = 0; i < image.size; i++) {
        for (int bit = 0; bit < 8; bit++)
            dump.data[COPIER_HEADER_BYTES + i] |= (image.data[i] >> bit & 1) << (7 - bit);
    }
    assert_banks_repeat(survey_on_rtl(dump, "us.pce"), 0x00, 0x7F, 0, 2);
}
