// The arithmetic and BCD calls against the host's own arithmetic.
#include <math.h>
#include <stdlib.h>

#include "tests/bios/checks.h"

enum { CARRY = 0x100, BYTE_CALLS = 5, MOST_PAIRS = 330 };

// Out of range, the conversions give the byte back, and the angles stop at a quarter turn.
static int to_bcd(int value)
{
    return value > 99 ? CARRY | value : (int)strtol(format_text("%d", value), NULL, 16);
}

static int from_bcd(int value)
{
    char *end;
    int number = (int)strtol(format_text("%x", value), &end, 10);
    return *end ? CARRY | value : number;
}

static int sine(int degrees)
{
    return (int)lround(256 * sin(fmin(degrees, 90) * M_PI / 180));
}

static int cosine(int degrees)
{
    return (int)lround(256 * cos(fmin(degrees, 90) * M_PI / 180));
}

static int arctangent(int slope)
{
    return (int)lround(atan(fmin(slope, 64) / 64) * 180 / M_PI);
}

static void check_bytes(const uint16_t *notes)
{
    int (*const functions[BYTE_CALLS])(int) = {to_bcd, from_bcd, sine, cosine, arctangent};
    for (int i = 0; i < BYTE_CALLS * 256; i++) {
        int call = i / 256, result = functions[call] == arctangent ? notes[i] & 0xFF : notes[i];
        if (result != functions[call](i % 256))
            fail_msg("call %d of %d gave $%X, not $%X", call, i % 256, result,
                     functions[call](i % 256));
    }
}

static uint32_t divided(int dividend, int divisor)
{
    int quotient = divisor ? dividend / divisor : dividend < 0 ? 1 : -1;
    return (uint32_t)(divisor ? dividend % divisor : dividend) << 16 | (uint16_t)quotient;
}

static void check_pair(uint16_t a, uint16_t b, const uint16_t *notes)
{
    const uint32_t expected[] = {(uint32_t)a * b, (int16_t)a * (int16_t)b, divided(a, b),
                                 divided((int16_t)a, (int16_t)b)};
    for (int call = 0; call < 4; call++, notes += 2) {
        uint32_t result = (uint32_t)notes[1] << 16 | notes[0];
        if (result != expected[call])
            fail_msg("call %d of $%X and $%X gave $%X, not $%X", call, a, b, result,
                     expected[call]);
    }
}

// Every pair of the edge values, and then seeded ones of every length.
static void check_tables(struct venue venue, int pairs)
{
    static const uint16_t edges[] = {0, 1, 0xFF, 0x100, 0x7FFF, 0x8000, 0x8001, 0xFFFF};
    uint16_t script[1 + 2 * MOST_PAIRS] = {pairs}, *words = script + 1;
    for (int i = 0; i < 2 * pairs; i++) {
        int edge = i % 2 ? i / 2 % 8 : i / 16;
        words[i] =
            i < 2 * 64 ? edges[edge] : random_bits() >> (16 + random_below(2) * random_below(16));
    }
    const struct report *report =
        run_checks((struct checks){"tables", venue, .play.frames = 150,
                                   .script = {(uint8_t *)script, sizeof script}})
            .report;
    assert_int_equal(report->note_count, BYTE_CALLS * 256 + 8 * pairs);
    check_bytes(report->notes);
    for (int i = 0; i < pairs; i++)
        check_pair(words[2 * i], words[2 * i + 1], report->notes + BYTE_CALLS * 256 + 8 * i);
}

TEST_ON_BOTH(every_byte_and_seeded_words_give_the_hosts_results)
{
    check_tables(CALM(console), console == RTL ? 120 : MOST_PAIRS);
}

TEST(every_byte_and_seeded_words_give_the_hosts_results_in_a_storm)
{
    random_seed(2);
    check_tables(STORM(MEDNAFEN), MOST_PAIRS);
}

TEST(every_pair_of_bytes_and_every_root_is_right)
{
    run_checks((struct checks){"sweep", CALM(MEDNAFEN), .play.frames = 2000});
}
