// The codes of one lane, from DVI 1.0 and HDMI 1.3. Bit 0 of a symbol is sent first.
#ifndef RONDO_TMDS_H
#define RONDO_TMDS_H

#include <stdint.h>

enum { TMDS_INVALID = -1 };

int tmds_decode_control(unsigned symbol);
int tmds_decode_terc4(unsigned symbol);

// Invalid unless it is the very symbol that the standard's encoder sends at this disparity.
int tmds_decode_video(unsigned symbol, int *disparity);

#endif
