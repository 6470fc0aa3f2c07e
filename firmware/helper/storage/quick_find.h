// Finds a file on FAT32 without FatFs, which for each of a disc's 99 files would walk the whole
// path and fold the case of every name on the way.
#ifndef RONDO_QUICK_FIND_H
#define RONDO_QUICK_FIND_H

#include <ff.h>
#include <stdbool.h>

// True only for a long name that differs at most in the case of A to Z. Else FatFs must be asked.
bool quick_find(const char *path, DWORD *first_cluster, DWORD *size);

#endif
