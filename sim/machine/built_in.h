// The firmware and the BIOS that are built into the simulator, as they are into a board's flash.
#ifndef RONDO_BUILT_IN_H
#define RONDO_BUILT_IN_H

#include "sim/machine/machine.h"

struct blob built_in_firmware(void);
struct blob built_in_bios(void);

#endif
