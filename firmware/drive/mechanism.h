// The moving parts: lid, spindle motor and head. Times are in frames of 1/75 s.
#ifndef RONDO_MECHANISM_H
#define RONDO_MECHANISM_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/disc/disc.h"
#include "firmware/drive/sense.h"

enum motor {
    MOTOR_OFF,
    MOTOR_STARTING, // and reading the table of contents
    MOTOR_ON,
    MOTOR_RESTING, // stopped for want of commands, but still ready
};

struct mechanism {
    bool fast;
    bool lid_open;
    struct disc *disc;
    enum motor motor;
    int32_t motor_frames; // until it has started, or until it rests
    int32_t position;     // the last sector that passed the head
};

void mechanism_set_lid(struct mechanism *mechanism, bool open, struct disc *disc);

// Stops the motor and brings the head home.
void mechanism_stop(struct mechanism *mechanism);

// For each command that needs the disc; the first one starts the motor.
enum sense mechanism_check_ready(struct mechanism *mechanism);

// The frames that a move to the sector takes. The caller counts them and then sets the position.
int mechanism_begin_seek(struct mechanism *mechanism, int32_t lba);

// The frames until the sector that has just passed comes round again.
int mechanism_turn_frames(const struct mechanism *mechanism);

void mechanism_frame(struct mechanism *mechanism, bool in_use);

#endif
