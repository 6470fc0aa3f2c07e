// The player for audio tracks.
#include "firmware/bios/shell/shell.h"

enum { TRACK_ROW = 6, TIME_ROW = 8, STATE_ROW = 10, METER_ROW = 14, KEYS_ROW = 20 };
enum { METER_COLUMN = 6, METER_CELLS = 22, LOUD_CELLS = 18, BLOCK = 127 };
enum { FRAMES_A_POLL = 8, MOST_TRACKS = 99 };

// The audio tracks' numbers, in BCD, and which of them is in hand.
static uint8_t tracks[MOST_TRACKS], track_count, current;
static uint8_t state;
static bool repeats;

// The last track before a data track or the lead-out; one CD_PLAY goes no further.
static uint8_t end_of_run(void)
{
    uint8_t last = current;
    while (last + 1 < track_count && tracks[last + 1] == next_track(tracks[last]))
        ++last;
    return last;
}

static void play_from(uint32_t start)
{
    uint8_t last = tracks[end_of_run()];
    uint32_t end = last == last_track ? CD_AT_LEAD_OUT : CD_AT_TRACK(next_track(last));
    state = cd_play(start, end, CD_PLAY_ONCE) ? CD_NOT_PLAYING : CD_PLAYING;
}

static void show_time(uint8_t minute, uint8_t second)
{
    print_at(13, TIME_ROW, WHITE);
    print_hex(minute);
    print_char(':');
    print_hex(second);
}

static void show_state(void)
{
    print_at(8, TRACK_ROW, GREY);
    print("Track ");
    print_in(WHITE);
    print_hex(tracks[current]);
    print_in(GREY);
    print(" of ");
    print_hex(last_track);
    print_at(12, STATE_ROW, GOLD);
    print(state == CD_PLAYING ? "Playing" : state == CD_PAUSED ? "Paused " : "Stopped");
    print_key(5, KEYS_ROW, "I", state == CD_PLAYING ? "Pause" : "Play ");
    print_key(5, KEYS_ROW + 2, "UP", repeats ? "Repeat on " : "Repeat off");
}

static void play_track(uint8_t index)
{
    current = index;
    show_state();
    show_time(0, 0);
    play_from(CD_AT_TRACK(tracks[current]));
}

// About 2.5 dB a cell.
static uint8_t cells_for(int16_t sample)
{
    register uint16_t level = (uint16_t)(sample < 0 ? ~sample : sample) >> 5;
    uint8_t cells = 0;
    for (; level && cells < METER_CELLS; ++cells)
        level -= (level >> 2) + 1;
    return cells;
}

// A meter jumps up to a sample and sinks a cell a frame.
static void show_meter(bool left)
{
    static uint8_t levels[2];
    uint8_t cells = state == CD_PLAYING ? cells_for(cd_pcmrd(left)) : 0;
    uint8_t i;
    if (cells < levels[left])
        cells = levels[left] - 1;
    levels[left] = cells;

    print_at(METER_COLUMN - 2, METER_ROW + !left, GREY);
    print(left ? "L " : "R ");
    for (i = 0; i < METER_CELLS; ++i) {
        print_in(i >= cells ? GREY : i >= LOUD_CELLS ? RED : GOLD);
        print_char(i < cells ? BLOCK : '.');
    }
}

static void after_run(void)
{
    uint8_t next = end_of_run() + 1;
    if (next < track_count) {
        play_track(next);
    } else if (repeats) {
        play_track(0);
    } else {
        current = 0;
        state = CD_NOT_PLAYING;
        show_time(0, 0);
    }
}

static void follow_drive(void)
{
    struct cd_position position;
    if (cd_subq(&position)) {
        state = CD_NOT_PLAYING;
    } else if (position.state == CD_NOT_PLAYING) {
        after_run();
    } else if (position.index) { // index 0 counts down to the track
        if (current + 1 < track_count && position.track == tracks[current + 1])
            ++current;
        if (position.track == tracks[current])
            show_time(position.in_track.minute, position.in_track.second);
    }
}

static void pause_or_play(void)
{
    if (state == CD_PLAYING)
        state = cd_pause() ? CD_NOT_PLAYING : CD_PAUSED;
    else if (state == CD_PAUSED)
        play_from(CD_AT_CURRENT);
    else
        play_track(current);
}

static void list_tracks(void)
{
    uint8_t track = first_track;
    for (track_count = 0; track <= last_track && track_count < MOST_TRACKS;
         track = next_track(track)) {
        if (!is_data_track(track))
            tracks[track_count++] = track;
    }
}

bool play_music(void)
{
    uint8_t pressed;
    uint8_t frames = 0;

    list_tracks();
    if (!track_count)
        return false;
    show_page("MUSIC");
    print_key(18, KEYS_ROW, "< >", "Track");
    print_key(20, KEYS_ROW + 2, "II", "Back");
    play_track(0);

    while (!((pressed = next_frame()) & BUTTON_II)) {
        if (pressed & BUTTON_I)
            pause_or_play();
        else if (pressed & BUTTON_UP)
            repeats = !repeats;
        else if (pressed & BUTTON_LEFT)
            play_track(current ? current - 1 : 0);
        else if ((pressed & BUTTON_RIGHT) && current + 1 < track_count)
            play_track(current + 1);
        else if (state == CD_PLAYING && ++frames % FRAMES_A_POLL == 0)
            follow_drive();
        show_state();
        show_meter(true);
        show_meter(false);
    }
    cd_pause();
    return true;
}
