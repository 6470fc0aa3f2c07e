// A flat netlist as Yosys's `write_blif -param -conn -noalias` gives it.
#ifndef RONDO_BLIF_H
#define RONDO_BLIF_H

#include <stdint.h>

typedef uint32_t net_t;

// An open pin reads as NET_LOW.
enum { NET_LOW, NET_HIGH };

// A pin or a parameter.
struct blif_entry {
    const char *name;
    const char *text;
    net_t net;
};

struct blif_cell {
    const char *type;
    struct blif_entry *entries;
    int entry_count;
};

struct blif {
    struct blif_cell *cells;
    int cell_count;
    net_t net_count;
    struct blif_name *names;
};

// These fail with the cause.
struct blif blif_read(const char *path);
net_t blif_net(const struct blif *blif, const char *name);

// The pin's name is a printf format that may use the index.
net_t blif_pin(const struct blif_cell *cell, const char *name, int index);

// A word without its quotes, or a number's binary digits.
const char *blif_parameter(const struct blif_cell *cell, const char *name, const char *otherwise);
uint64_t blif_number(const struct blif_cell *cell, const char *name, uint64_t otherwise);

#endif
