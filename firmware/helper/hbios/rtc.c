#include "firmware/helper/hbios/rtc.h"

static const struct rtc_driver *chip;

void rtc_add(const struct rtc_driver *driver)
{
    chip = driver;
}

const struct hbios_device *rtc_device(int unit)
{
    return chip && unit == 0 ? &chip->device : NULL;
}

static bool is_within(uint8_t bcd, unsigned first, unsigned last)
{
    return (bcd & 0xF) <= 9 && rtc_from_bcd(bcd) >= first && rtc_from_bcd(bcd) <= last;
}

static bool is_valid(const struct rtc_time *time)
{
    const uint8_t february = rtc_from_bcd(time->year) % 4 ? 28 : 29;
    const uint8_t days[] = {31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return is_within(time->year, 0, 99) && is_within(time->month, 1, 12) &&
           is_within(time->day, 1, days[rtc_from_bcd(time->month) - 1]) &&
           is_within(time->hour, 0, 23) && is_within(time->minute, 0, 59) &&
           is_within(time->second, 0, 59);
}

enum hbios_status rtc_get_time(struct rtc_time *time)
{
    enum hbios_status status = chip ? chip->get_time(time) : HB_NO_HARDWARE;
    return status == HB_OK && !is_valid(time) ? HB_INVALID_CONFIGURATION : status;
}

enum hbios_status rtc_set_time(const struct rtc_time *time)
{
    if (!chip)
        return HB_NO_HARDWARE;
    return is_valid(time) ? chip->set_time(time) : HB_OUT_OF_RANGE;
}

enum hbios_status rtc_read(unsigned index, uint8_t *bytes, size_t count)
{
    if (!chip || !chip->read)
        return HB_NO_HARDWARE;
    return index + count <= RTC_NVRAM_BYTES ? chip->read(index, bytes, count) : HB_OUT_OF_RANGE;
}

enum hbios_status rtc_write(unsigned index, const uint8_t *bytes, size_t count)
{
    if (!chip || !chip->write)
        return HB_NO_HARDWARE;
    return index + count <= RTC_NVRAM_BYTES ? chip->write(index, bytes, count) : HB_OUT_OF_RANGE;
}
