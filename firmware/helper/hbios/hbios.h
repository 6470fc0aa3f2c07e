// The helper's drivers as numbered units in classes, in the shape of RomWBW's HBIOS.
#ifndef RONDO_HBIOS_H
#define RONDO_HBIOS_H

#include <stddef.h>
#include <stdint.h>

enum hbios_status {
    HB_OK = 0,
    HB_UNDEFINED_ERROR = -1,
    HB_NOT_IMPLEMENTED = -2,
    HB_INVALID_FUNCTION = -3,
    HB_INVALID_UNIT = -4,
    HB_OUT_OF_MEMORY = -5,
    HB_OUT_OF_RANGE = -6,
    HB_NO_MEDIA = -7,
    HB_NO_HARDWARE = -8,
    HB_IO_ERROR = -9,
    HB_READ_ONLY = -10,
    HB_TIMEOUT = -11,
    HB_INVALID_CONFIGURATION = -12,
};

enum { HB_MAX_UNITS = 4 };

// Character units.

enum { CIO_CONSOLE = 0x80 };

struct cio_driver {
    void (*out)(uint8_t character);
    int (*out_space)(void);
    enum hbios_status (*set_baud)(uint32_t baud);
};

// Returns the unit's number. The first one is the console.
int cio_add(const struct cio_driver *driver);

enum hbios_status cio_out(int unit, uint8_t character);

// How many characters can be written without waiting, or an error.
int cio_out_status(int unit);

enum hbios_status cio_set_baud(int unit, uint32_t baud);

// Disk units.

enum { DIO_BLOCK_BYTES = 512 };

struct dio_driver {
    enum hbios_status (*reset)(void);
    enum hbios_status (*read)(uint32_t block, uint32_t skip, void *buffer, size_t length);
    enum hbios_status (*write)(uint32_t block, const void *buffer);
};

int dio_add(const struct dio_driver *driver);

// The result of the unit's last operation.
enum hbios_status dio_status(int unit);

enum hbios_status dio_reset(int unit);
enum hbios_status dio_seek(int unit, uint32_t block);
enum hbios_status dio_read(int unit, void *buffer, unsigned blocks);
enum hbios_status dio_write(int unit, const void *buffer, unsigned blocks);

// Beyond HBIOS: reads any run of bytes, as disc sectors do not line up with blocks.
enum hbios_status dio_read_bytes(int unit, uint64_t offset, void *buffer, size_t length);

#endif
