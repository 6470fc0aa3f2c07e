#include "firmware/helper/lines.h"

#include <string.h>

bool lines_next(struct lines *lines)
{
    if (!lines->number && !strncmp(lines->rest, "\xEF\xBB\xBF", 3))
        lines->rest += 3;
    while (*lines->rest) {
        lines->number++;
        lines->start = lines->rest + strspn(lines->rest, " \t");
        lines->rest = lines->end = lines->start + strcspn(lines->start, "\r\n");
        lines->rest += *lines->rest == '\r';
        lines->rest += *lines->rest == '\n';
        while (lines->end > lines->start && strchr(" \t", lines->end[-1]))
            lines->end--;
        if (lines->end > lines->start && *lines->start != '#')
            return true;
    }
    return false;
}
