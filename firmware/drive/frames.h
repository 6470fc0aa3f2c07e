// Hands the hardware each frame's sound and subcode.
#ifndef RONDO_FRAMES_H
#define RONDO_FRAMES_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/drive/mechanism.h"
#include "firmware/drive/read_ahead.h"

// What the hardware will repeat if it is given nothing.
struct frames {
    bool spinning;
    int32_t position;
    unsigned subcode_buffer;
};

void frames_init(struct frames *frames);

// `sector` is the one that passes the head in the coming frame, or NULL.
void frames_queue(struct frames *frames, const struct mechanism *mechanism,
                  const struct sector *sector, bool audible);

// Cuts the sound in the middle of its frame.
void frames_silence(void);

#endif
