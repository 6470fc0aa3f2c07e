// Character units.
#ifndef RONDO_CIO_H
#define RONDO_CIO_H

#include "firmware/helper/hbios/hbios.h"

enum { CIO_SERIAL, CIO_SCREEN, CIO_CONSOLE = 0x80 };

// Line characteristics.
enum {
    CIO_EIGHT_BITS = 0x0003,
    CIO_FRAMING = 0x007F,
    CIO_115200_BAUD = 0x1900,
    CIO_921600_BAUD = 0x1C00,
    CIO_AS_BEFORE = 0xFFFF,
};

struct cio_driver {
    struct hbios_device device;
    int (*waiting)(void);
    uint8_t (*take)(void);
    int (*space)(void);
    void (*put)(uint8_t character);
    enum hbios_status (*configure)(uint16_t line);
};

// The first unit is the console.
void cio_add(const struct cio_driver *driver);
int cio_count(void);

// NULL if there is no such unit.
const struct hbios_device *cio_device(int unit);

// Each returns an error if it is negative. The first two wait as long as it takes.
int cio_in(int unit);
enum hbios_status cio_out(int unit, uint8_t character);
int cio_in_status(int unit);
int cio_out_status(int unit);
enum hbios_status cio_initialize(int unit, uint16_t line);
int cio_query(int unit);

uint32_t cio_baud(uint16_t line);

// Writes a carriage return before each line feed.
void cio_print(int unit, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
