#include "firmware/drive/reader.h"

#include "firmware/drive/port.h"

enum {
    // On top of the seek, to find the header. With it the next sector takes the measured 241 ms.
    SYNC_FRAMES = 1,
    ANNOUNCE_FRAMES = 14, // measured: I/O leads the first sector by 50 to 190 ms
};

void reader_init(struct reader *reader, struct mechanism *mechanism, struct read_ahead *ring,
                 struct bus *bus)
{
    *reader = (struct reader){.mechanism = mechanism, .ring = ring, .bus = bus};
}

static bool is_data(const struct disc_track *track)
{
    return track && track->control & DISC_CONTROL_DATA;
}

enum sense reader_check(const struct disc_toc *toc, int32_t lba)
{
    if (lba >= toc->leadout)
        return SENSE_PAST_THE_END;
    return is_data(disc_track_at(toc, lba)) ? SENSE_NONE : SENSE_NOT_DATA;
}

// The first sector from there on that is not data.
static int32_t end_of_data(const struct disc_toc *toc, int32_t lba)
{
    for (const struct disc_track *track; is_data(track = disc_track_at(toc, lba));)
        lba = track->end_lba;
    return lba;
}

void reader_start(struct reader *reader, int32_t lba, int count)
{
    const struct disc_toc *toc = disc_toc(reader->mechanism->disc);
    int32_t limit = end_of_data(toc, lba);
    int seek_frames = mechanism_begin_seek(reader->mechanism, lba);

    reader->next = lba;
    reader->end = lba + count;
    reader->outcome = SENSE_NONE;
    if (reader->end > limit) {
        reader->end = limit;
        reader->outcome = limit == toc->leadout ? SENSE_PAST_THE_END : SENSE_NO_HEADER;
    }
    reader->wait_frames = seek_frames ? seek_frames + SYNC_FRAMES : 0;
    reader->in_buffer = NULL;
    read_ahead_follow(reader->ring, (struct route){.next = lba, .end = reader->end});
}

void reader_stop(struct reader *reader, enum sense outcome)
{
    reader->end = reader->next;
    reader->in_buffer = NULL;
    reader->outcome = outcome;
    read_ahead_stop(reader->ring);
}

static void offer(struct reader *reader)
{
    const struct sector *sector = reader->in_buffer;
    if (!sector || bus_is_offering_sector(reader->bus))
        return;
    reader->in_buffer = NULL;
    bus_send_sector(reader->bus, sector->address, reader->next == reader->end);
}

static const struct sector *read_next(struct reader *reader)
{
    enum read_ahead_supply supply = read_ahead_poll(reader->ring);
    if (supply == READ_AHEAD_TIMED_OUT)
        reader_stop(reader, SENSE_SEEK_FAILED);
    if (supply != READ_AHEAD_READY)
        return NULL;

    const struct sector *sector = read_ahead_take(reader->ring);
    reader->mechanism->position = reader->next++;
    if (sector->readable)
        reader->in_buffer = sector;
    else
        reader_stop(reader, SENSE_UNREADABLE);
    offer(reader);
    return sector;
}

const struct sector *reader_frame(struct reader *reader)
{
    if (reader->next == reader->end)
        return NULL;
    if (reader->wait_frames == ANNOUNCE_FRAMES && !bus_is_offering_sector(reader->bus))
        bus_announce_sectors();
    // With both buffers full the sector goes by, and the head must wait for it to come round.
    if (reader->wait_frames == 0 && reader->in_buffer)
        reader->wait_frames = mechanism_turn_frames(reader->mechanism);
    if (reader->wait_frames > 0) {
        reader->wait_frames--;
        return NULL;
    }
    return reader->in_buffer ? NULL : read_next(reader);
}

void reader_sector_taken(struct reader *reader)
{
    offer(reader);
}

bool reader_is_finished(const struct reader *reader)
{
    return reader->next == reader->end && !reader->in_buffer &&
           !bus_is_offering_sector(reader->bus);
}
