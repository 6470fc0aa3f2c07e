#include "firmware/helper/drivers/i2c.h"

#include "firmware/helper/hardware.h"
#include "firmware/helper/timer.h"

enum { HALF_BIT_TIME = TIMER_HZ / 200000, IDLE = I2C_SCL | I2C_SDA, BITS_OF_A_BYTE = 9 };

// Returns the lines as they are at the end.
static uint32_t hold(uint32_t lines)
{
    *panel_reg(PANEL_I2C) = lines;
    for (uint32_t end = timer_now() + HALF_BIT_TIME; !timer_has_come(end);) {
    }
    return *panel_reg(PANEL_I2C);
}

static bool exchange_bit(bool bit)
{
    uint32_t data = bit ? I2C_SDA : 0;
    hold(data);
    bool received = hold(data | I2C_SCL) & I2C_SDA;
    *panel_reg(PANEL_I2C) = data;
    return received;
}

static uint8_t exchange_byte(uint8_t byte)
{
    for (int bit = 0; bit < 8; bit++)
        byte = byte << 1 | exchange_bit(byte >> 7);
    return byte;
}

static bool send(uint8_t byte)
{
    exchange_byte(byte);
    return !exchange_bit(true);
}

// A chip that a restart left in the middle of a byte lets the data line go within nine clocks.
static bool start(uint8_t chip, bool reading)
{
    for (int clocks = 0; hold(IDLE) != IDLE; clocks++) {
        if (clocks == BITS_OF_A_BYTE)
            return false;
        hold(I2C_SDA);
    }
    hold(I2C_SCL);
    *panel_reg(PANEL_I2C) = 0;
    return send(chip << 1 | reading);
}

static bool stop(bool result)
{
    hold(0);
    hold(I2C_SCL);
    *panel_reg(PANEL_I2C) = IDLE;
    return result;
}

bool i2c_answers(uint8_t chip)
{
    return stop(start(chip, false));
}

bool i2c_write(uint8_t chip, uint8_t first_register, const uint8_t *bytes, size_t count)
{
    bool answered = start(chip, false) && send(first_register);
    while (answered && count--)
        answered = send(*bytes++);
    return stop(answered);
}

bool i2c_read(uint8_t chip, uint8_t first_register, uint8_t *bytes, size_t count)
{
    bool answered = i2c_write(chip, first_register, NULL, 0) && start(chip, true);
    while (answered && count--) {
        *bytes++ = exchange_byte(UINT8_MAX);
        exchange_bit(!count);
    }
    return stop(answered);
}
