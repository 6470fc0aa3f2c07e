#include "tests/cdunit/adpcm_steps.h"

#include <string.h>

static void set_control(uint8_t bits)
{
    put(ADPCM_CONTROL, get(ADPCM_CONTROL) | bits);
}

static void clear_control(uint8_t bits)
{
    put(ADPCM_CONTROL, get(ADPCM_CONTROL) & ~bits);
}

void set_latch(uint16_t value)
{
    put(ADPCM_LATCH_LOW, value);
    put(ADPCM_LATCH_HIGH, value >> 8);
}

void set_read_pointer(uint16_t address)
{
    set_latch(address);
    set_control(ADPCM_LOAD_READ);
    read_adpcm();
    clear_control(ADPCM_LOAD_READ);
}

void set_write_pointer(uint16_t address)
{
    set_latch(address);
    set_control(ADPCM_LOAD_WRITE | ADPCM_CLOCK_WRITE);
    clear_control(ADPCM_CLOCK_WRITE);
    clear_control(ADPCM_LOAD_WRITE);
}

void set_length(uint16_t length)
{
    set_latch(length);
    set_control(ADPCM_LOAD_LENGTH);
    clear_control(ADPCM_LOAD_LENGTH);
}

void reset_adpcm(void)
{
    put(ADPCM_CONTROL, ADPCM_RESET);
    put(ADPCM_CONTROL, 0);
}

uint8_t read_adpcm(void)
{
    uint8_t data = get(ADPCM_DATA);
    run_cycles(READ_CYCLES - 1);
    return data;
}

void write_adpcm(uint8_t data)
{
    put(ADPCM_DATA, data);
    run_cycles(WRITE_CYCLES - 1);
}

uint8_t adpcm_flags(void)
{
    uint8_t flags = get(CD_FLAGS) & (END | HALF);
    assert_int_equal(get(ADPCM_STATUS) & ADPCM_STATUS_END, (flags & END) != 0);
    return flags;
}

const uint8_t *fill_adpcm_ram(void)
{
    const uint8_t *bytes = random_bytes(ADPCM_SIZE);
    memcpy(unit->adpcm_ram, bytes, ADPCM_SIZE);
    return bytes;
}

void start_playing(uint16_t address, uint16_t length, uint8_t rate)
{
    put(ADPCM_CONTROL, 0);
    put(ADPCM_RATE, rate);
    run_us(nibble_us(0)); // the divider takes a new rate only when it runs out
    set_read_pointer(address);
    set_length(length);
    put(ADPCM_CONTROL, ADPCM_PLAY | ADPCM_STOP_AT_END);
}

double nibble_us(uint8_t rate)
{
    return 1e6 * (16 - rate) / 32087.5;
}
