// A file that gets its name only when it is complete, and is removed if the program ends sooner.
// Each function fail()s with the cause.
#ifndef RONDO_OUTPUT_FILE_H
#define RONDO_OUTPUT_FILE_H

#include <stddef.h>
#include <stdint.h>

struct output_file;

struct output_file *output_begin(const char *path);

// What is never written reads as zeros, and takes no room on the disk.
void output_write(struct output_file *file, uint64_t offset, const void *bytes, size_t size);

// Replaces any file of that name.
void output_finish(struct output_file *file);

#endif
