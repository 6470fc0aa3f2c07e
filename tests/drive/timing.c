#include "tests/drive/timing.h"

#include "tests/support/test.h"

void check_between(double value, double least, double most, const char *text, const char *file,
                   int line)
{
    if (value < least || value > most)
        fail_msg("%s:%d: %s is %g, not from %g to %g", file, line, text, value, least, most);
}

double ms_between(uint64_t earlier, uint64_t later)
{
    return ((double)later - (double)earlier) * 11 / 236250;
}
