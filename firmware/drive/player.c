#include "firmware/drive/player.h"

#include "firmware/drive/frames.h"
#include "firmware/drive/port.h"

// From captures of a real drive and recordings of its sound.
enum {
    RUN_IN_SECTORS = 8, // a search ends this far before its target
    RUN_IN_FRAMES = 15, // and the sound begins 210 ms after it
    PARKED_FRAMES = 2,  // a search for the place where the head is parked
    SKIP_FRAMES = 7,    // a short skip forward during play
    SKIP_SECTORS = 2 * PORT_FRAMES_A_SECOND,
};

void player_init(struct player *player, struct mechanism *mechanism, struct read_ahead *ring)
{
    *player = (struct player){.mechanism = mechanism, .ring = ring, .mode = PLAY_ONCE};
}

int32_t player_resume_point(const struct player *player)
{
    int32_t lba = player->state == PLAYER_STOPPED ? player->mechanism->position : player->next;
    return lba < 0 ? 0 : lba;
}

static bool repeats(const struct player *player)
{
    return player->mode == PLAY_REPEAT && player->start < player->end;
}

static void plan_route(struct player *player)
{
    read_ahead_follow(player->ring, (struct route){.next = player->next,
                                                   .end = player->end,
                                                   .repeat = player->start,
                                                   .repeats = repeats(player),
                                                   .audio = true});
}

static int search_frames(const struct player *player, int32_t lba)
{
    struct mechanism *mechanism = player->mechanism;
    bool tracking = !player->searching && mechanism->motor == MOTOR_ON;
    int32_t ahead = lba - mechanism->position;
    int frames = mechanism_begin_seek(mechanism, lba);

    if (frames == 0 || !tracking)
        return frames;
    if (player->state == PLAYER_PAUSED && lba == player->next)
        return PARKED_FRAMES;
    if (player->state == PLAYER_PLAYING && ahead > 0 && ahead <= SKIP_SECTORS)
        return SKIP_FRAMES;
    return frames;
}

static void go_to(struct player *player, int32_t lba)
{
    player->wait_frames = search_frames(player, lba);
    player->searching = player->wait_frames > 0;
    player->next = lba;
}

void player_search(struct player *player, int32_t lba, bool then_play)
{
    frames_silence();
    go_to(player, lba);
    player->searching = true; // even with no seek time, until the card has caught up
    player->state = then_play ? PLAYER_PLAYING : PLAYER_PAUSED;
    player->mode = PLAY_ONCE;
    player->outcome = SENSE_NONE;
    player->start = lba;
    player->end = disc_toc(player->mechanism->disc)->leadout;
    plan_route(player);
}

// A head that has stopped following the spiral is, on average, half a turn from its place.
static void lose_place(struct player *player)
{
    if (!player->searching && player->wait_frames == 0)
        player->wait_frames = mechanism_turn_frames(player->mechanism) / 2;
}

void player_play(struct player *player, int32_t end, enum play_mode mode)
{
    player->next = player_resume_point(player);
    if (player->mechanism->motor == MOTOR_RESTING)
        go_to(player, player->next);
    else if (player->state == PLAYER_STOPPED)
        lose_place(player);
    player->state = PLAYER_PLAYING;
    player->mode = mode;
    player->outcome = SENSE_NONE;
    player->end = end;
    plan_route(player);
}

void player_pause(struct player *player)
{
    lose_place(player);
    player->state = PLAYER_PAUSED;
}

static void come_to_rest(struct player *player, enum sense outcome)
{
    player->state = PLAYER_STOPPED;
    player->outcome = outcome;
    player->searching = false;
    player->wait_frames = 0;
    read_ahead_stop(player->ring);
}

void player_stop(struct player *player, enum sense outcome)
{
    frames_silence();
    come_to_rest(player, outcome);
}

static bool sector_is_ready(struct player *player)
{
    enum read_ahead_supply supply = read_ahead_poll(player->ring);
    if (supply == READ_AHEAD_TIMED_OUT)
        come_to_rest(player, SENSE_SEEK_FAILED);
    return supply == READ_AHEAD_READY;
}

static void search_frame(struct player *player)
{
    if (player->wait_frames > 1) {
        player->wait_frames--;
    } else if (player->next >= player->end || sector_is_ready(player)) {
        bool fast = player->mechanism->fast;
        player->searching = false;
        player->mechanism->position = player->next - (fast ? 0 : RUN_IN_SECTORS);
        player->wait_frames = fast ? 0 : RUN_IN_FRAMES;
    }
}

static void run_in_frame(struct player *player)
{
    player->wait_frames--;
    if (player->mechanism->position < player->next - 1)
        player->mechanism->position++;
}

// The last sector is still sounding, so nothing here cuts it short.
static void reach_end(struct player *player)
{
    if (repeats(player)) {
        go_to(player, player->start);
    } else {
        player->mechanism->position = player->next;
        come_to_rest(player, SENSE_NONE);
    }
}

static bool is_rolling(const struct player *player)
{
    return player->state == PLAYER_PLAYING && !player->searching;
}

const struct sector *player_frame(struct player *player)
{
    if (player->searching) {
        search_frame(player);
        return NULL;
    }
    if (is_rolling(player) && player->wait_frames > 0) {
        run_in_frame(player);
        return NULL;
    }
    if (is_rolling(player) && player->next >= player->end)
        reach_end(player);
    if (!is_rolling(player) || !sector_is_ready(player))
        return NULL;
    player->mechanism->position = player->next++;
    return read_ahead_take(player->ring);
}
