#include "sim/machine/rtc_chip.h"

#include <time.h>

#include "sim/machine/frame.h"

enum { SECOND, MINUTE, HOUR, DAY, MONTH, YEAR, FIELDS };

// The top bit of the seconds starts the MCP7940N; on the PCF8523 it only tells of a past stop.
enum { SECONDS_FLAG = 0x80 };

static const uint8_t masks[FIELDS] = {0x7F, 0x7F, 0x3F, 0x3F, 0x1F, 0xFF};
static const struct {
    uint8_t address, register_count, places[FIELDS];
} kinds[] = {
    [RTC_CHIP_MCP7940N] = {0x6F, 0x60, {0, 1, 2, 4, 5, 6}},
    [RTC_CHIP_PCF8523] = {0x68, 0x14, {3, 4, 5, 6, 8, 9}},
};

static void put_time(struct rtc_chip *chip, const struct tm *time)
{
    const int values[FIELDS] = {time->tm_sec,  time->tm_min,     time->tm_hour,
                                time->tm_mday, time->tm_mon + 1, time->tm_year % 100};
    for (int i = 0; i < FIELDS; i++) {
        uint8_t *place = &chip->registers[kinds[chip->kind].places[i]];
        *place = (*place & ~masks[i]) | values[i] / 10 << 4 | values[i] % 10;
    }
}

void rtc_chip_init(struct rtc_chip *chip, enum rtc_chip_kind kind)
{
    *chip = (struct rtc_chip){.kind = kind, .scl = true, .sda = true};
    if (kind == RTC_CHIP_ABSENT)
        return;
    chip->registers[0] = kind == RTC_CHIP_MCP7940N ? SECONDS_FLAG : 0;
    put_time(chip, &(struct tm){.tm_year = 126, .tm_mday = 1});
}

static void catch_up(struct rtc_chip *chip, uint64_t now)
{
    int seconds = (now - chip->counted_to) / MASTER_CLOCK_HZ, values[FIELDS];
    chip->counted_to += (uint64_t)seconds * MASTER_CLOCK_HZ;
    if (!seconds || (chip->kind == RTC_CHIP_MCP7940N && !(chip->registers[0] & SECONDS_FLAG)))
        return;
    for (int i = 0; i < FIELDS; i++) {
        uint8_t bcd = chip->registers[kinds[chip->kind].places[i]] & masks[i];
        values[i] = (bcd >> 4) * 10 + (bcd & 0xF);
    }
    struct tm time = {.tm_sec = values[SECOND] + seconds,
                      .tm_min = values[MINUTE],
                      .tm_hour = values[HOUR],
                      .tm_mday = values[DAY],
                      .tm_mon = values[MONTH] - 1,
                      .tm_year = values[YEAR] + 100};
    timegm(&time);
    put_time(chip, &time);
}

static uint8_t *next_register(struct rtc_chip *chip)
{
    chip->pointer %= kinds[chip->kind].register_count;
    return &chip->registers[chip->pointer++];
}

static void take_byte(struct rtc_chip *chip)
{
    if (chip->phase == RTC_ADDRESS) {
        bool is_mine = chip->shifter >> 1 == kinds[chip->kind].address;
        chip->phase = !is_mine ? RTC_IDLE : chip->shifter & 1 ? RTC_READ : RTC_POINTER;
    } else if (chip->phase == RTC_POINTER) {
        chip->pointer = chip->shifter;
        chip->phase = RTC_WRITE;
    } else {
        *next_register(chip) = chip->shifter;
    }
    chip->pulls_sda = chip->phase != RTC_IDLE;
}

static void clock_falls(struct rtc_chip *chip)
{
    chip->pulls_sda = false;
    if (chip->bits == 9) {
        chip->bits = 0;
        if (!chip->acknowledged)
            chip->phase = RTC_IDLE;
        else if (chip->phase == RTC_READ)
            chip->shifter = *next_register(chip);
    }
    if (chip->phase == RTC_READ)
        chip->pulls_sda = chip->bits < 8 && !(chip->shifter & 0x80);
    else if (chip->bits == 8)
        take_byte(chip);
}

bool rtc_chip_step(struct rtc_chip *chip, bool scl, bool sda, uint64_t now)
{
    bool line = sda && !chip->pulls_sda;
    if (chip->kind != RTC_CHIP_ABSENT && scl && chip->scl && sda != chip->sda) {
        chip->phase = sda ? RTC_IDLE : RTC_ADDRESS;
        chip->bits = 0;
        catch_up(chip, now);
    } else if (chip->phase != RTC_IDLE && scl && !chip->scl) {
        if (chip->bits++ < 8)
            chip->shifter = chip->shifter << 1 | line;
        else
            chip->acknowledged = !line;
    } else if (chip->phase != RTC_IDLE && !scl && chip->scl) {
        clock_falls(chip);
    }
    chip->scl = scl;
    chip->sda = sda;
    return sda && !chip->pulls_sda;
}
