#include <string.h>

#include "firmware/disc/hucard.h"
#include "sim/host_files.h"
#include "tests/disc/sample.h"

static uint8_t original[3 * HUCARD_BANK_BYTES];
static uint8_t loaded[HUCARD_MAX_BANKS * HUCARD_BANK_BYTES + 1];

static void make_original(void)
{
    random_fill(original, sizeof original);
    original[0x1FFF] = 0xE0;
}

static struct hucard load(const char *path)
{
    struct hucard card;
    struct disc_error error;
    if (!hucard_load(&host_files, path, loaded, &card, &error))
        fail_msg("%s", error.message);
    return card;
}

static void assert_not_loaded(const char *path, const char *cause)
{
    struct hucard card;
    struct disc_error error;
    assert_false(hucard_load(&host_files, path, loaded, &card, &error));
    assert_contains(error.message, cause);
}

TEST(a_copier_header_and_reversed_bits_are_undone)
{
    static uint8_t reversed[sizeof original];
    make_original();
    for (size_t i = 0; i < sizeof original * 8; i++)
        reversed[i / 8] |= (original[i / 8] >> i % 8 & 1) << (7 - i % 8);
    for (int form = 0; form < 4; form++) {
        char *name = format_text("%d.pce", form);
        append_bytes(name, (uint8_t[512]){3}, form & 1 ? 512 : 0);
        memset(loaded, 0, sizeof original);
        struct hucard card =
            load(append_bytes(name, form & 2 ? reversed : original, sizeof original));
        assert_int_equal(card.banks, 3);
        assert_memory_equal(loaded, original, sizeof original);
    }
}

TEST(a_last_partial_bank_is_padded_as_an_erased_rom)
{
    make_original();
    assert_int_equal(load(append_bytes("a.pce", original, 9000)).banks, 2);
    assert_memory_equal(loaded, original, 9000);
    assert_int_equal(loaded[9000] & loaded[2 * HUCARD_BANK_BYTES - 1], 0xFF);
}

TEST(what_is_no_hucard_is_refused)
{
    assert_not_loaded(append_bytes("short.pce", original, 8191), "is truncated");
    assert_not_loaded(append_bytes("zeros.pce", original, 8192), "is not a PC Engine HuCard");
    assert_not_loaded(append_bytes("long.pce", loaded, sizeof loaded), "larger than the largest");
}
