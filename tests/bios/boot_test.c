// Starting a program: both kinds of boot record, the opening, CD_EXEC and the soft reset.
#include <string.h>

#include "firmware/bios/include/entries.h"
#include "tests/bios/boot_disc.h"
#include "tests/bios/screen.h"

// What snapshot.s pushes, as offsets in work RAM. They are there only if the stack was empty.
enum { FLAGS = 0x1FF, MPR0 = 0x1FE, IRQ_MASK = 0x1F6, ADPCM_CONTROL = 0x1F5, PLACE = 0x1F3 };
enum { PLACE_IN_SNAPSHOT = 35, LOOPS_A_FRAME = 0, STARTS = 0xFFF };
enum { PROGRAM_RECORD = 0x102, BOOT_FRAMES = 80 };
enum { FLAG_INTERRUPT = 0x04, FLAG_DECIMAL = 0x08, ADPCM_PLAYING = 0x20, BACKGROUND_ON = 0x80 };

#define AT(address) ((address)-0x2000)

static struct bytes track_with_program(int records, int load, int entry)
{
    struct bytes track = new_data_track();
    PUT(record_in(track, 1) + IPLBLK, 0, PROGRAM_RECORD >> 8, PROGRAM_RECORD & 0xFF, records, load,
        load >> 8, entry, entry >> 8);
    put_bytes(record_in(track, PROGRAM_RECORD) + entry - load, read_file(program_path("snapshot")));
    return track;
}

static struct played boot(enum console console, struct bytes track, struct play play)
{
    play.image = press_disc(track);
    play.frames = play.frames ?: BOOT_FRAMES;
    play.until = play.until ?: "2fff=01";
    return play_on(console, play);
}

static const uint8_t *ram_at_start(const struct played *played)
{
    assert_int_not_equal(played->ram.data[STARTS], 0);
    return bank_in(played, 0x68);
}

static void assert_started_at(const struct played *played, int entry, const char *banks)
{
    const uint8_t *ram = ram_at_start(played);
    assert_int_equal(ram[PLACE] | ram[PLACE + 1] << 8, entry + PLACE_IN_SNAPSHOT);
    assert_int_equal(ram[FLAGS] & (FLAG_INTERRUPT | FLAG_DECIMAL), 0);
    for (int page = 0; page < 8; page++)
        assert_int_equal(ram[MPR0 - page], (uint8_t)banks[page]);
    assert_in_range(played->ram.data[LOOPS_A_FRAME], 25, 32); // 15 cycles each, at 7.16 MHz
}

static void assert_zero(const uint8_t *ram, int from, int to)
{
    assert_memory_equal(ram + AT(from), new_bytes(to - from).data, to - from);
}

static void assert_fresh(const struct played *played, struct bytes track)
{
    const uint8_t *ram = ram_at_start(played);
    assert_zero(ram, 0x22D0, 0x3000);
    assert_memory_equal(ram + AT(0x3000), record_in(track, 1), RECORD_BYTES);
    assert_zero(ram, 0x3800, 0x4000);

    assert_int_equal(ram[IRQ_MASK] & 3, 0);
    assert_int_equal(ram[AT(0x20F3)] & 0x0C, 0x08); // the vertical blank and not the raster
    assert_int_equal(ram[AT(0x20F5)], 0);
    assert_zero(ram, 0x220C, 0x2214); // scroll
    assert_int_equal(ram[AT(0x2227)], 0x1F);
    assert_memory_equal(ram + AT(0x2244), "\x00\x20\x1E", 3);
    assert_memory_equal(ram + AT(0x226A), "\x01\x02\x00\x12\x00", 5);
    assert_memory_equal(ram + AT(0x2274), "\x00\x01\x2C\x00\x01\x2C", 6);
    assert_memory_equal(ram + AT(0x2284), "\x00\xE0", 2);
}

