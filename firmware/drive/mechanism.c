#include "firmware/drive/mechanism.h"

#include "firmware/drive/port.h"
#include "firmware/drive/seek.h"

enum {
    SPIN_UP_FRAMES = 270,                         // measured: between 3.5 and 4 s
    IDLE_FRAMES = 15 * 60 * PORT_FRAMES_A_SECOND, // the BIOS manual, at CD_SEEK
    FRAME_US = 1000000 / PORT_FRAMES_A_SECOND,
};

static void keep_running(struct mechanism *mechanism)
{
    mechanism->motor = MOTOR_ON;
    mechanism->motor_frames = IDLE_FRAMES;
}

void mechanism_stop(struct mechanism *mechanism)
{
    mechanism->motor = MOTOR_OFF;
    mechanism->position = 0;
}

void mechanism_set_lid(struct mechanism *mechanism, bool open, struct disc *disc)
{
    mechanism->lid_open = open;
    mechanism->disc = disc;
    mechanism_stop(mechanism);
}

enum sense mechanism_check_ready(struct mechanism *mechanism)
{
    if (mechanism->lid_open)
        return SENSE_LID_OPEN;
    if (!mechanism->disc)
        return SENSE_NO_DISC;
    if (mechanism->motor == MOTOR_OFF && !mechanism->fast) {
        mechanism->motor = MOTOR_STARTING;
        mechanism->motor_frames = SPIN_UP_FRAMES;
    }
    if (mechanism->motor == MOTOR_STARTING)
        return SENSE_NOT_READY;
    if (mechanism->motor != MOTOR_RESTING)
        keep_running(mechanism);
    return SENSE_NONE;
}

int mechanism_begin_seek(struct mechanism *mechanism, int32_t lba)
{
    int restart = mechanism->motor == MOTOR_RESTING ? SPIN_UP_FRAMES : 0;
    keep_running(mechanism);
    if (mechanism->fast)
        return 0;
    return restart + (int)((seek_microseconds(mechanism->position, lba) + FRAME_US - 1) / FRAME_US);
}

int mechanism_turn_frames(const struct mechanism *mechanism)
{
    return mechanism->fast ? 0 : seek_sectors_a_turn(mechanism->position);
}

void mechanism_frame(struct mechanism *mechanism, bool in_use)
{
    if (mechanism->motor == MOTOR_STARTING) {
        if (--mechanism->motor_frames == 0)
            keep_running(mechanism);
    } else if (mechanism->motor == MOTOR_ON) {
        if (in_use) {
            keep_running(mechanism);
        } else if (--mechanism->motor_frames == 0) {
            mechanism->motor = MOTOR_RESTING;
            mechanism->position = 0;
        }
    }
}
