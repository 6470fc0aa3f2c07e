// Makes the calls and the checks that a test has written to the disc; see tests/drivers/script.h.
#include "tests/bios/programs/frame/frame.h"
#include "tests/bios/programs/script_steps.h"

enum { RECORDS_AT_A_TIME = 4 };

static uint8_t steps[RECORDS_AT_A_TIME * RECORD_BYTES];
static const uint8_t *next = steps + sizeof steps;
static uint8_t next_record = SCRIPT_RECORD;
static const char *file = "";
static uint16_t line;

static uint8_t next_byte(void)
{
    if (next == steps + sizeof steps) {
        CHECK(cd_read(next_record, TO_MEMORY_RECORDS, (uint16_t)steps, RECORDS_AT_A_TIME), 0);
        next_record += RECORDS_AT_A_TIME;
        next = steps;
    }
    ++next;
    return next[-1];
}

static uint16_t next_word(void)
{
    split_word word;
    word.low = next_byte();
    word.high = next_byte();
    return word.word;
}

static void *next_place(void)
{
    static void *const variables[] = {&in, &out, &drivers_in_use};
    uint16_t place = next_word();
    if (place >= PAGE_BYTES)
        return (void *)place;
    return (uint8_t *)variables[place >> 8] + (uint8_t)place;
}

static void poke(register uint8_t *place)
{
    register uint16_t count;
    for (count = next_word(); count; --count, ++place)
        *place = next_byte();
}

// A failure shows the first wrong byte's offset in the values' high halves.
static void expect(register const uint8_t *place)
{
    uint16_t offset, count = next_word();
    uint8_t expected, failed = 0;
    for (offset = 0; offset < count; ++offset, ++place) {
        expected = next_byte();
        if (*place != expected && !failed) {
            check_equal(offset << 8 | *place, offset << 8 | expected, file, line);
            failed = 1;
        }
    }
}

static void expect_within(const uint16_t *place)
{
    uint16_t least = next_word();
    check_within(*place, least, next_word(), file, line);
}

static void make_call(uint8_t entry)
{
    checked_call(entry, next_word(), file, line);
}

static void copy_word(uint16_t *place)
{
    *place = *(uint16_t *)next_place();
}

static void fetch_vram(uint16_t *place)
{
    ex_setred(next_word());
    *place = vram_get();
}

static void fetch_color(uint8_t *place)
{
    uint16_t entry = next_word();
    IO(VCE_ADDRESS_LOW) = (uint8_t)entry;
    IO(VCE_ADDRESS_HIGH) = entry >> 8;
    place[0] = IO(VCE_COLOR_LOW);
    place[1] = IO(VCE_COLOR_HIGH) & 1;
}

void run_checks(void)
{
    CHECK_THAT((uint16_t)steps + sizeof steps < ARENA - 0x200); // the rest of BSS follows
    for (;;) {
        switch (next_byte()) {
        case STEP_LINE:
            file = next_place();
            line = next_word();
            break;
        case STEP_POKE:
            poke(next_place());
            break;
        case STEP_EXPECT:
            expect(next_place());
            break;
        case STEP_WITHIN:
            expect_within(next_place());
            break;
        case STEP_CALL:
            make_call(next_word());
            break;
        case STEP_WAIT:
            wait_frames(next_word());
            break;
        case STEP_COPY:
            copy_word(next_place());
            break;
        case STEP_VRAM:
            fetch_vram(next_place());
            break;
        case STEP_COLOR:
            fetch_color(next_place());
            break;
        default:
            return;
        }
    }
}
