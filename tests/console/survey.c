#include "tests/console/survey.h"

#include <string.h>

#include "tests/console/card_builder.h"

struct bytes survey_image(unsigned kilobytes)
{
    size_t size = (size_t)kilobytes * 1024;
    struct bytes image = {test_allocate(size), size};
    memcpy(image.data, read_file("build/tests/console/cards/survey.pce").data, BANK_BYTES);
    for (size_t bank = 0; bank < size / BANK_BYTES; bank++)
        memcpy(image.data + bank * BANK_BYTES + TAG_OFFSET, CODE(WORD(bank)));
    return image;
}

static const uint8_t *survey(struct played (*player)(struct play), struct bytes image,
                             const char *name)
{
    struct play play = {
        .image = scratch_path(name),
        .frames = 6,
        .until = format_text("%x=1", RESULTS_ADDRESS + SURVEY_DONE),
    };
    write_file(play.image, image.data, image.size);
    const uint8_t *results = player(play).ram.data + RESULTS_IN_RAM;
    assert_int_equal(results[SURVEY_DONE], 1);
    return results;
}

const uint8_t *survey_on_rtl(struct bytes image, const char *name)
{
    return survey(play_on_rtl, image, name);
}

const uint8_t *survey_in_mednafen(struct bytes image, const char *name)
{
    return survey(play_in_mednafen, image, name);
}

unsigned survey_word(const uint8_t *results, unsigned offset, unsigned index)
{
    return results[offset + 2 * index] | results[offset + 2 * index + 1] << 8;
}

void assert_banks_repeat(const uint8_t *results, unsigned first, unsigned last, unsigned start,
                         unsigned length)
{
    for (unsigned bank = first; bank <= last; bank++)
        assert_int_equal(survey_word(results, SURVEY_TAGS, bank), start + (bank - first) % length);
}
