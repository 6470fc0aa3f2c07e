// The ECP5's cells, as far as Yosys uses them.
#ifndef RONDO_ECP5_CELLS_H
#define RONDO_ECP5_CELLS_H

#include "sim/board/netlist/circuit.h"

struct ecp5 {
    struct circuit *circuit;
    net_t clocks[CIRCUIT_CLOCKS];
};

// Each fails if the cell is set up in a way that it does not know.
void ecp5_add_logic(const struct ecp5 *chip, const struct blif_cell *cell);
void ecp5_add_block_ram(const struct ecp5 *chip, const struct blif_cell *cell);
void ecp5_add_lut_ram(const struct ecp5 *chip, const struct blif_cell *cell);

// The bit of the clock on this pin, or 0 if the pin is tied.
unsigned ecp5_clock(const struct ecp5 *chip, const struct blif_cell *cell, const char *pin);

void ecp5_pins(const struct blif_cell *cell, const char *name, net_t *nets, int count);

// Whether the parameter has this value, which a cell without it has if `by_default`.
bool ecp5_is(const struct blif_cell *cell, const char *name, const char *value, bool by_default);

// Fails unless the parameter is absent or has this value.
void ecp5_expect(const struct blif_cell *cell, const char *name, const char *value);

#endif