// Every printing character has ink, all of it colour 15.
static void assert_has_font(const struct played *played)
{
    for (int code = ' '; code <= '~'; code++) {
        const uint8_t *tile = played->vram.data + 2 * (0x2000 + 16 * code);
        int ink = 0;
        for (int i = 0; i < 32; i++) {
            assert_int_equal(tile[i], tile[i % 16 / 2 * 2]);
            ink |= tile[i];
        }
        assert_int_equal(ink != 0, code != ' ');
    }
}

TEST_ON_BOTH(a_program_starts_in_the_state_that_toolchains_expect)
{
    struct bytes track = track_with_program(5, 0x4800, 0x4870);
    PUT(record_in(track, 1) + IPLMPR, 6, 7, 3, 1, 6);
    struct played played = boot(console, track, (struct play){0});

    assert_started_at(&played, 0x4870, "\xFF\xF8\x86\x87\x83\x81\x86\x00");
    assert_memory_equal(bank_in(&played, 0x86) + 0x800, record_in(track, PROGRAM_RECORD),
                        5 * RECORD_BYTES);
    assert_fresh(&played, track);
    assert_has_font(&played);
}

TEST(a_boot_record_without_a_program_runs_its_own_code)
{
    struct bytes track = new_data_track();
    PUT(record_in(track, 1) + IPLJMP, 0x90, 0x01);
    put_bytes(record_in(track, 1) + 0x190, read_file(program_path("snapshot")));
    struct played played = boot(MEDNAFEN, track, (struct play){0});
    assert_started_at(&played, 0x3190, "\xFF\xF8\x80\x81\x82\x83\x84\x00");
    assert_fresh(&played, track);
    assert_int_equal(ram_at_start(&played)[ADPCM_CONTROL] & ADPCM_PLAYING, 0);
}

TEST(a_program_may_be_loaded_over_its_boot_record)
{
    struct played played = boot(MEDNAFEN, track_with_program(3, 0x3000, 0x3020), (struct play){0});
    assert_started_at(&played, 0x3020, "\xFF\xF8\x80\x81\x82\x83\x84\x00");
}

TEST(a_program_that_is_too_long_stops_at_the_rom)
{
    struct bytes track = track_with_program(40, 0x4000, 0x4000);
    struct played played = boot(MEDNAFEN, track, (struct play){0});
    assert_memory_equal(bank_in(&played, 0x80), record_in(track, PROGRAM_RECORD), 5 * BANK_BYTES);
    assert_fresh(&played, track);
}

enum { PICTURE_RECORD = 20, TILE_ADDRESS = 0x3000, SOUND_RECORD = 40, PICTURE_COLOR = 0135 };

// The picture is all one tile, of colour 1 in palette 2.
static struct bytes track_with_opening(int mode)
{
    struct bytes track = track_with_program(1, 0x4000, 0x4000);
    PUT(record_in(track, 1) + OPENMODE, mode, 0, 0, PICTURE_RECORD, 4, 0, TILE_ADDRESS >> 8, 0, 0,
        SOUND_RECORD, 3, 13);
    PUT(record_in(track, PICTURE_RECORD) + 2 * 0x21, PICTURE_COLOR, 0);
    for (int i = 0; i < RECORD_BYTES; i += 2)
        PUT(record_in(track, PICTURE_RECORD + 1) + i, 0x00, 0x23);
    for (int i = 0; i < 32; i++)
        record_in(track, PICTURE_RECORD + 2)[i] = i < 16 && i % 2 == 0 ? 0xFF : 0;
    return track;
}

static void assert_opening_loaded(const struct played *played, struct bytes track)
{
    assert_memory_equal(played->vram.data, record_in(track, PICTURE_RECORD + 1), RECORD_BYTES);
    assert_memory_equal(played->vram.data + 2 * TILE_ADDRESS, record_in(track, PICTURE_RECORD + 2),
                        2 * RECORD_BYTES);
    assert_memory_equal(played->adpcm.data, record_in(track, SOUND_RECORD), 3 * RECORD_BYTES);
}

