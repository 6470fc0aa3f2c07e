// Files that a run writes.
#ifndef RONDO_RESULT_FILE_H
#define RONDO_RESULT_FILE_H

#include <stdio.h>

#include "sim/machine/machine.h"

// Fails now, and not after a long run, if the path cannot be written. Changes nothing.
void result_file_check(const char *path);

// These fail with the cause.
FILE *result_file_open(const char *path);
void result_file_close(FILE *file, const char *path);
void result_file_write(const char *path, struct blob contents);

// Leaves either the old contents or the new, whatever happens. Sets errno if it returns false.
bool result_file_replace(const char *path, struct blob contents);

#endif
