#include "tests/bios/stream.h"

#include <math.h>
#include <string.h>

#include "tests/bios/listen.h"
#include "tests/bios/programs/stream_script.h"

enum { WAVE_BYTES = 32, WAVES_A_RECORD = RECORD_BYTES / WAVE_BYTES, SPIN_UP_FRAMES = 330 };
enum { FALLING = 0x88, QUIET_SLOPE = 0x11, LOUD_SLOPE = 0x33 };

// Triangle waves from codes that keep the decoder at its smallest step. Each record is loud or
// quiet at random, so that one out of place is heard.
static struct bytes triangles(int records)
{
    struct bytes data = test_data(DATA_RECORDS);
    for (int record = 0; record < records; record++) {
        int slope = random_below(2) ? LOUD_SLOPE : QUIET_SLOPE;
        for (int i = 0; i < RECORD_BYTES; i++) {
            int quarter = i % WAVE_BYTES * 4 / WAVE_BYTES;
            data.data[record * RECORD_BYTES + i] =
                slope | (quarter == 1 || quarter == 2 ? FALLING : 0);
        }
    }
    return data;
}

static struct sound play_stream(struct venue venue, struct stream_script script, struct bytes data)
{
    int frames = script.records * 2 * RECORD_BYTES / (32000 / 60 / (16 - script.rate)) + 150;
    bool real_drive = venue.console == RTL && script.rate == RATE_16_KHZ;
    struct play play = {.frames = frames + real_drive * SPIN_UP_FRAMES,
                        .real_drive = real_drive,
                        .want_sound = true};
    return run_checks(
               (struct checks){"stream", venue, play, {(uint8_t *)&script, sizeof script}, data})
        .played.sound;
}

void check_stream(struct venue venue, int records, int rate)
{
    struct bytes data = triangles(records);
    struct sound sound = play_stream(venue, (struct stream_script){records, rate, false}, data);
    int loud = peak_level(sound);
    struct waves waves = find_waves(sound, loud / 8);
    double period = 2 * WAVE_BYTES * (16 - rate) * sound.rate / 32087.5;

    // The first wave only starts the count.
    assert_int_equal(waves.count, records * WAVES_A_RECORD - 1);
    for (int i = 0; i < waves.count; i++) {
        int record = (i + 1) / WAVES_A_RECORD;
        bool at_change = (i + 1) % WAVES_A_RECORD == 0; // any offset counts for more when quiet
        bool is_loud = data.data[record * RECORD_BYTES] == LOUD_SLOPE;
        if (fabs(waves.each[i].samples - period) > (at_change ? 6 : 2))
            fail_msg("a wave of record %d takes %d samples, not %.1f", record,
                     waves.each[i].samples, period);
        if ((waves.each[i].peak > loud * 2 / 3) != is_loud)
            fail_msg("record %d is not the one that was heard", record);
    }
}

void check_stream_stops(struct venue venue)
{
    struct sound sound =
        play_stream(venue, (struct stream_script){50, RATE_32_KHZ, true}, triangles(50));
    struct waves waves = find_waves(sound, peak_level(sound) / 8);
    assert_in_range(waves.count, 16 * WAVES_A_RECORD, 18 * WAVES_A_RECORD);
}
