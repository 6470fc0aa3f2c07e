// Joins the portable drive to the helper's hardware.
#ifndef RONDO_DRIVE_PORT_H
#define RONDO_DRIVE_PORT_H

#include <stdbool.h>

#include "firmware/disc/disc.h"

// Main loop, before the console leaves reset. `fast` removes spin-up and seek times.
void drive_port_start(bool fast);

// Main loop: closes the lid on the disc, or on nothing if it is NULL.
void drive_port_insert(struct disc *disc);

// Main loop: opens the lid. The drive no longer uses the disc once this returns.
void drive_port_open_lid(void);

// Interrupt level, for the port's interrupt. Never blocks.
void drive_port_interrupt(void);

// Main loop, with interrupts masked: whether drive_port_fetch has anything to do.
bool drive_port_wants_fetch(void);

// Main loop: reads ahead from the disc, and may block on the card.
void drive_port_fetch(void);

// Main loop, before anything slow such as writing a block: makes room for 300 ms of it.
void drive_port_catch_up(void);

// Whether the console has sent a command since drive_port_start.
bool drive_port_has_been_used(void);

#endif
