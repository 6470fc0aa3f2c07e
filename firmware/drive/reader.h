// Carries out a READ: the seek, then one sector a frame.
#ifndef RONDO_READER_H
#define RONDO_READER_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/drive/bus.h"
#include "firmware/drive/mechanism.h"
#include "firmware/drive/read_ahead.h"
#include "firmware/drive/sense.h"

struct reader {
    struct mechanism *mechanism;
    struct read_ahead *ring;
    struct bus *bus;

    int32_t next, end;              // the sectors still to pass the head
    int wait_frames;                // until the head reaches the next
    const struct sector *in_buffer; // read while the host was busy with the one before
    enum sense outcome;             // once they have all been taken
};

void reader_init(struct reader *reader, struct mechanism *mechanism, struct read_ahead *ring,
                 struct bus *bus);

// Whether a READ can begin at that sector.
enum sense reader_check(const struct disc_toc *toc, int32_t lba);
void reader_start(struct reader *reader, int32_t lba, int count);

// Gives up the sectors not yet on offer.
void reader_stop(struct reader *reader, enum sense outcome);

// Returns the sector that has just passed the head, if one has.
const struct sector *reader_frame(struct reader *reader);
void reader_sector_taken(struct reader *reader);
bool reader_is_finished(const struct reader *reader);

#endif
