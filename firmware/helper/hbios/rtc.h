// The board's clock, if it has one.
#ifndef RONDO_RTC_H
#define RONDO_RTC_H

#include "firmware/helper/hbios/hbios.h"

enum { RTC_NVRAM_BYTES = 64 };

// In BCD. The years are 2000 to 2099.
struct rtc_time {
    uint8_t year, month, day, hour, minute, second;
};

struct rtc_driver {
    struct hbios_device device;
    enum hbios_status (*get_time)(struct rtc_time *time);
    enum hbios_status (*set_time)(const struct rtc_time *time);
    // NULL for a chip without memory.
    enum hbios_status (*read)(unsigned index, uint8_t *bytes, size_t count);
    enum hbios_status (*write)(unsigned index, const uint8_t *bytes, size_t count);
};

void rtc_add(const struct rtc_driver *driver);

// NULL if there is no such unit.
const struct hbios_device *rtc_device(int unit);

// HB_INVALID_CONFIGURATION until the clock has been set.
enum hbios_status rtc_get_time(struct rtc_time *time);
enum hbios_status rtc_set_time(const struct rtc_time *time);
enum hbios_status rtc_read(unsigned index, uint8_t *bytes, size_t count);
enum hbios_status rtc_write(unsigned index, const uint8_t *bytes, size_t count);

static inline unsigned rtc_from_bcd(uint8_t bcd)
{
    return (bcd >> 4) * 10 + (bcd & 0xF);
}

#endif
