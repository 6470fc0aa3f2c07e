#include <inttypes.h>
#include <unistd.h>

#include "sim/cli.h"
#include "sim/run/controls.h"
#include "sim/run/front_ends.h"
#include "sim/run/live.h"
#include "sim/run/wall_clock.h"

enum { SCALE = 3, EVENT_WAIT_MILLISECONDS = 100 };

// A dot of the 5.37 MHz clock is 8/7 as wide as a line is high.
enum {
    SCREEN_WIDTH = FRAME_VISIBLE_CLOCKS / 4 * SCALE * 8 / 7,
    SCREEN_HEIGHT = FRAME_LINES * SCALE
};

struct window {
    SDL_Window *frame;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    struct controls controls;
    struct live live;
    struct image picture;
    double measured_at;
    int64_t measured_frames;
};

static void open_window(struct window *window)
{
    // Signals are the session's, which ends in good order.
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "linear");
    if (SDL_Init(SDL_INIT_VIDEO | SDL_INIT_GAMECONTROLLER) ||
        SDL_CreateWindowAndRenderer(SCREEN_WIDTH, SCREEN_HEIGHT, SDL_WINDOW_RESIZABLE,
                                    &window->frame, &window->renderer))
        fail("cannot open a window: %s; --headless needs none", SDL_GetError());
    // SDL falls back on a window that nobody can see.
    if (!strcmp(SDL_GetCurrentVideoDriver(), "offscreen") && !getenv("SDL_VIDEODRIVER"))
        fail("cannot open a window: there is no display; --headless needs none");
    SDL_RenderSetLogicalSize(window->renderer, SCREEN_WIDTH, SCREEN_HEIGHT);
    window->texture = SDL_CreateTexture(window->renderer, SDL_PIXELFORMAT_RGB24,
                                        SDL_TEXTUREACCESS_STREAMING, FRAME_MAX_DOTS, FRAME_LINES);
    SDL_SetWindowTitle(window->frame, "Rondo");
}

static void draw(struct window *window)
{
    struct image *picture = &window->picture;
    SDL_LockMutex(window->live.lock);
    image_from_frame(picture, &window->live.frame, &window->live.session->palette);
    SDL_UnlockMutex(window->live.lock);

    SDL_Rect area = {0, 0, picture->width, FRAME_LINES};
    SDL_UpdateTexture(window->texture, &area, picture->pixels, area.w * sizeof *picture->pixels);
    SDL_RenderClear(window->renderer);
    SDL_RenderCopy(window->renderer, window->texture, &area, NULL);
    SDL_RenderPresent(window->renderer);
}

// Call with the lock held.
static void show_speed(struct window *window)
{
    const struct live *live = &window->live;
    double now = wall_seconds(), span = now - window->measured_at;
    if (span < 0.5)
        return;
    double rate = (live->frames - window->measured_frames) / span;
    char title[80];
    if (live->waiting)
        snprintf(title, sizeof title, "Rondo - paused at frame %" PRId64, live->frames);
    else
        snprintf(title, sizeof title, "Rondo - %.0f%% speed",
                 100 * rate * CLOCKS_A_FRAME / MASTER_CLOCK_HZ);
    SDL_SetWindowTitle(window->frame, title);
    window->measured_at = now;
    window->measured_frames = live->frames;
}

static void take_screenshot(const struct window *window)
{
    if (access(".", W_OK)) {
        warn_user("no screenshot: the current folder cannot be written");
        return;
    }
    char path[32];
    int number = 0;
    do
        snprintf(path, sizeof path, "rondo-%03d.png", ++number);
    while (!access(path, F_OK));
    image_write(&window->picture, path);
    warn_user("screenshot in %s", path);
}

// Call with the lock held. Returns false to quit.
static bool handle_key(struct window *window, SDL_Keycode key)
{
    bool full = SDL_GetWindowFlags(window->frame) & SDL_WINDOW_FULLSCREEN;
    if (key == SDLK_p) {
        window->live.paused = !window->live.paused;
    } else if (key == SDLK_n) {
        window->live.steps += window->live.paused;
        window->live.paused = true;
    } else if (key == SDLK_F11) {
        SDL_SetWindowFullscreen(window->frame, full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
    } else if (key == SDLK_F12) {
        take_screenshot(window);
    }
    return key != SDLK_ESCAPE;
}

static bool handle_events(struct window *window)
{
    struct live *live = &window->live;
    bool more = true;
    SDL_WaitEventTimeout(NULL, EVENT_WAIT_MILLISECONDS);
    SDL_LockMutex(live->lock);
    window->controls.unseen = live->unseen;
    for (SDL_Event event; SDL_PollEvent(&event);) {
        controls_handle(&window->controls, &event);
        if (event.type == SDL_QUIT ||
            (event.type == SDL_KEYDOWN && !handle_key(window, event.key.keysym.sym)))
            more = false;
    }
    live->unseen = window->controls.unseen;
    live->held = controls_held(&window->controls);
    show_speed(window);
    SDL_UnlockMutex(live->lock);
    return more;
}

void run_in_window(struct session *session)
{
    struct window *window = allocate(sizeof *window);
    open_window(window);
    SDL_SetRelativeMouseMode(session->options.mouse);
    window->measured_at = wall_seconds();
    window->measured_frames = session->machine->state.frames;
    live_start(&window->live, session);
    while (handle_events(window))
        draw(window);
    live_stop(&window->live);
    SDL_Quit();
    free(window);
}
