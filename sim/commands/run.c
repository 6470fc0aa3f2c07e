#include "sim/commands/commands.h"
#include "sim/run/front_ends.h"

int command_run(int count, char **words)
{
    static struct session session;
    options_parse(&session.options, count, words);
    session_start(&session);
    if (session.options.headless)
        run_headless(&session);
    else
        run_in_window(&session);
    return session_finish(&session);
}
