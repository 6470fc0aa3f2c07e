// Puts a game into the console and switches it on.
#ifndef RONDO_CONSOLE_H
#define RONDO_CONSOLE_H

#include "firmware/disc/disc.h"
#include "firmware/helper/settings.h"

// With no image set, the BIOS starts with an empty drive.
bool console_start(const struct settings *settings, struct disc_error *error);

#endif
