// The host's files, as firmware/disc reads them.
#ifndef RONDO_HOST_FILES_H
#define RONDO_HOST_FILES_H

#include "firmware/disc/disc.h"

// Its handles are file descriptors.
extern const struct disc_files host_files;

// The cause of a failed call, as a short phrase in lower case.
const char *host_cause(int error_number);

bool host_same_file(const char *one, const char *other);

#endif
