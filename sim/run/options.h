// The command line of `rondo run`.
#ifndef RONDO_OPTIONS_H
#define RONDO_OPTIONS_H

#include "sim/debug/trace.h"
#include "sim/machine/memories.h"
#include "sim/run/input.h"

enum { SETTINGS_BYTES = 1024 };

struct dump {
    enum memory memory;
    const char *path;
};

struct options {
    const char *image;
    const char *bios;
    const char *card;
    const char *save;
    char settings[SETTINGS_BYTES]; // lines for the firmware
    bool headless;
    bool mouse;
    bool monitor;
    bool no_cheats;
    bool clock_sleeping_helper;
    bool statistics;

    int64_t frames;   // 0 for no limit
    int until_offset; // in work RAM; -1 for none
    uint8_t until_value;

    struct input_script script;
    const char **replays;
    int replay_count;
    const char *record;

    const char *screenshot;
    const char *wav;
    struct dump *dumps;
    int dump_count;
    const char *compare;
    const char *difference;
    const char *snapshot;
    const char *resume;

    unsigned traces;
    const char *waves;
    int64_t first_watched, last_watched; // frames
};

void options_parse(struct options *options, int count, char **words);

#endif
