// Turns the paths on a command line into a list of images.
#ifndef RONDO_IMAGE_SEARCH_H
#define RONDO_IMAGE_SEARCH_H

#include <stddef.h>

struct path_list {
    char **paths;
    size_t count;
};

// A file stands for itself, and a folder for the images in and under it, in order of name.
// Tracks that belong to a sheet do not count as images. fail()s on a folder without any.
struct path_list image_search(int count, char **paths);

#endif
