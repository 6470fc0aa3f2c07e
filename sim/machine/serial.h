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

struct serial_sender {
    uint8_t queue[4096];
    unsigned first, count;
    int clocks; // into the first byte's frame
};

// Called on each master clock while there are bytes to send. Returns the line's level.
static inline bool serial_send(struct serial_sender *sender, int clocks_a_bit)
{
    enum { FRAME_BITS = 10 };
    unsigned frame = 1U << (FRAME_BITS - 1) | sender->queue[sender->first] << 1;
    int bit = sender->clocks++ / clocks_a_bit;
    if (bit < FRAME_BITS)
        return frame >> bit & 1;
    sender->first = (sender->first + 1) % sizeof sender->queue;
    sender->count--;
    sender->clocks = 0;
    return true;
}

#endif
