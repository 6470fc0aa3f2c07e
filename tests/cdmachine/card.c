#include "tests/cdmachine/card.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/disc/raw_sector.h"
#include "sim/card/volume.h"
#include "tests/drive/pattern.h"

static const char sheet[] = "FILE 1.bin BINARY\n"
                            "TRACK 01 AUDIO\n INDEX 01 00:00:00\n"
                            "TRACK 02 AUDIO\n INDEX 01 00:00:40\n"
                            "FILE 3.wav WAVE\n"
                            "TRACK 03 AUDIO\n INDEX 01 00:00:00\n"
                            "FILE 4.bin BINARY\n"
                            "TRACK 04 MODE1/2352\n INDEX 01 00:00:00\n";

enum { WAV_DATA_BYTES = (TRACK_4 - TRACK_3) * RAW_SECTOR_BYTES };

static const struct {
    char riff[4];
    uint32_t riff_bytes;
    char wave_format[8];
    uint32_t format_bytes;
    uint16_t encoding, channels;
    uint32_t rate, bytes_a_second;
    uint16_t sample_bytes, bits;
    char data[4];
    uint32_t data_bytes;
} wav_header = {"RIFF", WAV_DATA_BYTES + 36, "WAVEfmt ", 16, 1,      2,
                44100,  44100 * 4,           4,          16, "data", WAV_DATA_BYTES};

static void add_file(struct volume *volume, const char *path, size_t header_bytes, int32_t lba,
                     int32_t end)
{
    size_t size = header_bytes + (size_t)(end - lba) * RAW_SECTOR_BYTES;
    uint8_t *file = malloc(size);
    memcpy(file, &wav_header, header_bytes);
    for (uint8_t *sector = file + header_bytes; lba < end; lba++, sector += RAW_SECTOR_BYTES) {
        if (lba < TRACK_4) {
            put_sector(sector, lba, 0, RAW_SECTOR_BYTES);
        } else {
            put_sector(sector + RAW_DATA_AT, lba, 0, DISC_DATA_BYTES);
            raw_sector_encode(sector, lba);
        }
    }
    volume_add_bytes(volume, path, file, size);
    free(file);
}

struct block_store *card_with_disc(void)
{
    struct volume *volume = volume_new();
    volume_set_fragment(volume, 1);
    volume_add_bytes(volume, IMAGE_ON_CARD, sheet, strlen(sheet));
    add_file(volume, "/games/1.bin", 0, TRACK_1, TRACK_3);
    add_file(volume, "/games/3.wav", sizeof wav_header, TRACK_3, TRACK_4);
    add_file(volume, "/games/4.bin", 0, TRACK_4, LEADOUT);
    return volume_finish(volume);
}

uint64_t card_block_of(struct block_store *store, int32_t lba)
{
    uint8_t middle[16], contents[SD_BLOCK_BYTES];
    put_sector(middle, lba, DISC_DATA_BYTES / 2, sizeof middle);
    uint64_t block = 0;
    while (store->read(store, block, contents) &&
           !memmem(contents, sizeof contents, middle, sizeof middle))
        block++;
    return block;
}
