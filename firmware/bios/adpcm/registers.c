// The sequences that the ADPCM chip's counters need.
#include "firmware/bios/adpcm/adpcm.h"

enum { RATE_BITS = 0x0F };

#define LATCH(word) (IO(ADPCM_LATCH_LOW) = (uint8_t)(word), IO(ADPCM_LATCH_HIGH) = (word) >> 8)

// Bounded, since without a CD unit every bit reads as set.
static void wait_until_clear(uint8_t status_bit)
{
    register uint16_t polls = 1000;
    while ((IO(ADPCM_STATUS) & status_bit) && --polls) {
    }
}

// The CD interrupt uses the same latch when it repeats a sample.
void adpcm_write_at(uint16_t address)
{
    INTERRUPTS_OFF();
    LATCH(address);
    IO_SET(ADPCM_CONTROL, ADPCM_LOAD_WRITE | ADPCM_CLOCK_WRITE);
    IO_CLEAR(ADPCM_CONTROL, ADPCM_CLOCK_WRITE);
    IO_CLEAR(ADPCM_CONTROL, ADPCM_LOAD_WRITE);
    INTERRUPTS_RESTORE();
}

void adpcm_read_at(uint16_t address)
{
    LATCH(address);
    IO_SET(ADPCM_CONTROL, ADPCM_LOAD_READ);
    IO_TOUCH(ADPCM_DATA);
    wait_until_clear(ADPCM_STATUS_READ_BUSY);
    IO_CLEAR(ADPCM_CONTROL, ADPCM_LOAD_READ);
}

void adpcm_halt(void)
{
    IO_CLEAR(CD_IRQ_ENABLE, CD_FLAG_ADPCM_END | CD_FLAG_ADPCM_HALF);
    IO_CLEAR(ADPCM_CONTROL, ADPCM_PLAY | ADPCM_STOP_AT_END);
    wait_until_clear(ADPCM_STATUS_PLAYING);
}

// The length comes after the pointer, whose loading counts as a read.
void adpcm_start(void)
{
    adpcm_halt();
    adpcm_read_at(sample.address);
    LATCH(sample.bytes);
    IO_SET(ADPCM_CONTROL, ADPCM_LOAD_LENGTH);
    IO_CLEAR(ADPCM_CONTROL, ADPCM_LOAD_LENGTH);
    IO(ADPCM_RATE) = sample.rate & RATE_BITS;
    IO_SET(ADPCM_CONTROL, ADPCM_PLAY | ADPCM_STOP_AT_END);
    IO_SET(CD_IRQ_ENABLE, CD_FLAG_ADPCM_END);
}
