// The two clocks that ULX3S boards are fitted with: the MCP7940N, and the PCF8523.
#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/drivers/i2c.h"
#include "gen/helper_regs.h"

enum { TYPE_I2C_CLOCK = 0x40, TIME_REGISTERS = 7 };

enum { MCP = 0x6F, MCP_TIME = 0x00, MCP_SRAM = 0x20, MCP_STARTED = 0x80, MCP_ON_BATTERY = 0x08 };
enum { PCF = 0x68, PCF_CONTROL = 0x00, PCF_TIME = 0x03, PCF_HAS_STOPPED = 0x80 };

static enum hbios_status status_of(bool answered)
{
    return answered ? HB_OK : HB_IO_ERROR;
}

// The chips differ in whether the day of the month comes before or after that of the week.
static struct rtc_time time_from(const uint8_t *registers, uint8_t day)
{
    return (struct rtc_time){registers[6],        registers[5] & 0x1F, day & 0x3F,
                             registers[2] & 0x3F, registers[1] & 0x7F, registers[0] & 0x7F};
}

static enum hbios_status mcp_get_time(struct rtc_time *time)
{
    uint8_t registers[TIME_REGISTERS];
    if (!i2c_read(MCP, MCP_TIME, registers, sizeof registers))
        return HB_IO_ERROR;
    *time = time_from(registers, registers[4]);
    return registers[0] & MCP_STARTED ? HB_OK : HB_INVALID_CONFIGURATION;
}

// The oscillator stands while the fields are written, so that none rolls over into the next.
static enum hbios_status mcp_set_time(const struct rtc_time *time)
{
    const uint8_t registers[] = {time->second, time->minute, time->hour, MCP_ON_BATTERY | 1,
                                 time->day,    time->month,  time->year};
    const uint8_t started = time->second | MCP_STARTED;
    return status_of(i2c_write(MCP, MCP_TIME, registers, sizeof registers) &&
                     i2c_write(MCP, MCP_TIME, &started, 1));
}

static enum hbios_status mcp_read(unsigned index, uint8_t *bytes, size_t count)
{
    return status_of(i2c_read(MCP, MCP_SRAM + index, bytes, count));
}

static enum hbios_status mcp_write(unsigned index, const uint8_t *bytes, size_t count)
{
    return status_of(i2c_write(MCP, MCP_SRAM + index, bytes, count));
}

static enum hbios_status pcf_get_time(struct rtc_time *time)
{
    uint8_t registers[TIME_REGISTERS];
    if (!i2c_read(PCF, PCF_TIME, registers, sizeof registers))
        return HB_IO_ERROR;
    *time = time_from(registers, registers[3]);
    return registers[0] & PCF_HAS_STOPPED ? HB_INVALID_CONFIGURATION : HB_OK;
}

// Zeros in the three control registers choose 24 hours, and the battery when the power goes.
static enum hbios_status pcf_set_time(const struct rtc_time *time)
{
    const uint8_t registers[] = {
        [PCF_TIME] = time->second, time->minute, time->hour, time->day, 0, time->month, time->year};
    return status_of(i2c_write(PCF, PCF_CONTROL, registers, sizeof registers));
}

const struct rtc_driver *clock_chip_find(void)
{
    static const struct rtc_driver mcp = {
        .device = {"MCP7940N", TYPE_I2C_CLOCK, .base = HELPER_PANEL_BASE + PANEL_I2C},
        .get_time = mcp_get_time,
        .set_time = mcp_set_time,
        .read = mcp_read,
        .write = mcp_write,
    };
    static const struct rtc_driver pcf = {
        .device = {"PCF8523", TYPE_I2C_CLOCK, .base = HELPER_PANEL_BASE + PANEL_I2C},
        .get_time = pcf_get_time,
        .set_time = pcf_set_time,
    };
    return i2c_answers(MCP) ? &mcp : i2c_answers(PCF) ? &pcf : NULL;
}
