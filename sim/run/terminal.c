#include "sim/run/terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

static struct termios before, by_the_key;

static void give_back(void)
{
    tcsetattr(STDIN_FILENO, TCSANOW, &before);
}

static void give_back_and_end(int number)
{
    give_back();
    signal(number, SIG_DFL);
    raise(number);
}

// A shell resets the terminal while the program is stopped.
static void take(int number)
{
    (void)number;
    tcsetattr(STDIN_FILENO, TCSANOW, &by_the_key);
}

void terminal_take(void)
{
    static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM};
    if (tcgetattr(STDIN_FILENO, &before))
        return;
    by_the_key = before;
    by_the_key.c_lflag &= ~(ICANON | ECHO);
    by_the_key.c_cc[VMIN] = 1;
    atexit(give_back);
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        if (signal(endings[i], give_back_and_end) == SIG_IGN)
            signal(endings[i], SIG_IGN);
    }
    signal(SIGCONT, take);
    take(SIGCONT);
}
