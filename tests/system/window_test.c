// The window on a display of its own, with real key presses.
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/system/runs.h"

enum { POLL_MICROSECONDS = 50000, MOST_POLLS = 2400, WHITE = 0777 };

// Polls, since how long anything takes depends on the machine.
#define AWAIT(condition)                                                                           \
    for (int polls = 0; !(condition); polls++, usleep(POLL_MICROSECONDS))                          \
    assert_true(polls < MOST_POLLS)

static struct process display, manager, rondo;
static const char *window;

__attribute__((destructor)) static void end_processes(void)
{
    if (rondo.id)
        kill(rondo.id, SIGKILL);
    if (manager.id)
        kill(manager.id, SIGKILL);
    if (display.id)
        kill(display.id, SIGTERM);
}

static char *first_line(struct bytes text)
{
    return format_text("%.*s", (int)strcspn((char *)text.data, "\n"), text.data);
}

// Only a window manager can make a window fill the screen.
static void open_window(bool is_managed)
{
    display = process_start(WORDS("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset",
                                  "-screen", "0", "1024x768x24"));
    AWAIT(!access(display.out_path, F_OK) &&
          strchr((char *)read_file(display.out_path).data, '\n'));
    char *folder = realpath(scratch_path("."), test_allocate(4096));
    setenv("DISPLAY", format_text(":%s", first_line(read_file(display.out_path))), true);
    unsetenv("WAYLAND_DISPLAY");
    if (is_managed) {
        manager = process_start(WORDS("evilwm", "--fn", "fixed", "--bw", "0"));
        AWAIT(!RUN("xdotool", "get_num_desktops").status);
    }
    setenv("SDL_AUDIODRIVER", "disk", true);
    setenv("SDL_DISKAUDIOFILE", "sound.raw", true);
    setenv("SDL_RENDER_DRIVER", "software", true);
    setenv("XDG_DATA_HOME", folder, true);
    rondo =
        process_start(WORDS("env", "-C", folder, realpath(RONDO, test_allocate(4096)), "run",
                            realpath(PROBE_CARD, test_allocate(4096)), "--record", "input.txt"));
    AWAIT(*(window = first_line(RUN("xdotool", "search", "--name", "^Rondo - .*% speed").out)));
    MUST_RUN("xdotool", "windowfocus", window);
}

static const char *title(void)
{
    return first_line(MUST_RUN("xdotool", "getwindowname", window).out);
}

static const char *geometry(void)
{
    return (char *)MUST_RUN("xdotool", "getwindowgeometry", window).out.data;
}

static void step(int frames)
{
    long frame = strtol(strrchr(title(), ' '), NULL, 10) + frames;
    while (frames--)
        MUST_RUN("xdotool", "key", "n");
    AWAIT(!strcmp(title(), format_text("Rondo - paused at frame %ld", frame)));
}

static uint16_t screenshot_color(const char *name)
{
    MUST_RUN("xdotool", "key", "F12");
    AWAIT(strstr((char *)read_file(rondo.errors_path).data, name));
    struct picture picture = picture_from_png(scratch_file(name));
    return picture_at(&picture, 100, 100);
}

static void pause_play(void)
{
    MUST_RUN("xdotool", "key", "p");
    AWAIT(strstr(title(), "paused"));
}

TEST(keys_play_pause_step_take_screenshots_and_quit)
{
    open_window(false);
    // 270 dots of 8 to 7, by 242 lines, three times over.
    assert_contains(geometry(), "925x726");
    pause_play();
    step(2);
    assert_int_equal(screenshot_color("rondo-001.png"), PROBE_BACKDROP);

    MUST_RUN("xdotool", "keydown", "x", "keydown", "z");
    step(3);
    assert_int_equal(screenshot_color("rondo-002.png"), WHITE);
    MUST_RUN("xdotool", "keyup", "x", "keyup", "z", "key", "Escape");
    int status = process_finish(rondo).status;
    rondo.id = 0;
    assert_int_equal(status, 0);

    assert_contains((char *)scratch_file("input.txt").data, "1:ii@");
    assert_int_equal(scratch_file("rondo/saves/probe.sav").size, 2048);
    struct bytes sound = scratch_file("sound.raw");
    assert_true(sound.size > 1 && memcmp(sound.data, sound.data + 1, sound.size - 1) != 0);
}

TEST(f1_opens_the_menu_and_f11_fills_the_screen_and_goes_back)
{
    open_window(true);
    pause_play();
    step(2);
    assert_int_equal(screenshot_color("rondo-001.png"), PROBE_BACKDROP);
    MUST_RUN("xdotool", "key", "F1");
    step(6);
    assert_int_not_equal(screenshot_color("rondo-002.png"), PROBE_BACKDROP);

    MUST_RUN("xdotool", "key", "F11");
    AWAIT(strstr(geometry(), "1024x768"));
    MUST_RUN("xdotool", "key", "F11");
    AWAIT(strstr(geometry(), "925x726"));
}

TEST(with_no_display_the_window_is_refused_with_a_way_out)
{
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    unsetenv("SDL_VIDEODRIVER");
    setenv("XDG_DATA_HOME", realpath(scratch_path("."), test_allocate(4096)), true);
    struct outcome outcome = RUN(RONDO, "run", PROBE_CARD, "--frames", "1");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.errors, "--headless");
}
