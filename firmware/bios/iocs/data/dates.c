// Dates and times in binary, in BCD and as text. In BCD a year counts from 1980, as the X68000's
// clock does. Each result is put together in d0.
#include "firmware/bios/iocs/state.h"

enum { FIRST_YEAR = 1980, YEARS = 100, YEAR_BITS = 0x0FFF, FEBRUARY = 2, MONTHS = 12 };
enum { FIRST_DAY = 2, WEEK = 7, HOURS_24 = 1, FORMATS = 4, DASHES = 1, SHORT_YEAR = 2 };
enum { TO_BCD, FROM_BCD };

static uint8_t convert(uint8_t value, uint8_t direction)
{
    return direction == TO_BCD ? value + value / 10 * 6 : value - (value >> 4) * 6;
}

static int32_t convert_bytes(uint8_t direction, uint8_t top)
{
    regs->d0.b = convert(regs->d1.b, direction);
    regs->d0.hb = convert(regs->d1.hb, direction);
    regs->d0.hw_b = convert(regs->d1.hw_b, direction);
    regs->d0.hw_hb = top;
    return regs->d0.l;
}

static uint8_t days_in(uint8_t month, uint8_t year)
{
    static const uint8_t days[MONTHS] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month - 1] + (month == FEBRUARY && !(year & 3));
}

// Since the first; YEARS if the date in d1 is not one.
static uint8_t year_of_date(void)
{
    uint16_t year = (regs->d1.hw & YEAR_BITS) - FIRST_YEAR;
    if (year >= YEARS || (uint8_t)(regs->d1.hb - 1) >= MONTHS ||
        (uint8_t)(regs->d1.b - 1) >= days_in(regs->d1.hb, (uint8_t)year))
        return YEARS;
    return (uint8_t)year;
}

static uint8_t is_time(register const iocs_long *time)
{
    return time->hw_b < 24 && time->hb < 60 && time->b < 60;
}

// A year of 365 days moves the week on by one.
int32_t iocs_datebcd(void)
{
    uint8_t month, year = year_of_date();
    uint16_t day = FIRST_DAY + year + (year + 3U) / 4 + regs->d1.b - 1;
    if (year == YEARS)
        return REFUSED;
    for (month = 1; month < regs->d1.hb; ++month)
        day += days_in(month, year);
    convert_bytes(TO_BCD, (year & 3) << 4 | day % WEEK);
    regs->d0.hw_b = convert(year, TO_BCD);
    return regs->d0.l;
}

int32_t iocs_timebcd(void)
{
    return is_time(&regs->d1) ? convert_bytes(TO_BCD, HOURS_24) : REFUSED;
}

int32_t iocs_timebin(void)
{
    return convert_bytes(FROM_BCD, 0);
}

int32_t iocs_datebin(void)
{
    iocs_timebin();
    return pair((uint16_t)regs->d1.hw_hb << 12 | (regs->d0.hw + FIRST_YEAR), regs->d0.w);
}

// Returns -1 if there is no number, or it has over four digits.
static int16_t read_number(void)
{
    register uint8_t *text = regs->a1;
    int16_t number = -1;
    while (*text == ' ' || *text == '\t')
        ++text;
    for (; *text >= '0' && *text <= '9'; ++text) {
        if (number >= 1000)
            return -1;
        number = (number < 0 ? 0 : number * 10) + (*text - '0');
    }
    regs->a1 = text;
    return number;
}

// Any one character parts the numbers.
static int16_t read_next_number(void)
{
    if (!*regs->a1)
        return -1;
    ++regs->a1;
    return read_number();
}

static uint8_t read_three_numbers(void)
{
    uint16_t first = read_number(), second = read_next_number(), third = read_next_number();
    pair(first, second << 8 | third);
    return first <= YEAR_BITS && (second | third) <= 0xFF;
}

int32_t iocs_datecnv(void)
{
    uint16_t year;
    if (!read_three_numbers())
        return REFUSED;
    year = regs->d0.hw;
    if (year < YEARS)
        year += year < FIRST_YEAR % YEARS ? 2000 : 1900;
    return pair(year, regs->d0.w);
}

int32_t iocs_timecnv(void)
{
    return read_three_numbers() && !regs->d0.hw_hb && is_time(&regs->d0) ? regs->d0.l : REFUSED;
}

// The text's end stays at a1.
static void put_character(uint8_t character)
{
    register uint8_t *end = regs->a1;
    end[0] = character;
    end[1] = 0;
    regs->a1 = end + 1;
}

static void put_digits(uint8_t value)
{
    put_character('0' + value / 10);
    put_character('0' + value % 10);
}

static int32_t put_three_numbers(uint8_t first, uint8_t separator)
{
    put_digits(first);
    put_character(separator);
    put_digits(regs->d1.hb);
    put_character(separator);
    put_digits(regs->d1.b);
    return DONE;
}

int32_t iocs_dateasc(void)
{
    uint16_t year = regs->d1.hw & YEAR_BITS;
    uint8_t format = regs->d1.hw_hb >> 4;
    if (format >= FORMATS || year_of_date() == YEARS)
        return REFUSED;
    if (!(format & SHORT_YEAR))
        put_digits(year / YEARS);
    return put_three_numbers(year % YEARS, format & DASHES ? '-' : '/');
}

int32_t iocs_timeasc(void)
{
    return is_time(&regs->d1) ? put_three_numbers(regs->d1.hw_b, ':') : REFUSED;
}

int32_t iocs_dayasc(void)
{
    // 日月火水木金土
    static const uint16_t days[WEEK] = {0x93FA, 0x8C8E, 0x89CE, 0x9085, 0x96D8, 0x8BE0, 0x9379};
    uint16_t code = days[regs->d1.b % WEEK];
    put_character(code >> 8);
    put_character((uint8_t)code);
    return DONE;
}
