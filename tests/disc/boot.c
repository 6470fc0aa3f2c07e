#include "tests/disc/sample.h"
#include "tests/support/play.h"

enum { PROGRAM_IN_CD_RAM = 0x18 * 0x2000 }; // bank $80, which the boot record puts at $4000

void assert_boots(const char *path)
{
    struct played played =
        play_on_rtl((struct play){.image = path, .frames = 200, .until = SAMPLE_BOOTED});
    for (int record = 0; record < SAMPLE_PROGRAM_RECORDS; record++) {
        uint8_t expected[DISC_AUDIO_BYTES];
        assert_memory_equal(played.cdram.data + PROGRAM_IN_CD_RAM + record * DISC_DATA_BYTES,
                            expected, sample_sector(SAMPLE_PROGRAM_LBA + record, expected));
    }
}
