// The far end of the helper's serial port.
#ifndef RONDO_SERIAL_H
#define RONDO_SERIAL_H

#include <stdbool.h>
#include <stdint.h>

struct serial_receiver {
    int bits_left;
    int clocks_to_sample;
    unsigned shifter;
};

// Called on each master clock while the line may be in use. Returns a byte, or -1.
static inline int serial_receive(struct serial_receiver *receiver, bool line, int clocks_a_bit)
{
    if (!receiver->bits_left) {
        if (!line)
            *receiver = (struct serial_receiver){9, clocks_a_bit * 3 / 2, 0};
        return -1;
    }
    if (--receiver->clocks_to_sample)
        return -1;
    receiver->clocks_to_sample = clocks_a_bit;
    receiver->shifter = receiver->shifter >> 1 | line << 8;
    return --receiver->bits_left ? -1 : (uint8_t)receiver->shifter;
}

#endif
