// ADPCM: how long each sound lasts, and the bytes that reach the chip.
#include "tests/iocs/scenes.h"

#include <string.h>

enum { KHZ_4 = 0x003, KHZ_8 = 0x203, KHZ_16 = 0x403, NO_WAIT = 0x8000 };
enum { IDLE = 0x00, BLOCK = 0x02, ARRAY = 0x12, LINKED = 0x22, END = 0, SUSPEND, RESUME };

// A frame plays 134 bytes at 16 kHz.
static void expect_to_last(int frames, int status)
{
    wait_frames(frames - 1);
    GIVES(iocs_adpcmsns(), status);
    wait_frames(3);
    GIVES(iocs_adpcmsns(), IDLE);
}

void check_sound(struct venue venue)
{
    uint8_t data[800], heard[1900];
    begin_iocs();
    uint16_t at = random_data(data, sizeof data);
    GIVES(iocs_adpcmsns(), IDLE);
    GIVES(iocs_adpcmout(at, 0x503, 1), -1);
    GIVES(iocs_adpcmmod(3), -1);
    CALLS(iocs_adpcmout(at, KHZ_4, 134));
    expect_to_last(4, BLOCK);

    // The second waits for the first, unless told not to.
    CALLS(iocs_adpcmout(at, KHZ_8, 268));
    poke(FRAME_COUNT, "", 1);
    CALLS(iocs_adpcmaot(BUFFER(at, 400, at, 136), KHZ_16, 2));
    EXPECT_FRAMES(3, 5);
    expect_to_last(4, ARRAY);
    uint16_t loop = reserve(6);
    poke(loop, (uint16_t[]){at, 100, loop}, 6);
    CALLS(iocs_adpcmlot(loop, KHZ_16));
    wait_frames(10);
    GIVES(iocs_adpcmsns(), LINKED);
    CALLS(iocs_adpcmout(at, NO_WAIT | KHZ_4, 800));
    GIVES(iocs_adpcmsns(), BLOCK);
    WORKS(iocs_adpcmmod(END));
    GIVES(iocs_adpcmsns(), IDLE);

    WORKS(iocs_b_beepst(at, 536));
    WORKS(iocs_b_beepst(at, 536));
    EXPECT_LONG(D1, at);
    EXPECT_WORD(D2, 536);
    WORKS(iocs_crtmod(MODE_256));
    CALLS(iocs_b_putc('\a'));
    expect_to_last(5, BLOCK);

    uint16_t last = BUFFER(at + 500, 300, 0), middle = BUFFER(at, 800, last);
    memcpy(mempcpy(mempcpy(heard, data, 800), data, 800), data + 500, 300);
    CALLS(iocs_adpcmlot(BUFFER(at, 800, middle), KHZ_16));
    wait_frames(3);
    WORKS(iocs_adpcmmod(SUSPEND));
    wait_frames(12);
    WORKS(iocs_adpcmmod(RESUME));
    expect_to_last(14 - 3, LINKED);
    assert_memory_equal(run_iocs(venue, 180).adpcm.data, heard, sizeof heard);
}
