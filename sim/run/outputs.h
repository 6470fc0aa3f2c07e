#ifndef RONDO_OUTPUTS_H
#define RONDO_OUTPUTS_H

#include "sim/card/volume.h"
#include "sim/run/options.h"

// Fails now, and not after a long run, if a file that the run is to write cannot be written or is
// one that it reads. `volume` holds the image's files, or is NULL.
void outputs_check(const struct options *options, const struct volume *volume);

#endif
