#include <string.h>

#include "sim/board/television.h"

enum {
    PACKET_NULL = 0x00,
    PACKET_CLOCK = 0x01,
    PACKET_SAMPLES = 0x02,
    PACKET_VIDEO_INFO = 0x82,
    PACKET_AUDIO_INFO = 0x84,
    BCH_GENERATOR = 0x1C1, // x^8 + x^7 + x^6 + 1
    SUBPACKET_BYTES = 7,
};

void tv_complain(struct tv_frame *frame, bool condition, const char *fault)
{
    if (condition && !frame->fault)
        frame->fault = fault;
}

// The first bit sent is the highest term, and a code word leaves no remainder.
static bool is_code_word(uint64_t block, int bits)
{
    unsigned remainder = 0;
    for (int i = 0; i < bits; i++) {
        remainder = remainder << 1 | (block >> i & 1);
        if (remainder >> 8)
            remainder ^= BCH_GENERATOR;
    }
    return !remainder;
}

static uint32_t big_endian_20(uint64_t bytes)
{
    return (bytes & 0xF) << 16 | (bytes & 0xFF00) | (bytes >> 16 & 0xFF);
}

static void take_clock(struct tv_frame *frame, const struct hdmi_packet *packet)
{
    for (int i = 1; i < 4; i++)
        tv_complain(frame, packet->subpackets[i] != packet->subpackets[0], "unlike audio clocks");
    frame->cts = big_endian_20(packet->subpackets[0] >> 8);
    frame->n = big_endian_20(packet->subpackets[0] >> 32);
    frame->clock_packets++;
}

static void take_status_bit(struct tv_frame *frame, struct tv_sound *sound, bool starts, bool bit)
{
    if (sound->in_block)
        tv_complain(frame, starts != (sound->status_bits == TV_STATUS_BITS), "status block length");
    if (sound->status_bits == TV_STATUS_BITS)
        memcpy(frame->channel_status, sound->status, sizeof sound->status);
    if (starts || sound->status_bits == TV_STATUS_BITS)
        *sound = (struct tv_sound){.in_block = starts};
    if (sound->in_block) {
        sound->status[sound->status_bits / 8] |= bit << sound->status_bits % 8;
        sound->status_bits++;
    }
}

static void take_samples(struct tv_frame *frame, struct tv_sound *sound,
                         const struct hdmi_packet *packet)
{
    unsigned present = packet->header >> 8 & 0xFF;
    tv_complain(frame, present & (present + 1) || present > 0xF, "samples present, or layout");
    for (int i = 0; present >> i & 1 && i < 4 && frame->sample_count < TV_MAX_SAMPLES; i++) {
        uint64_t subpacket = packet->subpackets[i];
        for (int side = 0; side < 2; side++) {
            uint32_t sample = subpacket >> 24 * side & 0xFFFFFF;
            uint32_t flags = subpacket >> (48 + 4 * side) & 0xF;
            tv_complain(frame, __builtin_parity(sample ^ flags), "a sample's parity");
            tv_complain(frame, flags & 1, "a sample is marked invalid");
            frame->samples[frame->sample_count][side] = sample >> 8;
        }
        frame->sample_count++;
        take_status_bit(frame, sound, packet->header >> (20 + i) & 1, subpacket >> 50 & 1);
    }
}

static void take_info(struct tv_frame *frame, const struct hdmi_packet *packet, uint8_t *info,
                      unsigned version, unsigned length)
{
    uint8_t sum = packet->header + (packet->header >> 8) + (packet->header >> 16);
    for (int i = 0; i < 4 * SUBPACKET_BYTES; i++) {
        info[i] = packet->subpackets[i / SUBPACKET_BYTES] >> i % SUBPACKET_BYTES * 8;
        sum += info[i];
    }
    tv_complain(frame, sum, "an info frame's checksum");
    tv_complain(frame, (packet->header >> 8 & 0xFFFF) != (length << 8 | version),
                "an info frame's version or length");
}

void tv_take_packet(struct tv_frame *frame, struct tv_sound *sound,
                    const struct hdmi_packet *packet)
{
    tv_complain(frame, !is_code_word(packet->header, 32), "a header's parity");
    for (int i = 0; i < 4; i++)
        tv_complain(frame, !is_code_word(packet->subpackets[i], 64), "a subpacket's parity");

    switch (packet->header & 0xFF) {
    case PACKET_NULL:
        break;
    case PACKET_CLOCK:
        take_clock(frame, packet);
        break;
    case PACKET_SAMPLES:
        take_samples(frame, sound, packet);
        break;
    case PACKET_VIDEO_INFO:
        take_info(frame, packet, frame->video_info, 2, 13);
        frame->video_infos++;
        break;
    case PACKET_AUDIO_INFO:
        take_info(frame, packet, frame->audio_info, 1, 10);
        frame->audio_infos++;
        break;
    default:
        tv_complain(frame, true, "an unknown packet");
    }
}
