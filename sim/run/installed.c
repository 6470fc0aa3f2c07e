#include "sim/run/installed.h"

#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "sim/cli.h"

const char *installed_demo(void)
{
    static const char *const places[] = {"share/rondo/demo", "demo"};
    static char path[PATH_MAX + 32];
    char program[PATH_MAX];
    const char *prefix = realpath("/proc/self/exe", program) ? dirname(dirname(program)) : ".";
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        snprintf(path, sizeof path, "%s/%s/demo.cue", prefix, places[i]);
        if (!access(path, F_OK))
            return path;
    }
    fail("no IMAGE given, and no demo disc in %s/%s", prefix, *places);
}
