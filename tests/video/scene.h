// Random scenes as HuCards, and the comparison of their pictures with Mednafen's.
#ifndef RONDO_VIDEO_SCENE_H
#define RONDO_VIDEO_SCENE_H

#include <stdbool.h>

enum access_mode { SLOW_ACCESS = 0x0A, TWO_TILE_PLANES = 0x03, TWO_SPRITE_PLANES = 0x04 };

struct scene {
    int seed;
    int dot_clock;
    int map_size;    // MWR bits 6-4
    int access_mode; // MWR's other bits
    bool supergrafx;
    bool no_sprite_limit;
};

void assert_scene_equals_mednafens(struct scene scene);

#endif