TEST_ON_BOTH(the_opening_shows_its_picture_and_plays_its_sound)
{
    struct bytes track = track_with_opening(0x83);
    struct played played = boot(console, track, (struct play){.want_picture = true});
    assert_opening_loaded(&played, track);
    assert_int_equal(picture_at(&played.picture, played.picture.width / 2, 120), PICTURE_COLOR);
    const uint8_t *ram = ram_at_start(&played);
    assert_int_equal(ram[ADPCM_CONTROL] & ADPCM_PLAYING, ADPCM_PLAYING);
    assert_memory_equal(ram + AT(0x22A5), "\x80\x00\x18\x00\x00\x0D", 6); // as AD_PLAY keeps them
    assert_fresh(&played, track);
}

TEST(the_opening_can_be_loaded_but_hidden_and_silent)
{
    struct bytes track = track_with_opening(0x63);
    struct played played = boot(MEDNAFEN, track, (struct play){0});
    assert_opening_loaded(&played, track);
    assert_int_equal(ram_at_start(&played)[ADPCM_CONTROL] & ADPCM_PLAYING, 0);
    assert_int_equal(ram_at_start(&played)[AT(0x20F3)] & BACKGROUND_ON, 0);
}

// Its vector leads to CD_BOOT.
TEST_ON_BOTH(a_soft_reset_starts_afresh)
{
    struct bytes track = track_with_program(1, 0x4000, 0x4000);
    struct played played =
        boot(console, track,
             (struct play){.frames = 100,
                           .until = "2fff=02",
                           .presses = WORDS("run@32+6", "select@35+3", "run@50")});
    assert_int_equal(played.ram.data[STARTS], 2);
    assert_started_at(&played, 0x4000, "\xFF\xF8\x80\x81\x82\x83\x84\x00");
    assert_fresh(&played, track);
}

TEST(select_and_then_run_is_no_soft_reset)
{
    struct played played = boot(MEDNAFEN, track_with_program(1, 0x4000, 0x4000),
                                (struct play){.presses = WORDS("select@40+10", "run@45+5")});
    assert_int_equal(played.ram.data[STARTS], 1);
}

static struct bytes track_with_exec(uint8_t kind, uint16_t address)
{
    struct bytes track = new_data_track();
    put_bytes(record_in(track, 0x105), read_file(program_path("snapshot")));
    boot_into_call(track, CD_EXEC, (uint8_t[]){5, 0xEE, address, address >> 8, 0, 1, 5, kind});
    return track;
}

TEST_ON_BOTH(cd_exec_runs_what_it_loads_with_an_empty_stack)
{
    struct bytes track = track_with_exec(1, 0x6123);
    struct played played = boot(console, track, (struct play){0});
    assert_started_at(&played, 0x6123, "\xFF\xF8\x80\x81\x82\x83\x84\x00");
    assert_memory_equal(bank_in(&played, 0x81) + 0x123, record_in(track, 0x105), 5 * RECORD_BYTES);
    assert_fresh(&played, track);
}

TEST(cd_exec_of_a_bank_runs_it_in_its_window)
{
    struct played played = boot(MEDNAFEN, track_with_exec(4, 0xEE86), (struct play){0});
    assert_started_at(&played, 0x8000, "\xFF\xF8\x80\x81\x86\x83\x84\x00");
}

TEST(cd_boot_returns_to_the_title)
{
    struct bytes track = new_data_track();
    boot_into_call(track, CD_BOOT, (uint8_t[8]){0});
    struct play play = {press_disc(track), .frames = 17, .no_autoboot = true,
                        .presses = WORDS("run@10+6")};
    assert_null(strstr(screen_text(play_in_mednafen(play)), "Press RUN to start"));
    play.frames = 40;
    assert_contains(screen_text(play_in_mednafen(play)), "Press RUN to start");
}
