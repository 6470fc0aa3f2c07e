// The devices that become HBIOS units.
#ifndef RONDO_DRIVERS_H
#define RONDO_DRIVERS_H

#include "firmware/helper/hbios/hbios.h"

extern const struct cio_driver uart_driver;
extern const struct dio_driver sd_driver;

#endif
