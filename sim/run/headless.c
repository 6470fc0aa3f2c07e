#include <inttypes.h>
#include <unistd.h>

#include "sim/run/front_ends.h"
#include "sim/run/wall_clock.h"

static void show_progress(const struct session *session, double rate, const char *line_end)
{
    fprintf(stderr, "frame %" PRId64, session->machine->state.frames);
    if (session->options.frames)
        fprintf(stderr, " of %" PRId64, session->options.frames);
    fprintf(stderr, ", %.1f frames a second%s", rate, line_end);
}

// A terminal gets one line that is written over, and a log a new line now and then.
void run_headless(struct session *session)
{
    const bool live = isatty(STDERR_FILENO) && !session->options.traces;
    const double interval = live ? 0.25 : 5, start = wall_seconds();
    double due = start + interval;
    for (int64_t frames = 1;; frames++) {
        bool more = session_step(session, (struct input){0});
        double now = wall_seconds();
        if (!more || now >= due) {
            show_progress(session, frames / (now - start), !live ? "\n" : more ? " \r" : " \n");
            due = now + interval;
        }
        if (!more)
            return;
    }
}
