// Ways of passing arguments that several calls share.
#ifndef RONDO_LIBRARY_ARGUMENTS_H
#define RONDO_LIBRARY_ARGUMENTS_H

#include "firmware/bios/include/bios.h"

// Puts 24 bits in _cl, _ch and _dl, high byte first.
void pass_record(uint32_t record);

// A takes the low byte and X the high.
uint8_t call_with(uint8_t entry, uint16_t registers);

#endif
