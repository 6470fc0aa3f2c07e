/* What cards/probe.c does. Offsets are from $3000. */
#ifndef RONDO_TEST_PROBE_H
#define RONDO_TEST_PROBE_H

#define PROBE_CARD "build/tests/system/cards/probe.pce"

enum {
    PROBE_FRAMES = 0,    /* vertical blanks so far */
    PROBE_SAVED = 1,     /* the first byte of backup RAM at power-on; button II adds one to it */
    PROBE_PAD_LOG = 0x10 /* the buttons at each vertical blank */
};

/* Green 1, red 2, blue 7. Button I turns it white while held. */
enum { PROBE_BACKDROP = 0127, PROBE_VRAM_WORD = 0x1234 };

#endif
