// Stored subcode: inside the sectors, or in a .sub file beside the image.
#ifndef RONDO_SUBCODE_H
#define RONDO_SUBCODE_H

#include "firmware/disc/layout.h"

// Opens the .sub file if there is one. The layout is complete.
bool subcode_attach(struct disc *disc);

#endif
