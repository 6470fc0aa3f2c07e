// The table of contents and the record bases.
#include "firmware/bios/cd/contents.h"

enum { TOC_TRACKS, TOC_LEAD_OUT, TOC_TRACK_TIME, TOC_TRACK_BLOCK, TOC_REPLY_BYTES = 4 };
enum { KEEP_SECOND_BASE = 0x01, KEEP_FIRST_BASE = 0x02 };
enum { SECTORS_A_SECOND = 75, SECONDS_BEFORE_BLOCK_0 = 2 };

static uint8_t from_bcd(uint8_t bcd)
{
    return bcd - (bcd >> 4) * 6;
}

// Turns the minute, second and frame in drive_reply into a block number.
static void reply_to_block(void)
{
    register uint16_t seconds = from_bcd(drive_reply[0]) * 60;
    uint16_t part;
    seconds += from_bcd(drive_reply[1]) - SECONDS_BEFORE_BLOCK_0;
    part = (uint8_t)seconds * SECTORS_A_SECOND;
    part += from_bcd(drive_reply[2]);
    drive_reply[2] = (uint8_t)part;
    part >>= 8;
    part += (int8_t)(seconds >> 8) * SECTORS_A_SECOND;
    drive_reply[1] = (uint8_t)part;
    drive_reply[0] = part >> 8;
}

static uint8_t read_toc(uint8_t what, uint8_t track)
{
    drive_prepare(OP_READ_TOC);
    drive_command[1] = what == TOC_TRACK_BLOCK ? TOC_TRACK_TIME : what;
    if (what >= TOC_TRACK_TIME)
        drive_command[2] = track;
    if (!drive_run() && what == TOC_TRACK_BLOCK)
        reply_to_block();
    return drive_error;
}

void copy_reply(register uint8_t *to, uint8_t bytes)
{
    while (bytes--)
        to[bytes] = drive_reply[bytes];
}

uint8_t cd_dinfo(void)
{
    if (call.al > TOC_TRACK_BLOCK)
        return ERROR_PARAMETER;
    drive_claim();
    if (!read_toc(call.al, call.ah))
        copy_reply((uint8_t *)call.bx, TOC_REPLY_BYTES);
    return drive_release(drive_error);
}

uint8_t cd_contnts(void)
{
    drive_claim();
    if (!read_toc(TOC_TRACKS, 0)) {
        first_track = drive_reply[0];
        last_track = drive_reply[1];
        if (!read_toc(TOC_LEAD_OUT, 0))
            copy_reply(lead_out, sizeof lead_out);
    }
    return drive_release(drive_error);
}

// Leaves the caller's place in drive_reply as a block number.
static uint8_t find_place(void)
{
    drive_reply[0] = call.al;
    drive_reply[1] = call.ah;
    drive_reply[2] = call.bl;
    switch (call.bh & PLACE_FORM) {
    case PLACE_BLOCK:
        return 0;
    case PLACE_TIME:
        reply_to_block();
        return 0;
    case PLACE_TRACK:
        return read_toc(TOC_TRACK_BLOCK, call.al);
    default:
        return ERROR_PARAMETER;
    }
}

uint8_t cd_base(void)
{
    uint8_t error;
    drive_claim();
    error = find_place();
    if (!error) {
        if (!(call.cl & KEEP_FIRST_BASE))
            copy_reply(&record_bases[0].high, sizeof(block_number));
        if (!(call.cl & KEEP_SECOND_BASE))
            copy_reply(&record_bases[1].high, sizeof(block_number));
        call.al = drive_reply[0];
        call.ah = drive_reply[1];
        call.bl = drive_reply[2];
    }
    return drive_release(error);
}
