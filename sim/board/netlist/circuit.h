// An event-driven simulator of truth tables, flip-flops and blocks. Only what an edge changes is
// evaluated, each gate at most once, in an order that has its inputs first.
#ifndef RONDO_CIRCUIT_H
#define RONDO_CIRCUIT_H

#include <stdbool.h>

#include "sim/board/netlist/blif.h"

enum { GATE_INPUTS = 6, CIRCUIT_CLOCKS = 5 };

struct circuit;

// A cell that C code stands for.
struct block {
    // Called when one of the nets given to circuit_add_logic has changed. It drives the outputs.
    void (*settle)(struct circuit *circuit, struct block *block);
    // At a clock's edge every block first samples, and says whether it has anything to commit.
    bool (*sample)(const struct circuit *circuit, struct block *block, unsigned clocks);
    void (*commit)(struct circuit *circuit, struct block *block);
    unsigned clocks;
};

struct circuit *circuit_new(net_t nets);
net_t circuit_new_net(struct circuit *circuit);

// Bit N of the table is the output when the inputs, first lowest, spell N.
void circuit_add_gate(struct circuit *circuit, const net_t *inputs, int count, uint64_t table,
                      net_t output);

// The same, but the output changes only at an edge of the clock, which is a bit of a mask.
void circuit_add_flip_flop(struct circuit *circuit, const net_t *inputs, int count, uint64_t table,
                           net_t output, unsigned clock, bool initial);

void circuit_add_logic(struct circuit *circuit, struct block *block, const net_t *inputs,
                       int input_count, const net_t *outputs, int output_count);
void circuit_add_clocked(struct circuit *circuit, struct block *block);

// After the last addition. Fails if the logic has a loop.
void circuit_finish(struct circuit *circuit);

// Values are of up to 64 nets, the first lowest.
uint64_t circuit_read(const struct circuit *circuit, const net_t *nets, int count);
void circuit_drive(struct circuit *circuit, const net_t *nets, int count, uint64_t value);

// Settles what has been driven, makes the edge, and settles again.
void circuit_rise(struct circuit *circuit, unsigned clocks);

#endif
