#include "tests/disc/full_disc.h"

#include <string.h>
#include <unistd.h>

#include "firmware/disc/bytes.h"
#include "firmware/disc/chd.h"
#include "firmware/disc/codecs/crc16.h"
#include "tests/disc/forms.h"

enum { TRACK_SECTORS = 3640, SECTORS = DISC_MAX_TRACKS * TRACK_SECTORS };

#define TITLE "A Game with a Long Title (Japan) (Rev 1)"

static char *extend(const char *name, size_t size)
{
    char *path = append_bytes(name, "", 0);
    assert_int_equal(truncate(path, size), 0);
    return path;
}

static void add_text(const char *name, const char *text)
{
    append_bytes(name, text, strlen(text));
}

static char *time_of(int sector)
{
    return format_text("%02d:%02d:%02d", sector / 4500, sector / 75 % 60, sector % 75);
}

static void add_cue_track(int number, int start)
{
    add_text(TITLE ".cue",
             format_text("  TRACK %02d AUDIO\r\n    INDEX 00 %s\r\n    INDEX 01 %s\r\n", number,
                         time_of(start), time_of(start + 150)));
}

const char *full_one_bin(void)
{
    extend(TITLE ".bin", (size_t)SECTORS * DISC_AUDIO_BYTES);
    add_text(TITLE ".cue", "FILE \"" TITLE ".bin\" BINARY\r\n");
    for (int i = 0; i < DISC_MAX_TRACKS; i++)
        add_cue_track(i + 1, i * TRACK_SECTORS);
    return scratch_path(TITLE ".cue");
}

static char *write_track(const char *suffix, int sectors)
{
    size_t size = (size_t)sectors * DISC_AUDIO_BYTES;
    if (!strcmp(suffix, "bin"))
        return extend("track", size);
    struct bytes header = wav_header(size);
    append_bytes("track", header.data, header.size);
    char *wav = extend("track", header.size + size);
    if (!strcmp(suffix, "wav"))
        return wav;
    make_flac("track.flac", wav, NULL);
    return extend("track.flac", size * 2 / 3); // as many clusters as music would take
}

const char *full_file_a_track(const char *suffix, int tracks)
{
    char *track = write_track(suffix, SECTORS / tracks);
    for (int number = 1; number <= tracks; number++) {
        char *name = format_text(TITLE " (Track %02d).%s", number, suffix);
        assert_int_equal(link(track, scratch_path(name)), 0);
        add_text(TITLE ".cue", format_text("FILE \"%s\" %s\r\n", name,
                                           strcmp(suffix, "bin") != 0 ? "WAVE" : "BINARY"));
        add_cue_track(number, 0);
    }
    return scratch_path(TITLE ".cue");
}

const char *full_clonecd(void)
{
    extend(TITLE ".img", (size_t)SECTORS * DISC_AUDIO_BYTES);
    extend(TITLE ".sub", (size_t)SECTORS * DISC_SUBCODE_BYTES);
    add_text(TITLE ".ccd", ccd_entry(0, 0xA2, 0, SECTORS + DISC_LBA_TO_MSF));
    for (int i = 0; i < DISC_MAX_TRACKS; i++)
        add_text(TITLE ".ccd",
                 format_text("%s[TRACK %d]\r\nMODE=0\r\nINDEX 1=%d\r\n",
                             ccd_entry(i + 1, i + 1, 0, i * TRACK_SECTORS + DISC_LBA_TO_MSF), i + 1,
                             i * TRACK_SECTORS));
    return scratch_path(TITLE ".ccd");
}

const char *full_cdrdao(void)
{
    extend("data.bin", (size_t)SECTORS * DISC_AUDIO_BYTES);
    for (int i = 0; i < DISC_MAX_TRACKS; i++)
        add_text(TITLE ".toc",
                 format_text("// Track %d\nTRACK AUDIO\nNO COPY\nNO PRE_EMPHASIS\n"
                             "TWO_CHANNEL_AUDIO\nFILE \"data.bin\" %s %s\nSTART 00:02:00\n\n",
                             i + 1, time_of(i * TRACK_SECTORS), time_of(TRACK_SECTORS)));
    return scratch_path(TITLE ".toc");
}

