#include "sim/run/options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/cli.h"
#include "sim/run/installed.h"

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

// Defines the handler of an option that only stores its value, or that it was given.
#define STORE(field, stored)                                                                       \
    static void set_##field(void *options, const char *value)                                      \
    {                                                                                              \
        (void)value;                                                                               \
        ((struct options *)options)->field = stored;                                               \
    }

STORE(bios, value)
STORE(card, value)
STORE(save, value)
STORE(record, value)
STORE(screenshot, value)
STORE(wav, value)
STORE(compare, value)
STORE(difference, value)
STORE(snapshot, value)
STORE(resume, value)
STORE(waves, value)
STORE(headless, true)
STORE(monitor, true)
STORE(no_cheats, true)
STORE(statistics, true)
STORE(clock_sleeping_helper, true)
STORE(frames, parse_number(value, 10, 1, INT32_MAX, "--frames"))

static int choose(const char *option, const char *value, const char *const *choices)
{
    char list[128] = "";
    for (int i = 0; choices[i]; i++) {
        if (!strcmp(value, choices[i]))
            return i;
        strcat(strcat(list, i ? ", " : ""), choices[i]);
    }
    fail("%s: \"%s\" is not one of: %s", option, value, list);
}

static void tell_firmware(struct options *options, const char *name, const char *value)
{
    size_t used = strlen(options->settings), room = sizeof options->settings - used;
    if ((size_t)snprintf(options->settings + used, room, "%s = %s\n", name, value) >= room)
        fail("too many options");
}

// Defines the handler of an option that is one of the firmware's settings.
#define SETTING(handler, name, setting)                                                            \
    static void handler(void *options, const char *value)                                          \
    {                                                                                              \
        (void)value;                                                                               \
        tell_firmware(options, name, setting);                                                     \
    }
#define ONE_OF(option, ...) WORDS(__VA_ARGS__)[choose(option, value, WORDS(__VA_ARGS__))]

SETTING(set_drive, "drive", ONE_OF("--drive", "real", "fast"))
SETTING(set_region, "region", ONE_OF("--region", "japan", "us"))
SETTING(set_palette, "palette", ONE_OF("--palette", "rgb", "composite"))
SETTING(set_no_autoboot, "autoboot", "no")
SETTING(set_supergrafx, "supergrafx", "yes")
SETTING(set_multitap, "multitap", "yes")
SETTING(set_no_arcade_card, "arcade_card", "no")
SETTING(set_no_sprite_limit, "sprite_limit", "no")

static void set_pad(void *options, const char *value)
{
    tell_firmware(options, "pad", ONE_OF("--pad", "two", "six", "mouse"));
    ((struct options *)options)->mouse = !strcmp(value, "mouse");
}

static void add_trace(void *settings, const char *value)
{
    struct options *options = settings;
    char *list = strdup(value);
    for (char *rest = list; rest;)
        options->traces |=
            1 << choose("--trace", strsep(&rest, ","), WORDS("drive", "cpu", "bios", "vdc"));
    free(list);
}

static void set_during(void *settings, const char *value)
{
    struct options *options = settings;
    char *first = strdup(value), *last = first;
    strsep(&last, "-");
    options->first_watched = options->last_watched =
        parse_number(first, 10, 0, INT32_MAX, "--during");
    if (last)
        options->last_watched =
            parse_number(last, 10, options->first_watched, INT32_MAX, "--during");
    free(first);
}

// Returns a copy of what stands before the first '='; *right is what follows it.
static char *split_at_equals(const char *option, const char *form, const char *value,
                             const char **right)
{
    *right = strchr(value, '=');
    if (!*right || !(*right)[1])
        fail("%s: \"%s\" is not %s", option, value, form);
    return strndup(value, (*right)++ - value);
}

static void set_until(void *settings, const char *value)
{
    struct options *options = settings;
    const char *byte;
    char *address = split_at_equals("--until", "ADDR=VALUE", value, &byte);
    options->until_offset = parse_number(address, 16, 0x2000, 0x3FFF, "--until's address") - 0x2000;
    options->until_value = parse_number(byte, 16, 0, 0xFF, "--until's value");
    free(address);
}

