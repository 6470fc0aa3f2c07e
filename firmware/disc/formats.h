// One parser for each form of image. Each builds the layout, or sets the message.
#ifndef RONDO_FORMATS_H
#define RONDO_FORMATS_H

#include "firmware/disc/layout.h"

bool cue_parse(struct disc *disc);
bool bare_data_parse(struct disc *disc);
bool bare_sound_parse(struct disc *disc);

#endif
