// An HDMI or DVI sink for 720 x 480p. It works from the four lanes' bits alone.
#ifndef RONDO_TELEVISION_H
#define RONDO_TELEVISION_H

#include <stdbool.h>
#include <stdint.h>

enum { TV_WIDTH = 720, TV_HEIGHT = 480, TV_MAX_SAMPLES = 2048, TV_STATUS_BITS = 192 };

// What came from the start of one vertical sync to the next.
struct tv_frame {
    const char *fault; // the first rule of the standards that was broken
    int lines;
    uint8_t pixels[TV_HEIGHT][TV_WIDTH][3];

    int islands, guarded_lines;
    int16_t samples[TV_MAX_SAMPLES][2];
    int sample_count;
    uint8_t channel_status[TV_STATUS_BITS / 8]; // the last whole block
    int clock_packets;
    uint32_t n, cts;
    int video_infos, audio_infos;
    uint8_t video_info[28], audio_info[28]; // from the checksum on
};

struct hdmi_packet {
    uint32_t header; // these end with their parity
    uint64_t subpackets[4];
};

// Where the sound's stream has got to.
struct tv_sound {
    bool in_block;
    int status_bits;
    uint8_t status[TV_STATUS_BITS / 8];
};

void tv_complain(struct tv_frame *frame, bool condition, const char *fault);
void tv_take_packet(struct tv_frame *frame, struct tv_sound *sound,
                    const struct hdmi_packet *packet);

struct television;

struct television *television_new(void);

// Two bits of each lane: blue lowest, then green, red and the clock. Returns the frame that has
// just ended, if any; it lasts until the next one does.
const struct tv_frame *television_take(struct television *tv, uint8_t bits);

#endif
