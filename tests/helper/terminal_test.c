// `rondo run --monitor` on a terminal.
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "tests/helper/bench.h"

enum { HANG_MILLISECONDS = 120000 };

static int terminal;
static struct process rondo;

static const char *read_until(const char *end)
{
    char *text = test_allocate(4096);
    for (size_t length = 0; !strstr(text, end); length++) {
        assert_int_equal(poll(&(struct pollfd){terminal, POLLIN, 0}, 1, HANG_MILLISECONDS), 1);
        assert_true(length < 4095 && read(terminal, text + length, 1) == 1);
    }
    return text;
}

static void press_keys(const char *keys)
{
    assert_int_equal(write(terminal, keys, strlen(keys)), strlen(keys));
}

static bool is_as_the_shell_left_it(void)
{
    struct termios modes;
    assert_int_equal(tcgetattr(terminal, &modes), 0);
    return (modes.c_lflag & (ICANON | ECHO)) == (ICANON | ECHO);
}

// The first file that a new session opens becomes its controlling terminal.
static void start_on_terminal(void)
{
    terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    assert_true(terminal >= 0 && !unlockpt(terminal) && is_as_the_shell_left_it());
    assert_true(open(ptsname(terminal), O_RDWR | O_NOCTTY | O_CLOEXEC) >= 0); // no hang-up yet
    rondo = process_start(WORDS("setsid", "sh", "-c",
                                "exec \"$0\" run \"$1\" --headless --monitor <\"$2\" >\"$2\"",
                                RONDO, SUBJECT, ptsname(terminal)));
    read_until("Sound 0: tone\r\n");
    assert_false(is_as_the_shell_left_it());
}

TEST(keys_arrive_one_by_one_and_ctrl_c_gives_the_terminal_back)
{
    start_on_terminal();
    press_keys("tox");
    assert_string_equal(read_until("x"), "tox");
    press_keys("\177c\r");
    assert_string_equal(read_until("> "), "\b \bc\r\n? there is no disc in the drive\r\n> ");
    press_keys("\3");
    assert_int_equal(process_finish(rondo).status, 0);
    assert_true(is_as_the_shell_left_it());
}

TEST(so_does_a_signal_that_ends_the_run_at_once)
{
    start_on_terminal();
    kill(rondo.id, SIGHUP);
    assert_int_equal(process_finish(rondo).status, 128 + SIGHUP);
    assert_true(is_as_the_shell_left_it());
}

TEST(a_run_that_was_stopped_takes_the_terminal_again)
{
    start_on_terminal();
    struct termios modes;
    kill(rondo.id, SIGSTOP);
    waitpid(rondo.id, NULL, WUNTRACED);
    tcgetattr(terminal, &modes);
    modes.c_lflag |= ICANON | ECHO; // as a shell does
    tcsetattr(terminal, TCSANOW, &modes);
    kill(rondo.id, SIGCONT);
    for (int waits = 0; is_as_the_shell_left_it(); waits++, usleep(1000))
        assert_true(waits < HANG_MILLISECONDS);
    press_keys("x");
    assert_string_equal(read_until("x"), "x");
}
