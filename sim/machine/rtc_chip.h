// A real-time clock at its I2C pins: either of the two that ULX3S boards have. It keeps the
// simulation's time, from the start of 2026, so that runs are repeatable.
#ifndef RONDO_RTC_CHIP_H
#define RONDO_RTC_CHIP_H

#include <stdbool.h>
#include <stdint.h>

enum rtc_chip_kind { RTC_CHIP_MCP7940N, RTC_CHIP_PCF8523, RTC_CHIP_ABSENT };

struct rtc_chip {
    enum rtc_chip_kind kind;
    uint8_t registers[0x60];
    uint64_t counted_to; // in master clocks

    bool scl, sda, pulls_sda;
    enum { RTC_IDLE, RTC_ADDRESS, RTC_POINTER, RTC_WRITE, RTC_READ } phase;
    int bits; // of the byte; the ninth is its acknowledgement
    uint8_t shifter, pointer;
    bool acknowledged;
};

void rtc_chip_init(struct rtc_chip *chip, enum rtc_chip_kind kind);

// Call when the master's lines change. Returns the level of SDA.
bool rtc_chip_step(struct rtc_chip *chip, bool scl, bool sda, uint64_t now);

#endif
