// Dates and times. The calendar is the C library's.
#include "tests/iocs/scenes.h"

#include <time.h>

#define PACK(first, second, third) IOCS_PAIR(first, (second) << 8 | (third))

static int bcd(int value)
{
    return value / 10 << 4 | value % 10;
}

static void convert_moment(time_t moment)
{
    const struct tm *t = gmtime(&moment);
    int year = 1900 + t->tm_year, month = t->tm_mon + 1;
    uint32_t date = PACK(year, month, t->tm_mday), time = PACK(t->tm_hour, t->tm_min, t->tm_sec);
    uint32_t date_bcd = PACK(t->tm_wday << 8 | bcd(year - 1980), bcd(month), bcd(t->tm_mday));
    uint32_t time_bcd = PACK(0x100 | bcd(t->tm_hour), bcd(t->tm_min), bcd(t->tm_sec));
    GIVES(iocs_datebcd(date), year % 4 << 28 | date_bcd);
    GIVES(iocs_datebin(date_bcd), (uint32_t)t->tm_wday << 28 | date);
    GIVES(iocs_timebcd(time), time_bcd);
    GIVES(iocs_timebin(time_bcd), time);
}

void check_dates(struct venue venue)
{
    enum { START_OF_1980 = 315532800, LEAP_DAY_2000 = 951782400, DAY = 86400 };
    static const char *const forms[] = {"1988/12/04", "1988-12-04", "88/12/04", "88-12-04"};
    static const char *const days[] = {"日", "月", "火", "水", "木", "金", "土"};
    begin_iocs();
    convert_moment(START_OF_1980);
    convert_moment(LEAP_DAY_2000);
    convert_moment(LEAP_DAY_2000 + DAY);
    convert_moment(START_OF_1980 + 36525LL * DAY - 1);
    for (int i = 0; i < 6; i++)
        convert_moment(START_OF_1980 + (time_t)random_below(36525U * DAY));
    GIVES(iocs_datebcd(PACK(1979, 12, 31)), -1);
    GIVES(iocs_datebcd(PACK(2080, 1, 1)), -1);
    GIVES(iocs_datebcd(PACK(1999, 2, 29)), -1);
    GIVES(iocs_datebcd(PACK(1999, 13, 1)), -1);
    GIVES(iocs_datebcd(PACK(1999, 1, 0)), -1);
    GIVES(iocs_timebcd(PACK(24, 0, 0)), -1);
    GIVES(iocs_timebcd(PACK(0, 60, 0)), -1);

    uint16_t buffer = reserve(11), date = text("1987/10/30");
    GIVES(iocs_datecnv(date), PACK(1987, 10, 30));
    EXPECT_WORD(A1, date + 10);
    GIVES(iocs_datecnv(text("80- 2-0031")), PACK(1980, 2, 31));
    GIVES(iocs_datecnv(text("79.1.2")), PACK(2079, 1, 2));
    GIVES(iocs_datecnv(text("1987/10")), -1);
    GIVES(iocs_datecnv(text("today")), -1);
    GIVES(iocs_timecnv(text(" 7:05:59")), PACK(7, 5, 59));
    GIVES(iocs_timecnv(text("7:60:00")), -1);

    for (int form = 0; form < 4; form++) {
        WORKS(iocs_dateasc(form << 28 | PACK(1988, 12, 4), buffer));
        EXPECT_TEXT(buffer, forms[form]);
        EXPECT_WORD(A1, buffer + (form < 2 ? 10 : 8));
    }
    GIVES(iocs_dateasc(4 << 28 | PACK(1988, 12, 4), buffer), -1);
    GIVES(iocs_dateasc(PACK(1988, 11, 31), buffer), -1);
    WORKS(iocs_timeasc(PACK(23, 4, 50), buffer));
    EXPECT_TEXT(buffer, "23:04:50");
    GIVES(iocs_timeasc(PACK(23, 4, 60), buffer), -1);
    for (int day = 0; day < 7; day++) {
        WORKS(iocs_dayasc(day, buffer));
        EXPECT_TEXT(buffer, days[day]);
    }
    EXPECT_WORD(A1, buffer + 2);
    run_iocs(venue, 150);
}
