#include "firmware/drive/read_ahead.h"

enum {
    // The hardware may still be using the last two sectors taken: one playing, one queued.
    CAPACITY = PORT_SECTOR_SLOTS - 2,
    TIMEOUT_FRAMES = 10 * PORT_FRAMES_A_SECOND,
};

static int slot_at(const struct read_ahead *ring, int place)
{
    int slot = ring->first + place;
    return slot < PORT_SECTOR_SLOTS ? slot : slot - PORT_SECTOR_SLOTS;
}

static void wrap(struct route *route)
{
    if (route->repeats && route->next >= route->end)
        route->next = route->repeat;
}

static void advance(struct route *route)
{
    route->next++;
    wrap(route);
}

void read_ahead_follow(struct read_ahead *ring, struct route route)
{
    int usable = route.audio == ring->route.audio ? ring->count : 0;
    int kept = 0;
    wrap(&route);
    while (kept < usable && route.next < route.end &&
           ring->sectors[slot_at(ring, kept)].lba == route.next) {
        kept++;
        advance(&route);
    }
    ring->count = kept;
    ring->flowing = ring->flowing && kept > 0;
    ring->route = route;
    ring->route_serial++;
    ring->starved_frames = 0;
}

void read_ahead_stop(struct read_ahead *ring)
{
    read_ahead_follow(ring, (struct route){0});
}

enum read_ahead_supply read_ahead_poll(struct read_ahead *ring)
{
    ring->flowing = ring->count > 0 && (ring->flowing || !read_ahead_wants_fetch(ring));
    if (ring->flowing) {
        ring->starved_frames = 0;
        return READ_AHEAD_READY;
    }
    if (++ring->starved_frames < TIMEOUT_FRAMES)
        return READ_AHEAD_WAITING;
    return READ_AHEAD_TIMED_OUT;
}

const struct sector *read_ahead_take(struct read_ahead *ring)
{
    const struct sector *sector = &ring->sectors[ring->first];
    ring->first = slot_at(ring, 1);
    ring->count--;
    return sector;
}

bool read_ahead_wants_fetch(const struct read_ahead *ring)
{
    return ring->count < CAPACITY && ring->route.next < ring->route.end;
}

static void read_sector(struct read_ahead *ring, struct sector *sector, struct disc *disc,
                        bool audio)
{
    const struct disc_track *track = disc_track_at(disc_toc(disc), sector->lba);
    bool right_kind = track && !(track->control & DISC_CONTROL_DATA) == audio;
    sector->readable = right_kind && disc_read(disc, sector->lba, port_memory() + sector->address);
    sector->has_subcode = audio && sector->readable &&
                          disc_read_subcode(disc, sector->lba, (uint8_t *)sector->subcode);

    // The console is told only a code, so the cause goes to the log, once for a run of failures.
    bool failed = right_kind && !sector->readable;
    if (failed && !ring->failing)
        port_warn(disc_read_error(disc)->message);
    ring->failing = failed;
}

void read_ahead_fetch(struct read_ahead *ring, struct disc *disc)
{
    uint32_t key = port_lock();
    bool wanted = read_ahead_wants_fetch(ring);
    struct route route = ring->route;
    uint32_t serial = ring->route_serial;
    int slot = slot_at(ring, ring->count);
    port_unlock(key);
    if (!wanted)
        return;

    struct sector *sector = &ring->sectors[slot];
    sector->lba = route.next;
    sector->address = (uint16_t)(PORT_SECTORS + slot * DISC_AUDIO_BYTES);
    read_sector(ring, sector, disc, route.audio);

    key = port_lock();
    if (ring->route_serial == serial) {
        ring->count++;
        ring->starved_frames = 0;
        advance(&ring->route);
    }
    port_unlock(key);
}
