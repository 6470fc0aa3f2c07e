// The settings file: lines of `name = value`, with # before a comment line.
#ifndef RONDO_SETTINGS_H
#define RONDO_SETTINGS_H

#include <stdbool.h>

#define SETTINGS_PATH "/rondo/settings.txt"

enum { SETTINGS_PATH_BYTES = 1024 };

enum pad_kind { PAD_TWO_BUTTONS, PAD_SIX_BUTTONS, PAD_MOUSE };

// All zeros are the defaults. A choice is its word's place in settings.c's table.
struct settings {
    char image[SETTINGS_PATH_BYTES];
    char bios[SETTINGS_PATH_BYTES];
    char save[SETTINGS_PATH_BYTES];
    int fast_drive;
    int no_autoboot;
    int supergrafx;
    int no_arcade_card;
    int no_sprite_limit;
    int us_region;
    int pad;
    int multitap;
    int trace_drive;
    int fast_serial;
};

// Applies the text's lines, which it cuts up. A bad line is logged under `source` and passed over.
void settings_apply(struct settings *settings, char *text, const char *source);

#endif
