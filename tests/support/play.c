#include "tests/support/play.h"

#include <string.h>

struct sound sound_from_wav(struct bytes wav)
{
    enum { RATE_OFFSET = 24, HEADER_BYTES = 44 };
    assert_true(wav.size >= HEADER_BYTES);
    assert_memory_equal(wav.data + HEADER_BYTES - 8, "data", 4);
    struct sound sound = {
        .frames = (wav.size - HEADER_BYTES) / 4,
        .samples = (const int16_t *)(wav.data + HEADER_BYTES),
    };
    memcpy(&sound.rate, wav.data + RATE_OFFSET, sizeof sound.rate);
    return sound;
}

struct played play_on_rtl(struct play play)
{
    struct played played = {0};
    const struct {
        const char *name;
        struct bytes *contents;
    } dumps[] = {{"ram", &played.ram},
                 {"vram", &played.vram},
                 {"cdram", &played.cdram},
                 {"adpcm", &played.adpcm},
                 {"bram", &played.bram}};
    const char *picture = scratch_path("rtl.png");
    const char *sound = scratch_path("rtl.wav");

    struct command run = {0};
    ADD_WORDS(&run, RONDO, "run", play.image, "--headless", "--frames",
              format_text("%d", play.frames), "--drive", play.real_drive ? "real" : "fast");
    for (size_t i = 0; i < COUNT_OF(dumps); i++)
        ADD_WORDS(&run, "--dump", format_text("%s=%s", dumps[i].name, scratch_path(dumps[i].name)));
    for (const char *const *press = play.presses; press && *press; press++)
        ADD_WORDS(&run, "--press", *press);
    if (play.bios)
        ADD_WORDS(&run, "--bios", play.bios);
    if (play.until)
        ADD_WORDS(&run, "--until", play.until);
    if (play.no_autoboot)
        ADD_WORDS(&run, "--no-autoboot");
    if (play.mouse)
        ADD_WORDS(&run, "--pad", "mouse");
    if (play.supergrafx)
        ADD_WORDS(&run, "--sgx");
    if (play.no_sprite_limit)
        ADD_WORDS(&run, "--no-sprite-limit");
    if (play.want_picture)
        ADD_WORDS(&run, "--screenshot", picture);
    if (play.want_sound)
        ADD_WORDS(&run, "--wav", sound);
    if (play.save.size) {
        write_file(scratch_path("rtl.sav"), play.save.data, play.save.size);
        ADD_WORDS(&run, "--save", scratch_path("rtl.sav"));
    }
    command_add(&run, play.options);

    played.log = must_run_program(run.words).errors;
    for (size_t i = 0; i < COUNT_OF(dumps); i++)
        *dumps[i].contents = read_file(scratch_path(dumps[i].name));
    if (play.want_picture)
        played.picture = picture_from_png(read_file(picture));
    if (play.want_sound)
        played.sound = sound_from_wav(read_file(sound));
    return played;
}

const char *demo_as_chd(void)
{
    const char *path = scratch_path("demo.chd");
    MUST_RUN("chdman", "createcd", "-i", DEMO_DISC, "-o", path);
    return path;
}
