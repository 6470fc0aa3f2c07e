// Runs on the build machine. Writes the demo's data, a header that says where each piece lies,
// and its CD audio tracks.
#include "firmware/demo/art/screen.h"
#include "firmware/demo/art/sprite_sheet.h"
#include "firmware/demo/music/music.h"

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

enum { RECORD_BYTES = 2048 };

static FILE *data;
static FILE *header;
static long first_record;

static FILE *create(const char *path)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        err(EXIT_FAILURE, "%s", path);
    return file;
}

static void finish(FILE *file, const char *path)
{
    if (ferror(file) || fclose(file))
        err(EXIT_FAILURE, "%s", path);
}

static void put_words(FILE *file, const uint16_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        putc_unlocked(words[i] & 0xFF, file);
        putc_unlocked(words[i] >> 8, file);
    }
}

// Fills the record, and returns the number of the next.
static long next_record(void)
{
    while (ftell(data) % RECORD_BYTES)
        putc(0, data);
    return first_record + ftell(data) / RECORD_BYTES;
}

static void end_asset(const char *name, long start)
{
    fprintf(header, "#define ASSET_%s {%ld, %ld}\n", name, start, next_record() - start);
}

static void put_faded(const struct palette *palettes, int count, int step)
{
    for (int i = 0; i < count * PALETTE_SIZE; i++) {
        struct color full = color_of(palettes[i / PALETTE_SIZE].colors[i % PALETTE_SIZE]);
        uint16_t code = color_code(mix(NIGHT, full, step / (FADE_STEPS - 1.0)), 0.5);
        put_words(data, &code, 1);
    }
}

static void check_layout(long record, long expected)
{
    if (record != expected)
        errx(EXIT_FAILURE, "a screen's part starts at record %ld, but layout.h says %ld", record,
             expected);
}

static void put_screen(const char *name, picture *paint, int width, int samples,
                       const struct sprite_sheet *sheet)
{
    static struct screen screen;
    if (!screen_paint(&screen, paint, width, samples))
        errx(EXIT_FAILURE, "%s needs more than the %d tiles that fit in VRAM", name, MAX_TILES);
    long start = next_record();
    for (int step = 0; step < FADE_STEPS; step++) {
        put_faded(screen.palettes, PICTURE_PALETTES, step);
        put_faded(sheet->palettes, SPRITE_PALETTES, step);
    }
    check_layout(next_record() - start, SCREEN_MAP);
    for (int row = 0; row < MAP_ROWS; row++)
        put_words(data, screen.map[row], MAP_COLUMNS);
    check_layout(next_record() - start, SCREEN_TILES);
    for (int tile = 0; tile < screen.tile_count; tile++)
        put_words(data, screen.tiles[tile], TILE_WORDS);
    end_asset(name, start);
}

static void put_bytes(const char *name, const uint8_t *bytes, size_t size)
{
    long start = next_record();
    fwrite(bytes, 1, size, data);
    end_asset(name, start);
}

// In the order in which the demo loads them, so that the head moves little.
static void put_assets(void)
{
    static uint8_t song[SONG_CAPACITY];
    put_bytes("SONG", song, song_compile(song));

    static uint8_t whistle[WHISTLE_BYTES];
    whistle_encode(whistle);
    put_bytes("WHISTLE", whistle, sizeof whistle);

    static struct sprite_sheet sheet;
    sprite_sheet_paint(&sheet);
    long start = next_record();
    for (int cell = 0; cell < CELL_COUNT; cell++)
        put_words(data, sheet.cells[cell], CELL_WORDS);
    end_asset("SPRITES", start);

    put_screen("LANDSCAPE", landscape, MAP_COLUMNS * 8, 1, &sheet);
    put_screen("RINGED_PLANET", ringed_planet, SCREEN_WIDTH, 2, &sheet);
    put_screen("AURORA", aurora, SCREEN_WIDTH, 2, &sheet);
    put_screen("MIRROR_BALLS", mirror_balls, SCREEN_WIDTH, 2, &sheet);
}

static void put_long(FILE *file, uint32_t value)
{
    put_words(file, (uint16_t[]){value & 0xFFFF, value >> 16}, 2);
}

static void write_track(int track, const char *path)
{
    enum { FRAME_BYTES = 4, FORMAT_BYTES = 16, PCM = 1, STEREO = 2, BITS = 16 };
    size_t frames;
    int16_t *samples = cd_track_render(track, &frames);
    if (!samples)
        err(EXIT_FAILURE, "%s", path);
    FILE *file = create(path);
    fputs("RIFF", file);
    put_long(file, 20 + FORMAT_BYTES + frames * FRAME_BYTES);
    fputs("WAVEfmt ", file);
    put_long(file, FORMAT_BYTES);
    put_words(file, (uint16_t[]){PCM, STEREO}, 2);
    put_long(file, CD_RATE);
    put_long(file, CD_RATE * FRAME_BYTES);
    put_words(file, (uint16_t[]){FRAME_BYTES, BITS}, 2);
    fputs("data", file);
    put_long(file, frames * FRAME_BYTES);
    put_words(file, (const uint16_t *)samples, 2 * frames);
    finish(file, path);
    free(samples);
}

int main(int count, char **words)
{
    if (count != 4 + CD_TRACKS)
        errx(EXIT_FAILURE, "usage: make-assets FIRST_RECORD DATA HEADER TRACK2.wav TRACK3.wav");
    first_record = strtol(words[1], NULL, 10);
    data = create(words[2]);
    header = create(words[3]);
    put_assets();
    finish(data, words[2]);
    finish(header, words[3]);
    for (int track = 0; track < CD_TRACKS; track++)
        write_track(track, words[4 + track]);
    return 0;
}
