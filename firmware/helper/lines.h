// The lines of a text file that a person has written: any line ends, perhaps a byte-order mark,
// and # before a comment line.
#ifndef RONDO_LINES_H
#define RONDO_LINES_H

#include <stdbool.h>
#include <stddef.h>

// Starts as {text}.
struct lines {
    const char *rest;
    int number;
    const char *start, *end; // of the line, without the spaces around it
};

// Steps to the next line that says something.
bool lines_next(struct lines *lines);

#endif
