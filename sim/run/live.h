// Runs a session on a thread of its own at the console's pace, and plays its sound, so that
// drawing and the sound card take no time from the simulation.
#ifndef RONDO_LIVE_H
#define RONDO_LIVE_H

#include <SDL2/SDL.h>

#include "sim/run/session.h"
#include "sim/run/stretch.h"

struct live {
    struct session *session;
    SDL_Thread *thread;
    SDL_AudioDeviceID speaker;
    struct stretch stretch;

    SDL_mutex *lock; // over all that follows
    struct input unseen;
    uint64_t held;
    bool paused;
    bool waiting; // the pause has taken hold
    int steps;    // frames to run although paused
    bool ending;
    struct frame frame;
    int64_t frames;
};

// The thread sends SDL_USEREVENT after each frame and SDL_QUIT when the session is over.
void live_start(struct live *live, struct session *session);
void live_stop(struct live *live);

#endif