const char *full_bare_iso(void)
{
    return extend(TITLE ".iso", (size_t)SECTORS * DISC_DATA_BYTES);
}

enum { HUNK_BYTES = 8 * CHD_FRAME_BYTES, HUNKS = SECTORS / 8, FIRST_HUNK = 0x4000 };
enum { PACKED_BYTES = 15000, LENGTH_BITS = 15, MAP_HEADER_BYTES = 16 };

static void put_bits(uint8_t *bytes, size_t *at, unsigned count, uint32_t value)
{
    for (; count--; ++*at)
        bytes[*at / 8] |= (value >> count & 1) << (7 - *at % 8);
}

// The slowest map to read: the codec changes at every hunk, and no hunk repeats another.
static void append_chd_map(const char *name)
{
    static uint8_t map[MAP_HEADER_BYTES + 5 * HUNKS];
    size_t at = 8 * MAP_HEADER_BYTES;
    uint16_t crc = CRC16_CHD_START;
    for (int symbol = 0; symbol < 16; symbol++)
        put_bits(map, &at, 4, 4); // each code is its symbol, in four bits
    for (int hunk = 0; hunk < HUNKS; hunk++)
        put_bits(map, &at, 4, hunk % 3);
    for (int hunk = 0; hunk < HUNKS; hunk++) {
        uint8_t entry[12] = {hunk % 3};
        put_big(entry + 1, 3, PACKED_BYTES);
        put_big(entry + 6, 4, FIRST_HUNK + hunk * PACKED_BYTES);
        put_big(entry + 10, 2, random_bits());
        put_bits(map, &at, LENGTH_BITS, PACKED_BYTES);
        put_bits(map, &at, 16, get_big(entry + 10, 2));
        crc = crc16_chd(crc, entry, sizeof entry);
    }
    put_big(map, 4, at / 8 + 1 - MAP_HEADER_BYTES);
    put_big(map + 6, 4, FIRST_HUNK);
    put_big(map + 10, 2, crc);
    map[12] = LENGTH_BITS;
    append_bytes(name, map, at / 8 + 1);
}

// chdman would take minutes to make this. Its hunks are holes, which opening does not read.
const char *full_chd(void)
{
    static uint8_t head[FIRST_HUNK] = "MComprHD\0\0\0\x7C\0\0\0\5cdlzcdzlcdfl";
    uint32_t map_at = FIRST_HUNK + HUNKS * PACKED_BYTES;
    put_big(head + 36, 4, HUNKS * HUNK_BYTES);
    put_big(head + 44, 4, map_at);
    put_big(head + 56, 4, HUNK_BYTES);
    put_big(head + 60, 4, CHD_FRAME_BYTES);
    uint8_t *link = head + 52;
    for (int number = 1; number <= DISC_MAX_TRACKS; number++) {
        uint8_t *entry = head + 128 * number;
        char *text = format_text("TRACK:%d TYPE:AUDIO SUBTYPE:NONE FRAMES:%d PREGAP:150 "
                                 "PGTYPE:VAUDIO PGSUB:NONE POSTGAP:0",
                                 number, TRACK_SECTORS);
        put_big(link, 4, entry - head);
        strcpy((char *)entry, "CHT2");
        put_big(entry + 5, 3, strlen(text) + 1);
        strcpy((char *)entry + 16, text);
        link = entry + 12;
    }
    append_bytes(TITLE ".chd", head, sizeof head);
    char *path = extend(TITLE ".chd", map_at);
    append_chd_map(TITLE ".chd");
    assert_contains((char *)MUST_RUN("chdman", "info", "-v", "-i", path).out.data, "TRACK:99");
    return path;
}
