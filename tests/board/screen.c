#include "tests/board/screen.h"

#include <math.h>

#include "sim/run/image.h"
#include "tests/board/complaint.h"
#include "tests/support/test.h"

// The two standards' lines are 1365 master clocks and twice 858 pixels.
static const double CLOCKS_A_PIXEL = 1365.0 / 858;
enum {
    CONSOLE_PIXELS = FRAME_VISIBLE_CLOCKS * 858 / 1365,
    BORDER = (TV_WIDTH - CONSOLE_PIXELS) / 2
};

static void assert_line(const uint8_t (*pixels)[3], const uint16_t *dots, int width,
                        const struct palette *palette, int y)
{
    static const struct rgb black;
    double dots_a_pixel = CLOCKS_A_PIXEL * width / FRAME_VISIBLE_CLOCKS;
    for (int x = 0; x < TV_WIDTH; x++) {
        double from = (x - BORDER) * dots_a_pixel + 1e-9, to = from + dots_a_pixel - 2e-9;
        bool border = x < BORDER || x >= BORDER + CONSOLE_PIXELS;
        const uint8_t *left = &(border ? &black : &palette->colors[dots[(int)from]])->red;
        const uint8_t *right = &(border ? &black : &palette->colors[dots[(int)to]])->red;
        double left_share = (floor(to) - from) / dots_a_pixel;
        for (int i = 0; i < 3; i++) {
            double wanted = right[i] + (left[i] - right[i]) * left_share;
            if (fabs(pixels[x][i] - wanted) >= 1)
                fail_msg("pixel %d, %d has %d in colour %d, not %.1f", x, y, pixels[x][i], i,
                         wanted);
        }
    }
}

void assert_shows(const struct tv_frame *seen, const struct frame *frame, bool composite)
{
    static struct palette palette;
    palette_fill(&palette, composite);
    assert_no_complaint(seen->fault);
    for (int y = 0; y < TV_HEIGHT; y++)
        assert_line(seen->pixels[y], frame->dots[y / 2 + 1], frame->widths[y / 2 + 1], &palette, y);
}

void assert_standard_packets(const struct tv_frame *seen)
{
    assert_no_complaint(seen->fault);
    assert_int_equal(seen->guarded_lines, TV_HEIGHT);

    // HDMI's table for 44.1 kHz at 27 MHz. The packets come 900 times a second.
    assert_int_equal(seen->n, 6272);
    assert_int_equal(seen->cts, 30000);
    assert_in_range(seen->clock_packets, 14, 16);
    double samples_due = seen->lines * 858.0 * seen->n / 128 / seen->cts;
    assert_true(fabs(seen->sample_count - samples_due) < 2);

    assert_int_equal(seen->video_infos, 1);
    assert_int_equal(seen->video_info[1] >> 5, 0);     // RGB
    assert_int_equal(seen->video_info[2] >> 4 & 3, 1); // 4:3
    assert_int_equal(seen->video_info[3] >> 2 & 3, 2); // full range
    assert_int_equal(seen->video_info[4], 2);          // 720 x 480p
    assert_int_equal(seen->audio_infos, 1);
    assert_int_equal(seen->audio_info[1], 1); // two channels

    // Consumer PCM that may be copied, at 44.1 kHz, in 16 bits.
    static const uint8_t status[TV_STATUS_BITS / 8] = {0x04, 0x00, 0x00, 0x00, 0x02};
    assert_memory_equal(seen->channel_status, status, sizeof status);
}

int count_colors(const struct tv_frame *seen)
{
    static uint32_t found_in[1 << 12], call;
    int count = 0;
    call++;
    for (int i = 0; i < TV_WIDTH * TV_HEIGHT; i++) {
        const uint8_t *pixel = seen->pixels[i / TV_WIDTH][i % TV_WIDTH];
        uint32_t *found = &found_in[(pixel[0] & 0xF0) << 4 | (pixel[1] & 0xF0) | pixel[2] >> 4];
        count += *found != call;
        *found = call;
    }
    return count;
}
