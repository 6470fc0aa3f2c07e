#include "sim/run/live.h"

#include "sim/cli.h"
#include "sim/run/wall_clock.h"

enum { PAUSE_POLL_MILLISECONDS = 10 };

// Time lost to a slow stretch is made up only this far, so that the game never races.
static const double MOST_LAG_SECONDS = 0.05;

static void feed_speaker(void *stretch, Uint8 *bytes, int size)
{
    int16_t(*samples)[2] = (int16_t(*)[2])bytes;
    for (int i = 0; i < size / (int)sizeof *samples; i += STRETCH_GRAIN)
        stretch_get(stretch, samples + i);
}

static void publish(struct live *live)
{
    const struct machine *machine = live->session->machine;
    const struct frame *frame = machine_last_frame(machine);
    SDL_LockAudioDevice(live->speaker);
    stretch_put(&live->stretch, frame->samples, frame->sample_count);
    SDL_UnlockAudioDevice(live->speaker);

    SDL_LockMutex(live->lock);
    live->frame = *frame;
    live->frames = machine->state.frames;
    SDL_UnlockMutex(live->lock);
    SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

// Waits out a pause. Returns false when it is time to end.
static bool take_input(struct live *live, struct input *input)
{
    SDL_LockMutex(live->lock);
    while (live->paused && !live->steps && !live->ending && !session_interrupted()) {
        live->waiting = true;
        SDL_UnlockMutex(live->lock);
        SDL_Delay(PAUSE_POLL_MILLISECONDS);
        SDL_LockMutex(live->lock);
    }
    live->waiting = false;
    live->steps -= live->steps > 0;
    *input = live->unseen;
    input->buttons |= live->held;
    live->unseen = (struct input){0};
    bool ending = live->ending;
    SDL_UnlockMutex(live->lock);
    return !ending;
}

static int simulate(void *context)
{
    struct live *live = context;
    const struct machine_state *state = &live->session->machine->state;
    double due = wall_seconds();
    struct input input;
    for (bool more = true; more && take_input(live, &input);) {
        uint64_t before = state->clocks;
        more = session_step(live->session, input);
        publish(live);

        due += (double)(state->clocks - before) / MASTER_CLOCK_HZ;
        double early = due - wall_seconds();
        if (early > 0)
            SDL_Delay(early * 1000);
        else if (early < -MOST_LAG_SECONDS)
            due -= early + MOST_LAG_SECONDS;
    }
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    return 0;
}

void live_start(struct live *live, struct session *session)
{
    const SDL_AudioSpec sound = {.freq = SAMPLE_RATE,
                                 .format = AUDIO_S16SYS,
                                 .channels = 2,
                                 .samples = STRETCH_GRAIN,
                                 .callback = feed_speaker,
                                 .userdata = &live->stretch};
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) ||
        !(live->speaker = SDL_OpenAudioDevice(NULL, false, &sound, NULL, 0)))
        warn_user("playing without sound: %s", SDL_GetError());
    SDL_PauseAudioDevice(live->speaker, false);

    live->session = session;
    live->lock = SDL_CreateMutex();
    live->thread = SDL_CreateThread(simulate, "simulation", live);
    if (!live->thread)
        fail("cannot start a thread: %s", SDL_GetError());
}

void live_stop(struct live *live)
{
    SDL_LockMutex(live->lock);
    live->ending = true;
    SDL_UnlockMutex(live->lock);
    SDL_WaitThread(live->thread, NULL);
    SDL_CloseAudioDevice(live->speaker);
    SDL_DestroyMutex(live->lock);
}
