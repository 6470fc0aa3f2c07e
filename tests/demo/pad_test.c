// What the demo's buttons do, in Mednafen because it is quicker.
#include "demo/assets.h"
#include "firmware/demo/layout.h"
#include "tests/demo/watch.h"

enum { RECORD_BYTES = 2048 };

static const uint8_t *asset(struct extent extent)
{
    const struct extent first = ASSET_SONG;
    return read_file("build/demo/assets.bin").data + (extent.record - first.record) * RECORD_BYTES;
}

static struct played play_demo(int frames, const char *const *presses)
{
    return play_in_mednafen((struct play){DEMO_DISC, .frames = frames, .presses = presses});
}

TEST(the_landscape_moves_on_at_every_frame)
{
    struct played early = play_demo(300, NULL), late = play_demo(700, NULL);
    assert_int_equal(frames_shown(&late) - frames_shown(&early), 400);
}

TEST(button_i_loads_the_next_picture)
{
    const struct extent second = ASSET_AURORA;
    struct played played = play_demo(600, WORDS("i@300", "i@450"));
    assert_string_equal(status_line(&played), "2/3  Northern lights");
    assert_memory_equal(played.vram.data, asset(second) + SCREEN_MAP * RECORD_BYTES, MAP_BYTES);
    assert_memory_equal(played.vram.data + 2 * VRAM_TILES,
                        asset(second) + SCREEN_TILES * RECORD_BYTES,
                        (second.records - SCREEN_TILES) * RECORD_BYTES);
}

TEST(button_ii_blows_the_whistle)
{
    const struct extent whistle = ASSET_WHISTLE;
    struct play play = {DEMO_DISC, .frames = 340, .want_sound = true};
    struct sound music = play_in_mednafen(play).sound;
    play.presses = WORDS("ii@300");
    struct played played = play_in_mednafen(play);
    assert_memory_equal(played.adpcm.data, asset(whistle), whistle.records * RECORD_BYTES);

    size_t first_change = 0, at_press = music.rate * 300 / 60;
    while (first_change < music.frames &&
           music.samples[2 * first_change] == played.sound.samples[2 * first_change])
        first_change++;
    assert_in_range(first_change, at_press, at_press + music.rate / 10);
}

TEST(run_steps_through_the_cd_tracks_and_shows_their_time)
{
    struct played played = play_demo(520, WORDS("run@300"));
    assert_string_equal(status_line(&played), "CD audio  track 02  00:03");
    played = play_demo(520, WORDS("run@300", "run@420"));
    assert_string_equal(status_line(&played), "CD audio  track 03  00:01");
    played = play_demo(520, WORDS("run@300", "run@380", "run@460"));
    assert_string_equal(status_line(&played), "I picture II whistle RUN music");
}
