// The CD-ROM² drive. drive_service runs at interrupt level and never blocks; all the rest is for
// the main loop.
#ifndef RONDO_DRIVE_H
#define RONDO_DRIVE_H

#include <stdbool.h>

#include "firmware/disc/disc.h"
#include "firmware/drive/bus.h"
#include "firmware/drive/commands.h"
#include "firmware/drive/frames.h"
#include "firmware/drive/mechanism.h"
#include "firmware/drive/player.h"
#include "firmware/drive/read_ahead.h"
#include "firmware/drive/reader.h"
#include "firmware/drive/sense.h"
#include "firmware/drive/trace.h"

// What the host is waiting for while the drive holds the bus.
enum awaited { AWAITS_NOTHING, AWAITS_SECTORS, AWAITS_SEARCH, AWAITS_END_OF_PLAY, AWAITS_Q_FRAME };

struct drive {
    struct bus bus;
    struct mechanism mechanism;
    struct read_ahead read_ahead;
    struct reader reader;
    struct player player;
    struct frames frames;
    struct trace trace;

    const struct command *command;
    enum awaited awaited;
    enum sense sense;
    enum play_mode last_play_mode;
    bool owes_end_of_play; // outlives an abort, as on the real drive
    bool has_been_used;
};

// Powers up with the lid closed on no disc. `fast` removes spin-up and seek times.
void drive_start(struct drive *drive, bool fast);

// The disc may be NULL. It is not used after the lid has opened.
void drive_close_lid(struct drive *drive, struct disc *disc);
void drive_open_lid(struct drive *drive);

// Handles the port's events.
void drive_service(struct drive *drive);

// Reads one sector ahead, which may block.
bool drive_wants_fetch(const struct drive *drive);
void drive_fetch(struct drive *drive);

// Reads as far ahead as it can. The main loop may then be away for 300 ms.
void drive_catch_up(struct drive *drive);

#endif
