#include "firmware/drive/subcode.h"

#include <stddef.h>
#include <stdlib.h>

#include "firmware/drive/address.h"

enum { Q_MODE_POSITION = 1, CHANNEL_P = 0x80, CHANNEL_Q = 0x40, CHANNELS_R_TO_W = 0x3F };
enum { EACH_SYMBOL = 0x01010101 };

_Static_assert(sizeof(struct subcode_q) * 8 == DISC_SUBCODE_BYTES, "one bit of Q a symbol");

// x^16 + x^12 + x^5 + 1, a byte at a time.
static uint16_t crc16(const uint8_t *bytes, size_t count)
{
    unsigned crc = 0;
    while (count--) {
        unsigned top = (crc >> 8 ^ *bytes++) & 0xFF;
        top ^= top >> 4;
        crc = crc << 8 ^ top << 12 ^ top << 5 ^ top;
    }
    return (uint16_t)crc;
}

struct subcode_q subcode_q_at(const struct disc *disc, int32_t lba)
{
    const struct disc_toc *toc = disc_toc(disc);
    const struct disc_track *track = &toc->tracks[0];
    int32_t origin = track->lba;
    struct subcode_q q = {.track = address_bcd(track->number)};

    if (lba >= toc->leadout) {
        track = &toc->tracks[toc->track_count - 1];
        origin = toc->leadout;
        q.track = ADDRESS_LEADOUT_TRACK;
        q.index = 1;
    } else if (lba >= origin) {
        track = disc_track_at(toc, lba);
        origin = track->lba;
        q.track = address_bcd(track->number);
        q.index = address_bcd((unsigned)disc_index_at(disc, lba));
    }
    q.control_and_mode = (uint8_t)(track->control << 4 | Q_MODE_POSITION);
    address_put_msf(q.relative, abs(lba - origin)); // counts down through a pregap
    address_put_msf(q.absolute, lba + DISC_LBA_TO_MSF);

    unsigned crc = ~crc16((const uint8_t *)&q, offsetof(struct subcode_q, crc));
    q.crc[0] = (uint8_t)(crc >> 8);
    q.crc[1] = (uint8_t)crc;
    return q;
}

// Bit 0 of each byte of a little-endian word, from the top bit of the four down.
static uint32_t spread(uint32_t four_bits)
{
    return four_bits * 0x08040201 >> 3 & EACH_SYMBOL;
}

// Four symbols at a time, since each store to the port's memory is slow.
void subcode_symbols(const struct subcode_q *q, const uint32_t *stored, uint32_t *symbols)
{
    const uint8_t *q_bytes = (const uint8_t *)q;
    uint32_t p = q->index == 0 ? CHANNEL_P * (uint32_t)EACH_SYMBOL : 0;
    for (int word = 0; word < SUBCODE_WORDS; word++) {
        uint32_t q_bits = q_bytes[word / 2] >> (word % 2 ? 0 : 4) & 0xF;
        uint32_t rest = stored ? stored[word] & CHANNELS_R_TO_W * EACH_SYMBOL : 0;
        symbols[word] = p | spread(q_bits) * CHANNEL_Q | rest;
    }
}
