// The fields of commands that are not addresses.
#ifndef RONDO_FIELDS_H
#define RONDO_FIELDS_H

#include <stdbool.h>
#include <stdint.h>

enum play_mode { PLAY_MUTED, PLAY_REPEAT, PLAY_THEN_STATUS, PLAY_ONCE, PLAY_SAME_MODE };
enum toc_type { TOC_TRACK_NUMBERS, TOC_LEADOUT, TOC_TRACK_START };

static inline int field_sector_count(const uint8_t *command)
{
    return command[4] ? command[4] : 256;
}

static inline bool field_then_play(const uint8_t *command)
{
    return command[1] & 1;
}

// May be above PLAY_SAME_MODE.
static inline enum play_mode field_play_mode(const uint8_t *command)
{
    return (enum play_mode)(command[1] & 7);
}

#endif
