#include "tests/helper/package.h"

#include <string.h>
#include <zlib.h>

#include "tests/helper/bench.h"

struct bytes package_of(int kind, const void *payload, size_t size)
{
    size_t padded = (size + 3) / 4 * 4;
    uint32_t *words = test_allocate(16 + padded);
    memcpy(words + 4, payload, size);
    memcpy(words, (uint32_t[]){0x4F444E52, kind, padded, crc32(0, (uint8_t *)(words + 4), padded)},
           16);
    return (struct bytes){(uint8_t *)words, 16 + padded};
}

size_t subject_rom_byte_offset(void)
{
    struct bytes rom = read_file(SUBJECT);
    const uint8_t *mark = memmem(rom.data, rom.size, SUBJECT_MARK, strlen(SUBJECT_MARK));
    assert_non_null(mark);
    return mark + strlen(SUBJECT_MARK) - rom.data;
}

struct bytes subject_with(char rom_byte)
{
    struct bytes rom = read_file(SUBJECT);
    rom.data[subject_rom_byte_offset()] = rom_byte;
    return rom;
}

void add_subject(struct volume *volume, const char *path, char rom_byte)
{
    struct bytes rom = subject_with(rom_byte);
    volume_add_bytes(volume, path, rom.data, rom.size);
}
