#include "sim/run/stretch.h"

#include <math.h>
#include <stdlib.h>

#include "tests/support/test.h"

enum { RATE = 44100, FRAME = 737, PITCH = 440, PEAK = 10000, GRAINS = 200, SETTLING_GRAINS = 20 };

static struct stretch stretch;
static int16_t heard[GRAINS * STRETCH_GRAIN][2];

static int16_t tone(int64_t sample)
{
    return (int16_t)(PEAK * sin(2 * M_PI * PITCH * (double)sample / RATE));
}

// The simulation runs at this share of real time.
static void listen_at(double speed)
{
    int64_t made = 0;
    for (int grain = 0; grain < GRAINS; grain++) {
        while ((double)made < speed * (grain + 3) * STRETCH_GRAIN) {
            int16_t frame[FRAME][2];
            for (int i = 0; i < FRAME; i++, made++)
                frame[i][0] = frame[i][1] = tone(made);
            stretch_put(&stretch, (const int16_t(*)[2])frame, FRAME);
        }
        stretch_get(&stretch, &heard[grain * STRETCH_GRAIN]);
    }
}

TEST(at_real_time_the_samples_pass_untouched)
{
    listen_at(1);
    for (int i = STRETCH_GRAIN; i < GRAINS * STRETCH_GRAIN; i++)
        assert_int_equal(heard[i][0], tone(i));
}

// A gap lowers the power, a click is a step steeper than the tone's, and a wrong pitch changes how
// often zero is crossed.
TEST(at_other_speeds_a_tone_keeps_its_pitch_with_no_gap_or_click)
{
    static const double speeds[] = {0.15, 0.4, 0.9, 1.1};
    const double steepest = PEAK * 2 * M_PI * PITCH / RATE;
    for (size_t i = 0; i < COUNT_OF(speeds); i++) {
        stretch = (struct stretch){0};
        listen_at(speeds[i]);
        int crossings = 0, count = (GRAINS - SETTLING_GRAINS) * STRETCH_GRAIN;
        double power = 0;
        for (int n = SETTLING_GRAINS * STRETCH_GRAIN; n < GRAINS * STRETCH_GRAIN; n++) {
            assert_true(abs(heard[n][0] - heard[n - 1][0]) < 1.05 * steepest);
            crossings += heard[n - 1][0] < 0 && heard[n][0] >= 0;
            power += (double)heard[n][0] * heard[n][0] / count;
        }
        assert_in_range(crossings * RATE / count, PITCH - 2, PITCH + 2);
        assert_true(power > 0.98 * PEAK * PEAK / 2);
    }
}

TEST(a_pause_fades_to_silence)
{
    listen_at(1);
    for (int grain = 0; grain < 30; grain++)
        stretch_get(&stretch, heard);
    for (int i = 0; i < STRETCH_GRAIN; i++)
        assert_int_equal(heard[i][0], 0);
}