static void add_dump(void *settings, const char *value)
{
    struct options *options = settings;
    struct dump *dump = &options->dumps[options->dump_count++];
    char *name = split_at_equals("--dump", "WHAT=FILE", value, &dump->path);
    dump->memory = choose("--dump", name, memory_names);
    free(name);
}

static void add_press(void *options, const char *value)
{
    input_add_press(&((struct options *)options)->script, value, "--press");
}

static void add_replay(void *settings, const char *value)
{
    struct options *options = settings;
    options->replays[options->replay_count++] = value;
    input_add_recording(&options->script, value);
}

static const struct cli_option table[] = {
    {"--headless", NULL, "no window and no sound device; as fast as it can", set_headless},
    {"--frames", "N", "stop N frames after the console leaves reset", set_frames},
    {"--until", "ADDR=VALUE", "stop when that work RAM byte is so written (hex)", set_until},
    {"--press", "[PAD:]BUTTON@FRAME[+LENGTH]", "press a button, for 4 frames by default",
     add_press},
    {"--record", "FILE", "write the pad input to a file", set_record},
    {"--replay", "FILE", "play recorded input", add_replay},
    {"--screenshot", "FILE.png", "write the last frame", set_screenshot},
    {"--compare", "FILE.png", "status 1 unless the last frame equals this", set_compare},
    {"--diff", "FILE.png", "with --compare: write where they differ", set_difference},
    {"--wav", "FILE", "write the mixed sound", set_wav},
    {"--dump", "WHAT=FILE", "at exit write ram, vram, vram2, cdram, adpcm or bram", add_dump},
    {"--trace", "WHAT", "print drive commands, cpu instructions, bios calls, vdc writes",
     add_trace},
    {"--waves", "FILE.fst", "write the RTL's signals at every clock", set_waves},
    {"--during", "FIRST[-LAST]", "trace, and write waves, in these frames only", set_during},
    {"--snapshot", "FILE", "at exit write the whole simulation", set_snapshot},
    {"--resume", "FILE", "go on from a snapshot of the same image", set_resume},
    {"--monitor", NULL, "connect the helper's serial monitor to the terminal", set_monitor},
    {"--stats", NULL, "at exit print the clocks run and the helper's share", set_statistics},
    {"--bios", "FILE", "another System Card", set_bios},
    {"--drive", "real|fast", "real spin-up and seek times, or none", set_drive},
    {"--no-autoboot", NULL, "stay at the BIOS title", set_no_autoboot},
    {"--card", "FILE", "use an SD card image; IMAGE is then a file on it", set_card},
    {"--save", "FILE", "keep backup RAM in this file", set_save},
    {"--sgx", NULL, "be a SuperGrafx", set_supergrafx},
    {"--region", "japan|us", "the console's region bit", set_region},
    {"--pad", "two|six|mouse", "what is plugged in", set_pad},
    {"--multitap", NULL, "five pads; implied by a press on pad 2 to 5", set_multitap},
    {"--no-arcade-card", NULL, "leave the Arcade Card out", set_no_arcade_card},
    {"--no-sprite-limit", NULL, "show all the sprites on a line", set_no_sprite_limit},
    {"--no-cheats", NULL, "ignore the cheat file beside the image", set_no_cheats},
    {"--palette", "rgb|composite", "linear colours, or those of the video output", set_palette},
    {"--clock-sleeping-helper", NULL, "slower, with the same results", set_clock_sleeping_helper},
    {NULL, NULL, NULL, NULL},
};

void options_parse(struct options *options, int count, char **words)
{
    static const struct cli_command command = {"rondo run [IMAGE] [options]", table, 0, 1};
    *options = (struct options){.until_offset = -1,
                                .last_watched = INT64_MAX,
                                .replays = allocate(count * sizeof(char *)),
                                .dumps = allocate(count * sizeof(struct dump))};
    if (cli_parse(&command, count, words, options))
        options->image = words[0];
    else if (!options->card)
        options->image = installed_demo();

    if (options->difference && !options->compare)
        fail("--diff needs --compare");
    if (options->traces & TRACE_DRIVE)
        tell_firmware(options, "trace", "drive");
    if (options->no_cheats)
        tell_firmware(options, "cheats", "no");
    if (options->script.needs_multitap)
        tell_firmware(options, "multitap", "yes");
}
