// The keyboard, gamepads and mouse as the console's pads.
#ifndef RONDO_CONTROLS_H
#define RONDO_CONTROLS_H

#include <SDL2/SDL.h>

#include "sim/run/input.h"

struct controls {
    SDL_GameController *gamepads[PAD_COUNT];
    struct input unseen; // presses and motion that no frame has had yet, however brief
};

void controls_handle(struct controls *controls, const SDL_Event *event);

// The buttons that are down now.
uint64_t controls_held(const struct controls *controls);

#endif
