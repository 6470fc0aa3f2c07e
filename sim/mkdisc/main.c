// `rondo mkdisc` alone, so that the build can master discs without waiting for the RTL.
#include "sim/commands/commands.h"

int main(int count, char **words)
{
    return command_mkdisc(count - 1, words + 1);
}
