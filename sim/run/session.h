// One `rondo run`, frame by frame, whatever shows it.
#ifndef RONDO_SESSION_H
#define RONDO_SESSION_H

#include "sim/run/image.h"
#include "sim/run/media.h"
#include "sim/run/snapshot.h"
#include "sim/run/wav_writer.h"

struct session {
    struct options options;
    struct machine *machine;
    struct media media;
    struct save_file save;
    struct palette palette;
    struct image *expected;
    struct wav_writer wav;
    struct input_recorder recorder;
    struct origin origin;
    struct tracer *tracer;
    struct waves *waves;
    bool has_started;
    bool reached; // --until
};

// Takes `session->options`, and runs until the console leaves reset.
void session_start(struct session *session);

// Runs a frame with the player's input and the script's. Returns false when the run is over.
bool session_step(struct session *session, struct input input);

// Whether a signal has asked the run to end.
bool session_interrupted(void);

// Writes what was asked for and returns the exit status.
int session_finish(struct session *session);

#endif
