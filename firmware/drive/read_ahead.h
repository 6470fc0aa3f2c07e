// A ring of sectors that the main loop fills ahead of the head, so that the card's stalls do not
// show. read_ahead_fetch is for the main loop; the rest runs at interrupt level or under the lock.
#ifndef RONDO_READ_AHEAD_H
#define RONDO_READ_AHEAD_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/disc/disc.h"
#include "firmware/drive/port.h"
#include "firmware/drive/subcode.h"

struct sector {
    int32_t lba;
    uint16_t address; // in the port's memory
    bool readable;    // read without error, from the kind of track that was asked for
    bool has_subcode;
    uint32_t subcode[SUBCODE_WORDS];
};

// The sectors from `next` up to but not including `end`, then from `repeat` round again.
struct route {
    int32_t next, end, repeat;
    bool repeats;
    bool audio;
};

struct read_ahead {
    struct sector sectors[PORT_SECTOR_SLOTS];
    int first, count;
    struct route route; // of the sectors not yet in the ring
    uint32_t route_serial;
    bool flowing;
    bool failing;
    int starved_frames;
};

enum read_ahead_supply { READ_AHEAD_READY, READ_AHEAD_WAITING, READ_AHEAD_TIMED_OUT };

// Keeps whatever the ring already holds of the route's beginning.
void read_ahead_follow(struct read_ahead *ring, struct route route);
void read_ahead_stop(struct read_ahead *ring);

// Call once a frame while a sector is due. A ring that has run dry fills up before it flows again.
enum read_ahead_supply read_ahead_poll(struct read_ahead *ring);

// Only after READ_AHEAD_READY. The sector stays intact until two more have been taken.
const struct sector *read_ahead_take(struct read_ahead *ring);

bool read_ahead_wants_fetch(const struct read_ahead *ring);
void read_ahead_fetch(struct read_ahead *ring, struct disc *disc);

#endif
