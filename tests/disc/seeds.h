// Small valid inputs for each parser, for mutation to start from.
#ifndef RONDO_TEST_SEEDS_H
#define RONDO_TEST_SEEDS_H

#include "tests/disc/probe.h"
#include "tests/support/test.h"

struct seeds {
    struct bytes inputs[16];
    size_t count;
};

// The files that the sheets name are left in the scratch folder.
struct seeds make_seeds(enum parser parser);

#endif
