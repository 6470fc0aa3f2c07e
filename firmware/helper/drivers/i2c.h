// An I2C master at 100 kHz, for chips with numbered registers. False means no acknowledgement.
#ifndef RONDO_I2C_H
#define RONDO_I2C_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

bool i2c_answers(uint8_t chip);
bool i2c_read(uint8_t chip, uint8_t first_register, uint8_t *bytes, size_t count);
bool i2c_write(uint8_t chip, uint8_t first_register, const uint8_t *bytes, size_t count);

#endif
