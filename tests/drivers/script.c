#include "tests/drivers/script.h"

#include <string.h>

enum { ARENA_BANK = 0x82 };

static uint8_t steps[(DATA_RECORD - SCRIPT_RECORD) * RECORD_BYTES];
static size_t used;
static uint16_t free_at, fetched_at;
static const char *last_file;
static uint16_t file_at;

static void put(const void *data, size_t size)
{
    assert_true(used + size < sizeof steps);
    memcpy(steps + used, data, size);
    used += size;
}

#define STEP(step, ...)                                                                            \
    (put(&(uint8_t){step}, 1), put((uint16_t[]){__VA_ARGS__}, sizeof((uint16_t[]){__VA_ARGS__})))

void begin_script(uint8_t drivers)
{
    used = 0;
    free_at = ARENA;
    fetched_at = reserve(2);
    last_file = "";
    poke(PLACE_DRIVERS, &drivers, 1);
}

void at_line(const char *file, int line)
{
    if (strcmp(file, last_file) != 0)
        file_at = hand_over(file, strlen(file) + 1);
    last_file = file;
    STEP(STEP_LINE, file_at, line);
}

uint16_t reserve(size_t size)
{
    assert_true(free_at + size <= ARENA_END);
    free_at += size;
    return free_at - size;
}

uint16_t hand_over(const void *data, size_t size)
{
    uint16_t address = reserve(size);
    poke(address, data, size);
    return address;
}

void poke(uint16_t place, const void *data, size_t size)
{
    STEP(STEP_POKE, place, size);
    put(data, size);
}

void copy_word(uint16_t to, uint16_t from)
{
    STEP(STEP_COPY, to, from);
}

void make_call(uint8_t entry, uint16_t results, struct arguments arguments)
{
    poke(PLACE_IN, &arguments, REG_A + 3);
    STEP(STEP_CALL, entry, results);
}

void wait_frames(int frames)
{
    STEP(STEP_WAIT, frames);
}

void expect_bytes(uint16_t place, const void *data, size_t size)
{
    STEP(STEP_EXPECT, place, size);
    put(data, size);
}

void expect_word(uint16_t place, uint16_t word)
{
    expect_within(place, word, word);
}

void expect_within(uint16_t place, uint16_t least, uint16_t most)
{
    STEP(STEP_WITHIN, place, least, most);
}

void expect_a(uint8_t value)
{
    expect_bytes(PLACE_OUT + REG_A, &value, 1);
}

void expect_vram(uint16_t address, uint16_t word)
{
    STEP(STEP_VRAM, fetched_at, address);
    expect_word(fetched_at, word);
}

void expect_color(uint16_t entry, uint16_t color)
{
    STEP(STEP_COLOR, fetched_at, entry);
    expect_word(fetched_at, color);
}

struct played run_script(struct venue venue, struct play play)
{
    steps[used] = STEP_END;
    return run_checks((struct checks){"scripted", venue, play, .script = {steps, used + 1}}).played;
}

const uint8_t *arena_at(const struct played *played, uint16_t address)
{
    return bank_in(played, ARENA_BANK) + address - ARENA;
}
