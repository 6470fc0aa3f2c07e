// The audio transport: search, play, pause and repeat.
#ifndef RONDO_PLAYER_H
#define RONDO_PLAYER_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/drive/fields.h"
#include "firmware/drive/mechanism.h"
#include "firmware/drive/read_ahead.h"
#include "firmware/drive/sense.h"

enum player_state { PLAYER_STOPPED, PLAYER_PAUSED, PLAYER_PLAYING };

struct player {
    struct mechanism *mechanism;
    struct read_ahead *ring;

    enum player_state state; // while searching, the state on arrival
    enum play_mode mode;
    bool searching;
    int32_t start, next, end; // `next` is the next to sound; `end` does not
    int wait_frames;          // of the search, or of silence before the sound begins
    enum sense outcome;       // why it stopped
};

void player_init(struct player *player, struct mechanism *mechanism, struct read_ahead *ring);

// The sector that play would go on from.
int32_t player_resume_point(const struct player *player);

void player_search(struct player *player, int32_t lba, bool then_play);
void player_play(struct player *player, int32_t end, enum play_mode mode);
void player_pause(struct player *player);
void player_stop(struct player *player, enum sense outcome);

// Returns the sector that plays in the coming frame, if one does.
const struct sector *player_frame(struct player *player);

#endif
