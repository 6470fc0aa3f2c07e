// What the files of the devices' bank share.
#ifndef RONDO_BIOS_IOCS_DEVICES_H
#define RONDO_BIOS_IOCS_DEVICES_H

#include "firmware/bios/iocs/state.h"

// chain.c
enum { ONE_BLOCK, ARRAY_CHAIN, LINKED_CHAIN };
void start_chain(struct chain *chain, uint8_t kind); // from a1 and d2
uint8_t chain_has_bytes(struct chain *chain);        // moves to the next block if it must

// Their work at each vertical blank
void scan_mouse(void);
void place_pointer(void);
void feed_sound(void);
uint8_t prepare_handlers(void);

int32_t iocs_ms_curof(void);
void stop_sound(void);
void remove_handlers(void);

// Handlers in bank 0, for `vectors`; see entry.s.
void on_frame(void);
void on_timer(void);
void on_line(void);

enum { VECTOR_TIMER = 2, VECTOR_VBLANK = 4, VECTOR_RASTER = 5 };

#endif
