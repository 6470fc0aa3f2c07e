#include <math.h>

#include "model/jack_dac.h"
#include "tests/support/test.h"

TEST(the_mean_level_follows_the_sample_over_the_whole_range)
{
    enum { CLOCKS_A_SAMPLE = 487, TOP_LEVEL = 15 };
    struct jack_dac *dut = jack_dac_new();
    for (int sample = INT16_MIN; sample <= INT16_MAX; sample += 257) {
        dut->sample_i = sample;
        jack_dac_tick(dut);
        int sum = 0;
        for (int i = 0; i < CLOCKS_A_SAMPLE; i++) {
            jack_dac_tick(dut);
            sum += dut->level_o;
        }
        double wanted = (sample - INT16_MIN) / 65536.0 * TOP_LEVEL * CLOCKS_A_SAMPLE;
        assert_true(fabs(sum - wanted) < 1.2);
    }
}
