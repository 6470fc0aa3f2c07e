// What the drive needs from the machine that it runs on.
#ifndef RONDO_PORT_H
#define RONDO_PORT_H

#include <stdbool.h>
#include <stdint.h>

#include "firmware/disc/disc.h"

enum {
    PORT_CLOCK_HZ = 21477273,
    PORT_FRAMES_A_SECOND = 75,
};

// Times in clocks.
#define PORT_NANOSECONDS(count)                                                                    \
    ((uint32_t)(((uint64_t)(count)*PORT_CLOCK_HZ + 500000000) / 1000000000))
#define PORT_MICROSECONDS(count) PORT_NANOSECONDS((count)*1000)

// The memory that the port's hardware reads.
enum {
    PORT_SECTOR_SLOTS = 26,
    PORT_SECTORS = 0,
    PORT_SUBCODE = PORT_SECTORS + PORT_SECTOR_SLOTS * DISC_AUDIO_BYTES, // two frames
    PORT_REPLY = PORT_SUBCODE + 2 * DISC_SUBCODE_BYTES,
    PORT_REPLY_BYTES = 16,
    PORT_MEMORY_BYTES = PORT_REPLY + PORT_REPLY_BYTES,
};
uint8_t *port_memory(void);

// The registers of rtl/helper/drive/drive_regs.sv.
uint32_t port_read(unsigned offset);
void port_write(unsigned offset, uint32_t value);

// Keeps drive_service from running until the matching unlock.
uint32_t port_lock(void);
void port_unlock(uint32_t key);

void port_warn(const char *problem);

// For the trace. The clock wraps.
bool port_tracing(void);
uint32_t port_clock(void);
void port_log(const char *line);

#endif
