#include "model/card_map.h"
#include "tests/support/test.h"

enum { BANK_BITS = 13, OFFSET = 0x1234, NOTHING = -1, RAM_BANK_IN_IMAGE = 0x3F8000 >> BANK_BITS };

static struct card_map *insert(unsigned kilobytes)
{
    struct card_map *card = card_map_new();
    card->banks_i = kilobytes / 8;
    card->rst_i = card->tick_i = 1;
    card_map_tick(card);
    card->rst_i = 0;
    return card;
}

// The image's bank that shows in the console's.
static int shown_in(struct card_map *card, unsigned bank)
{
    card->addr_i = bank << BANK_BITS | OFFSET;
    card_map_eval(card);
    if (!card->select_o)
        return NOTHING;
    assert_int_equal(card->addr_o % (1 << BANK_BITS), OFFSET);
    return (int)(card->addr_o >> BANK_BITS);
}

// Banks `first` to `last` repeat `length` banks of the image from `start`.
static void assert_repeats(struct card_map *card, int first, int last, int start, int length)
{
    for (int bank = first; bank <= last; bank++) {
        assert_int_equal(shown_in(card, bank), start + (bank - first) % length);
        assert_false(card->writable_o);
    }
}

static void touch(struct card_map *card, uint32_t address, bool write)
{
    card->addr_i = address;
    card->write_i = write;
    card_map_tick(card);
}

TEST(a_power_of_two_repeats_through_the_first_megabyte)
{
    static const int sizes[] = {8, 16, 32, 64, 128, 256, 1024};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        assert_repeats(insert(sizes[i]), 0x00, 0x7F, 0, sizes[i] / 8);
}

TEST(a_384_kb_card_shows_256_kb_twice_and_the_rest_four_times)
{
    assert_repeats(insert(384), 0x00, 0x3F, 0, 32);
    assert_repeats(insert(384), 0x40, 0x7F, 32, 16);
}

TEST(a_512_kb_card_repeats_its_upper_half)
{
    assert_repeats(insert(512), 0x00, 0x3F, 0, 64);
    assert_repeats(insert(512), 0x40, 0x7F, 32, 32);
}

TEST(a_768_kb_card_repeats_its_last_256_kb)
{
    assert_repeats(insert(768), 0x00, 0x3F, 0, 64);
    assert_repeats(insert(768), 0x40, 0x7F, 64, 32);
}

TEST(any_other_size_is_linear_and_nothing_answers_just_past_its_end)
{
    for (int banks = 3; banks < 128; banks++) {
        if (banks == 48 || banks == 96 || (banks & (banks - 1)) == 0)
            continue;
        struct card_map *card = insert(banks * 8);
        assert_repeats(card, 0, banks - 1, 0, banks);
        assert_int_equal(shown_in(card, banks), NOTHING);
        card_map_free(card);
    }
}

TEST(no_card_answers_above_bank_7f)
{
    struct card_map *card = insert(2560);
    card->has_ram_i = 1;
    for (int bank = 0x80; bank <= 0xFF; bank++)
        assert_int_equal(shown_in(card, bank), NOTHING);
}

TEST(street_fighter_pages_its_upper_half_by_the_address_of_a_write)
{
    struct card_map *card = insert(2560);
    assert_repeats(card, 0x00, 0x7F, 0, 128);
    for (int page = 3; page >= 0; page--) {
        touch(card, 0x1FF0 + page, true);
        assert_repeats(card, 0x00, 0x3F, 0, 64);
        assert_repeats(card, 0x40, 0x7F, (page + 1) * 64, 64);
    }
}

TEST(reads_and_other_writes_do_not_page)
{
    struct card_map *card = insert(2560);
    touch(card, 0x001FF2, false);
    touch(card, 0x001FE2, true);
    touch(card, 0x1F1FF2, true);
    assert_int_equal(shown_in(card, 0x40), 0x40);

    card = insert(1024);
    touch(card, 0x001FF2, true);
    assert_int_equal(shown_in(card, 0x40), 0x40);
}

TEST(populous_has_32_kb_of_ram_at_banks_40_to_43)
{
    struct card_map *card = insert(512);
    card->has_ram_i = 1;
    for (int bank = 0x40; bank <= 0x43; bank++) {
        assert_int_equal(shown_in(card, bank), RAM_BANK_IN_IMAGE + bank - 0x40);
        assert_true(card->writable_o);
    }
    assert_repeats(card, 0x00, 0x3F, 0, 64);
    assert_repeats(card, 0x44, 0x5F, 36, 28);
}
