// Files that a run writes.
#ifndef RONDO_OUTPUT_H
#define RONDO_OUTPUT_H

#include <stdio.h>

#include "sim/machine/machine.h"

// Fails now, and not after a long run, if the path cannot be written. Changes nothing.
void output_check(const char *path);

// These fail with the cause.
FILE *output_open(const char *path);
void output_close(FILE *file, const char *path);
void output_write(const char *path, struct blob contents);

// Leaves either the old contents or the new, whatever happens. Sets errno if it returns false.
bool output_replace(const char *path, struct blob contents);

#endif
