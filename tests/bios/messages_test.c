// What the title says about a disc that will not start.
#include <string.h>

#include "firmware/bios/include/entries.h"
#include "tests/bios/boot_disc.h"
#include "tests/bios/screen.h"

// Naming the BIOS keeps `rondo run` from refusing the disc first.
static const char *message_for(enum console console, const char *image, int frames)
{
    return screen_text(play_on(console, (struct play){image, BIOS_ROM, frames, .no_autoboot = true,
                                                      .presses = WORDS("run@10+6")}));
}

static struct bytes foreign_track(void)
{
    struct bytes track = new_data_track();
    record_in(track, 1)[SIGNATURE + 22] ^= 1;
    return track;
}

static void put_text(uint8_t *at, const char *text)
{
    put_bytes(at, (struct bytes){(uint8_t *)text, strlen(text)});
}

// An ISO 9660 volume whose root, at record 18, holds itself and one file.
static const char *iso_9660_disc(const char *system, const char *file)
{
    struct bytes track = foreign_track();
    uint8_t *volume = record_in(track, 16), *root = memset(record_in(track, 18), 0, RECORD_BYTES);
    put_text(volume, "\1CD001");
    put_text(volume + 8, system);
    PUT(volume + 158, 18, 0, 0, 0);
    root[0] = 34;
    root[34] = 46;
    put_text(root + 34 + 33, file);
    return press_disc(track);
}

TEST(an_empty_drive_is_named)
{
    // As a HuCard, the ROM finds the drive with nothing in it.
    assert_contains(message_for(RTL, BIOS_ROM, 20), "There is no disc");
}

TEST(a_console_without_a_cd_unit_is_named)
{
    assert_contains(message_for(MEDNAFEN, BIOS_ROM, 200), "There is no CD-ROM unit");
}

TEST(another_systems_disc_is_named)
{
    assert_contains(message_for(MEDNAFEN, press_disc(foreign_track()), 40), "not a PC Engine disc");
    assert_contains(message_for(MEDNAFEN, iso_9660_disc("LINUX", "README.;1"), 40),
                    "not a PC Engine disc");
}

TEST(a_games_express_disc_is_known_by_its_boot_file)
{
    assert_contains(message_for(MEDNAFEN, iso_9660_disc("", "BOOT.BIN;1"), 40), "Games Express");
}

TEST(a_games_express_disc_is_known_by_its_system_name)
{
    assert_contains(message_for(MEDNAFEN, iso_9660_disc("HACKER CD ROM SYSTEM", "A.;1"), 40),
                    "Games Express");
}

TEST(a_load_address_in_the_bioss_ram_is_refused)
{
    struct bytes track = new_data_track();
    PUT(record_in(track, 1) + IPLBLK, 0, 0, 2, 1, 0x00, 0x22, 0x00, 0x22);
    assert_contains(message_for(MEDNAFEN, press_disc(track), 40), "The boot record is wrong");
}

static void assert_unreadable(struct bytes track)
{
    const char *text = message_for(MEDNAFEN, press_disc(track), 40);
    assert_contains(text, "The disc cannot be read");
    assert_contains(text, "Error 25"); // past the end of the disc
}

TEST(a_program_that_cannot_be_read_gives_the_drives_error)
{
    struct bytes track = new_data_track();
    PUT(record_in(track, 1) + IPLBLK, 1, 0, 0, 1, 0x00, 0x40, 0x00, 0x40);
    assert_unreadable(track);
}

TEST(an_opening_that_cannot_be_read_gives_the_drives_error)
{
    struct bytes track = new_data_track();
    PUT(record_in(track, 1) + OPENMODE, 0x01, 1, 0, 0, 3);
    assert_unreadable(track);
}

TEST(a_failed_cd_exec_gives_the_drives_error)
{
    struct bytes track = new_data_track();
    boot_into_call(track, CD_EXEC, (uint8_t[]){1, 0, 0x00, 0x40, 1, 0, 0, 1});
    assert_unreadable(track);
}
