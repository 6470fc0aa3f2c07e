#include "tests/bios/boot_disc.h"

#include <string.h>

uint8_t *record_in(struct bytes track, int record)
{
    return track.data + record * RECORD_BYTES;
}

void put_bytes(uint8_t *at, struct bytes bytes)
{
    memcpy(at, bytes.data, bytes.size);
}

struct bytes new_data_track(void)
{
    static const char signature[] = "PC Engine CD-ROM SYSTEM";
    struct bytes track = new_bytes(DATA_TRACK_RECORDS * RECORD_BYTES);
    random_fill(track.data, track.size);
    uint8_t *boot = memset(record_in(track, 1), 0, BOOT_CODE);
    memcpy(boot + SIGNATURE, signature, sizeof signature);
    PUT(boot + IPLMPR, 0, 1, 2, 3, 4);
    return track;
}

void boot_into_call(struct bytes track, int entry, const uint8_t arguments[8])
{
    int address = 0xE000 + 3 * entry;
    uint8_t *boot = record_in(track, 1);
    PUT(boot + IPLJMP, BOOT_CODE, 0);
    put_bytes(boot + BOOT_CODE, read_file(program_path("jump")));
    memcpy(boot + BOOT_CODE + 2, arguments, 8);
    PUT(boot + BOOT_CODE + 10, address, address >> 8);
}

const char *press_disc(struct bytes track)
{
    write_sound("warning.wav", DATA_TRACK_BLOCK - 150, 0, 0, 0);
    write_scratch("data.iso", track);
    return write_scratch_text("disc.cue", "FILE \"warning.wav\" WAVE\n"
                                          "  TRACK 01 AUDIO\n"
                                          "    INDEX 01 00:00:00\n"
                                          "FILE \"data.iso\" BINARY\n"
                                          "  TRACK 02 MODE1/2048\n"
                                          "    PREGAP 00:02:00\n"
                                          "    INDEX 01 00:00:00\n");
}
