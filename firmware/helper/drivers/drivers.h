// The devices that become HBIOS units.
#ifndef RONDO_DRIVERS_H
#define RONDO_DRIVERS_H

#include "firmware/helper/hbios/cio.h"
#include "firmware/helper/hbios/dio.h"
#include "firmware/helper/hbios/rtc.h"

extern const struct cio_driver uart_driver, terminal_driver;
extern const struct dio_driver sd_driver, flash_driver, ram_disk_driver;

// Returns when the last byte has left.
void uart_drain(void);

bool flash_is_present(void);

// NULL if no clock answers.
const struct rtc_driver *clock_chip_find(void);

#endif
