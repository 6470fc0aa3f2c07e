// Commands in words, for the trace.
#ifndef RONDO_DESCRIBE_H
#define RONDO_DESCRIBE_H

#include <stddef.h>
#include <stdint.h>

// A line that takes what fits.
struct line {
    char text[160];
    size_t length;
};

void line_add(struct line *line, const char *format, ...) __attribute__((format(printf, 2, 3)));

typedef void describe_function(struct line *line, const uint8_t *command);

describe_function describe_test_unit_ready, describe_request_sense, describe_read,
    describe_mode_select, describe_audio_search, describe_play, describe_pause,
    describe_read_subcode_q, describe_read_toc, describe_unknown, describe_end_of_play;

#endif
