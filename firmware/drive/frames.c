#include "firmware/drive/frames.h"

#include "firmware/drive/port.h"
#include "firmware/drive/subcode.h"
#include "gen/drive_regs.h"

void frames_init(struct frames *frames)
{
    *frames = (struct frames){.spinning = false};
    frames_silence();
    port_write(DRIVE_FRAME, 0);
}

static uint32_t describe_frame(struct frames *frames, const struct mechanism *mechanism,
                               const struct sector *sector, bool audible)
{
    frames->subcode_buffer ^= 1;
    uint32_t subcode = PORT_SUBCODE + frames->subcode_buffer * DISC_SUBCODE_BYTES;
    struct subcode_q q = subcode_q_at(mechanism->disc, mechanism->position);
    subcode_symbols(&q, sector && sector->has_subcode ? sector->subcode : NULL,
                    (uint32_t *)(port_memory() + subcode));

    uint32_t frame = subcode << DRIVE_SUBCODE_SHIFT | DRIVE_FRAME_SUBCODE;
    if (q.control_and_mode >> 4 & DISC_CONTROL_EMPHASIS)
        frame |= DRIVE_FRAME_EMPHASIS;
    if (sector && sector->readable && audible)
        frame |= sector->address | DRIVE_FRAME_SOUND;
    return frame;
}

void frames_queue(struct frames *frames, const struct mechanism *mechanism,
                  const struct sector *sector, bool audible)
{
    bool spinning = mechanism->motor == MOTOR_ON;
    if (!sector && spinning == frames->spinning && mechanism->position == frames->position)
        return;
    frames->spinning = spinning;
    frames->position = mechanism->position;
    port_write(DRIVE_FRAME, spinning ? describe_frame(frames, mechanism, sector, audible) : 0);
}

void frames_silence(void)
{
    port_write(DRIVE_SILENCE, 0);
}
