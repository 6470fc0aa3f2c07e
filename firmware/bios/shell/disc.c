// Finding out what a disc is, and carrying out its boot record.
#include <string.h>

#include "firmware/bios/cd/boot_record.h"
#include "firmware/bios/shell/shell.h"

enum { RECORD_BYTES = 2048, BOOT_RECORD_NUMBER = 1, TRACK_IS_DATA = 0x04 };
enum { ERROR_NOT_READY = 0x04, SPIN_UP_FRAMES = 20 * 60, ALL_PADS = 0x1F };
#define FIRST_FREE_RAM 0x22D0
#define BIOS_ROM_ADDRESS 0xE000

#define buffer ((uint8_t *)BOOT_RECORD_ADDRESS)

uint8_t open_disc(void)
{
    uint16_t frames = SPIN_UP_FRAMES;
    uint8_t error;
    if (IO(CD_BUS) == 0xFF)
        return NO_CD_UNIT;
    while ((error = cd_stat(CD_STAT_READY)) == ERROR_NOT_READY && --frames)
        next_frame();
    return error ? error : cd_contnts();
}

uint8_t next_track(uint8_t bcd)
{
    return (bcd & 0x0F) == 9 ? bcd + 7 : bcd + 1;
}

bool is_data_track(uint8_t bcd)
{
    uint8_t entry[4];
    return !cd_dinfo(CD_INFO_TRACK_TIME, bcd, entry) && (entry[3] & TRACK_IS_DATA);
}

static uint8_t read_record(uint32_t record)
{
    return cd_read(record, TO_MEMORY_RECORDS, BOOT_RECORD_ADDRESS, 1);
}

static bool buffer_has(uint16_t offset, const char *text)
{
    return !memcmp(buffer + offset, text, strlen(text));
}

// An ISO 9660 volume with the maker's name, or with BOOT.BIN in its root.
static bool is_games_express(void)
{
    enum { VOLUME_RECORD = 16, SYSTEM_NAME_AT = 8, ROOT_RECORD_AT = 158, FILE_NAME_AT = 33 };
    uint16_t entry;
    if (read_record(VOLUME_RECORD) || !buffer_has(1, "CD001"))
        return false;
    if (buffer_has(SYSTEM_NAME_AT, "HACKER CD ROM SYSTEM"))
        return true;
    if (read_record(*(uint32_t *)(buffer + ROOT_RECORD_AT)))
        return false;
    for (entry = 0; entry < RECORD_BYTES && buffer[entry]; entry += buffer[entry]) {
        if (buffer_has(entry + FILE_NAME_AT, "BOOT.BIN"))
            return true;
    }
    return false;
}

static uint32_t first_record(const struct extent *extent)
{
    return (uint32_t)extent->record[0] << 16 | BYTE_PAIR(extent->record[2], extent->record[1]);
}

// A record of colours, one of map, and then the tiles.
static uint8_t load_picture(void)
{
    enum { PALETTES_A_LAYER = 16, LAYER_BYTES = PALETTES_A_LAYER * 32 };
    static uint8_t colors[2 * LAYER_BYTES];
    uint32_t record = first_record(&BOOT_RECORD.picture);
    uint8_t error;

    ex_dspoff();
    error = cd_read(record, TO_MEMORY_BYTES, (uint16_t)colors, sizeof colors);
    if (!error)
        error = cd_read(record + 1, TO_VRAM_RECORDS, 0, 1);
    if (!error && BOOT_RECORD.picture.records > 2)
        error = cd_read(record + 2, TO_VRAM_RECORDS, BOOT_RECORD.tile_address,
                        BOOT_RECORD.picture.records - 2);
    if (error) {
        load_art();
        return error;
    }

    BIOS_BACKGROUND_COLORS = (uint16_t)colors;
    BIOS_SPRITE_COLORS = (uint16_t)colors + LAYER_BYTES;
    BIOS_BACKGROUND_PALETTES = BIOS_SPRITE_PALETTES = PALETTES_A_LAYER;
    BIOS_COLOR_COMMAND = COLORS_WRITE;
    ex_vsync();
    BIOS_BACKGROUND_PALETTES = BIOS_SPRITE_PALETTES = 0;
    if (!(BOOT_RECORD.open_mode & OPEN_HIDE_PICTURE))
        ex_bgon();
    return 0;
}

static bool wants(uint8_t bit, const struct extent *extent)
{
    return (BOOT_RECORD.open_mode & bit) && extent->records;
}

static uint8_t run_opening(void)
{
    enum { BUFFER_RECORDS = 32 };
    bool has_sound = wants(OPEN_LOAD_SOUND, &BOOT_RECORD.sound);
    uint8_t records = BOOT_RECORD.sound.records;
    uint8_t error = 0;

    if (records > BUFFER_RECORDS)
        records = BUFFER_RECORDS;
    if (has_sound)
        error = ad_trans(first_record(&BOOT_RECORD.sound), records, 0);
    if (error)
        return error;

    if (wants(OPEN_LOAD_PICTURE, &BOOT_RECORD.picture))
        error = load_picture();
    else
        show_nothing();
    if (!error && has_sound && !(BOOT_RECORD.open_mode & OPEN_MUTE_SOUND))
        ad_play(0, records * RECORD_BYTES, BOOT_RECORD.sound_rate,
                BOOT_RECORD.open_mode & OPEN_REPEAT_SOUND ? AD_PLAY_REPEAT : AD_PLAY_ONCE);
    return error;
}

static uint8_t read_boot_record(void)
{
    uint8_t error = read_record(BOOT_RECORD_NUMBER);
    if (error)
        return error;
    if (memcmp(BOOT_RECORD.signature, "PC Engine CD-ROM SYSTEM", sizeof BOOT_RECORD.signature) != 0)
        return is_games_express() ? DISC_GAMES_EXPRESS : DISC_FOREIGN;
    if (BOOT_RECORD.program.records &&
        (BOOT_RECORD.load < FIRST_FREE_RAM || BOOT_RECORD.load >= BIOS_ROM_ADDRESS))
        return DISC_BAD_BOOT_RECORD;
    return DISC_READY;
}

uint8_t boot_disc(void)
{
    uint8_t track = first_track;
    uint8_t problem;

    while (!is_data_track(track)) {
        if (track >= last_track)
            return DISC_OF_MUSIC;
        track = next_track(track);
    }
    cd_base(CD_AT_TRACK(track), CD_BASE_BOTH);
    problem = read_boot_record();
    if (!problem)
        problem = run_opening();
    if (problem)
        return problem;

    pads_that_reset = ALL_PADS;
    return bios_call(LAUNCH_PROGRAM);
}
