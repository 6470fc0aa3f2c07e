// Plays or reads all of track 2, and reports in work RAM.
#include "tests/disc/programs/stream.h"
#include "firmware/bios/include/bios.h"

enum { CONTROL_DATA = 4, THROUGH_MPR4 = 4 };

static uint8_t from_bcd(uint8_t bcd)
{
    return bcd / 16 * 10 + bcd % 16;
}

// The disc lasts less than a minute.
static uint16_t lead_out(void)
{
    static uint8_t time[4];
    cd_dinfo(CD_INFO_LEAD_OUT, 0, time);
    return (from_bcd(time[1]) - 2) * 75 + from_bcd(time[2]);
}

static uint8_t stream(void)
{
    uint16_t sectors = lead_out() - STREAM_FIRST_LBA;
    static uint8_t track[4];
    cd_dinfo(CD_INFO_TRACK_BLOCK, 2, track);
    *(uint8_t *)STREAM_PROGRESS = STREAM_STARTED;
    if (track[3] & CONTROL_DATA)
        return cd_read(STREAM_FIRST_LBA, THROUGH_MPR4, STREAM_FIRST_BANK, sectors);
    return cd_play(CD_AT_TRACK(2), CD_AT_LEAD_OUT, CD_PLAY_BUSY_UNTIL_END);
}

void main(void)
{
    uint8_t error = stream();
    while (!error && cd_stat(CD_STAT_BUSY))
        ;
    *(uint8_t *)STREAM_PROGRESS = error ? STREAM_FAILED : STREAM_ENDED;
    for (;;)
        ;
}
