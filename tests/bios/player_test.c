// The player for audio tracks. Track n is a tone whose period is 20 n samples.
#include "tests/bios/boot_disc.h"
#include "tests/bios/listen.h"
#include "tests/bios/screen.h"

static const char *music_disc(int tracks, int sectors)
{
    const char *sheet = "";
    for (int track = 1; track <= tracks; track++) {
        write_sound(format_text("%d.wav", track), sectors, 8000, 8000, 20 * track);
        sheet = format_text("%sFILE \"%d.wav\" WAVE\nTRACK %02d AUDIO\nINDEX 01 00:00:00\n", sheet,
                            track, track);
    }
    return write_scratch_text("music.cue", sheet);
}

static struct played listen(enum console console, const char *disc, int frames,
                            const char *const *presses)
{
    return play_on(console, (struct play){disc, .frames = frames, .presses = presses,
                                          .no_autoboot = true, .want_sound = true});
}

static int period_at(struct played played, int frame)
{
    return tone_period(sound_between(played.sound, frame - 4, frame - 1));
}

TEST_ON_BOTH(run_plays_an_audio_cd_and_right_skips_a_track)
{
    struct played played = listen(console, music_disc(2, 150), 48, WORDS("run@10+4", "right@32"));
    assert_int_equal(period_at(played, 32), 20);
    assert_int_equal(period_at(played, 48), 40);
    assert_contains(screen_text(played), "Track 02 of 02");
    assert_contains(screen_text(played), "Playing");
}

TEST(a_pause_keeps_the_place)
{
    const char *disc = music_disc(1, 300);
    const char *const *presses = WORDS("run@10", "i@110", "i@200");
    assert_contains(screen_text(listen(MEDNAFEN, disc, 190, presses)), "Paused");
    struct played played = listen(MEDNAFEN, disc, 260, presses);
    assert_int_equal(period_at(played, 190), 0);
    assert_int_equal(period_at(played, 260), 20);
    assert_contains(screen_text(played), "00:02");
    assert_contains(screen_text(played), "L ############"); // 12 dB below full scale
    assert_contains(screen_text(played), "#...");
}

TEST(play_goes_on_through_track_10_and_stops_at_the_end)
{
    const char *disc = music_disc(10, 25); // 20 frames each
    struct played played = listen(MEDNAFEN, disc, 260, WORDS("run@10"));
    int heard = 0;
    for (int frame = 10; frame <= 260; frame++)
        heard += period_at(played, frame) == 20 * (heard + 1);
    assert_int_equal(heard, 10);
    assert_int_equal(period_at(played, 260), 0);
    assert_contains(screen_text(played), "Track 01 of 10");
    assert_contains(screen_text(played), "Stopped");
}

TEST(repeat_starts_the_disc_again_until_the_player_is_left)
{
    struct played played =
        listen(MEDNAFEN, music_disc(1, 75), 150, WORDS("run@10", "up@40", "ii@130"));
    assert_int_equal(period_at(played, 125), 20);
    assert_int_equal(period_at(played, 150), 0);
    assert_contains(screen_text(played), "Press RUN to start");
}

TEST(button_i_plays_a_games_music_and_not_its_data)
{
    struct played played =
        listen(MEDNAFEN, press_disc(new_data_track()), 60, WORDS("i@10", "right@40"));
    assert_contains(screen_text(played), "Track 01 of 02");
}

TEST(a_disc_without_music_says_so)
{
    const char *disc = scratch_path("game.cue");
    MUST_RUN(MKDISC, disc, "--program", program_path("snapshot"));
    assert_contains(screen_text(listen(MEDNAFEN, disc, 30, WORDS("i@10"))), "has no music");
}
