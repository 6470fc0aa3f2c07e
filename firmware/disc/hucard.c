#include "firmware/disc/hucard.h"

#include <string.h>

#include "firmware/disc/image.h"

enum {
    COPIER_HEADER_BYTES = 512,
    RESET_VECTOR_HIGH_AT = 0x1FFF,
    FIRST_BANK_HIGH = 0xE0, // bank 0 is at $E000 after a reset
    POPULOUS_MARK_AT = 0x1F26,
};

bool hucard_has_suffix(const char *path)
{
    return path_has_suffix(path, ".pce") || path_has_suffix(path, ".sgx");
}

static uint8_t reversed(unsigned byte)
{
    byte = (byte & 0x55) << 1 | (byte >> 1 & 0x55);
    byte = (byte & 0x33) << 2 | (byte >> 2 & 0x33);
    return (uint8_t)(byte << 4 | byte >> 4);
}

static bool load(struct image_file *file, uint8_t *rom, struct hucard *card)
{
    uint32_t header =
        file->size % HUCARD_BANK_BYTES == COPIER_HEADER_BYTES ? COPIER_HEADER_BYTES : 0;
    uint32_t size = file->size - header;
    if (size < HUCARD_BANK_BYTES)
        return file_fail(
            file, "is truncated: it has %u bytes, and a HuCard has at least %d; copy it again",
            (unsigned)size, HUCARD_BANK_BYTES);
    if (size > HUCARD_MAX_BANKS * HUCARD_BANK_BYTES)
        return file_fail(file, "is larger than the largest HuCard, %d KB; check that it is one",
                         HUCARD_MAX_BANKS * HUCARD_BANK_BYTES / 1024);
    if (!file_read(file, header, rom, size))
        return false;
    // US cards have their data lines in reverse order, and some dumps keep that.
    uint8_t vector = rom[RESET_VECTOR_HIGH_AT];
    if (vector < FIRST_BANK_HIGH) {
        if (reversed(vector) < FIRST_BANK_HIGH)
            return file_fail(file,
                             "is not a PC Engine HuCard: its reset vector does not point into "
                             "it; check that it is the right image");
        for (uint32_t i = 0; i < size; i++)
            rom[i] = reversed(rom[i]);
    }
    *card = (struct hucard){.banks = (size + HUCARD_BANK_BYTES - 1) / HUCARD_BANK_BYTES,
                            .has_ram = !memcmp(rom + POPULOUS_MARK_AT, "POPULOUS", 8),
                            .supergrafx = path_has_suffix(file->path, ".sgx")};
    memset(rom + size, 0xFF, card->banks * HUCARD_BANK_BYTES - size);
    return true;
}

bool hucard_load(const struct disc_files *files, const char *path, uint8_t *rom,
                 struct hucard *card, struct disc_error *error)
{
    struct image image = {0};
    bool loaded = image_open(&image, files, path) && load(image.main_file, rom, card);
    if (!loaded)
        *error = image.error;
    image_close(&image);
    return loaded;
}
