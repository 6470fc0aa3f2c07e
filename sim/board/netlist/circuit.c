#include "sim/board/netlist/circuit.h"

#include <stdlib.h>
#include <string.h>

#include "sim/cli.h"

enum { MOST_NODES = 1 << 18, MOST_LINKS = 1 << 21, MOST_BLOCKS = 1 << 12, WORD = 64 };

// A gate, a flip-flop's next value, or a block's logic.
struct node {
    uint64_t table;
    net_t output;  // or the block's number
    uint8_t index; // the inputs' present levels
    uint8_t clock; // of a flip-flop
    bool is_block;
};

// From a net to a node that reads it, or from a node to a net that it drives at once.
struct link {
    net_t net;
    uint32_t node;
    uint8_t mask; // the input's bit in the index
};

struct links {
    struct link all[MOST_LINKS];
    uint32_t count;
};

// Two levels of bits, so that a nearly empty set is quick to go through.
struct node_set {
    uint64_t words[MOST_NODES / WORD];
    uint64_t summary[MOST_NODES / WORD / WORD];
};

struct circuit {
    struct node nodes[MOST_NODES];
    uint32_t node_count;
    struct links reads, drives;
    net_t net_count;
    bool levels[MOST_LINKS];
    uint32_t *first_read; // of each net
    uint32_t *readers;    // node over mask
    struct block *logic[MOST_BLOCKS], *clocked[MOST_BLOCKS];
    int logic_count, clocked_count;
    struct node_set stale, changing[CIRCUIT_CLOCKS];
    net_t flipping[MOST_NODES];
};

static void add_to(struct node_set *set, uint32_t node)
{
    set->words[node / WORD] |= 1ULL << node % WORD;
    set->summary[node / WORD / WORD] |= 1ULL << node / WORD % WORD;
}

// In rising order, taking in any that `visit` adds further on.
static inline void drain(struct circuit *circuit, struct node_set *set,
                         void (*visit)(struct circuit *, uint32_t))
{
    for (uint32_t group = 0; group <= circuit->node_count / WORD / WORD; group++) {
        while (set->summary[group]) {
            uint32_t word = group * WORD + __builtin_ctzll(set->summary[group]);
            while (set->words[word]) {
                uint32_t node = word * WORD + __builtin_ctzll(set->words[word]);
                set->words[word] &= set->words[word] - 1;
                visit(circuit, node);
            }
            set->summary[group] &= ~(1ULL << word % WORD);
        }
    }
}

static inline void flip(struct circuit *circuit, net_t net)
{
    circuit->levels[net] ^= 1;
    for (uint32_t i = circuit->first_read[net], end = circuit->first_read[net + 1]; i < end; i++) {
        uint32_t reader = circuit->readers[i];
        circuit->nodes[reader >> 8].index ^= reader;
        add_to(&circuit->stale, reader >> 8);
    }
}

static bool wants_change(const struct circuit *circuit, const struct node *node)
{
    return (node->table >> node->index & 1) != circuit->levels[node->output];
}

static inline void evaluate(struct circuit *circuit, uint32_t number)
{
    const struct node *node = &circuit->nodes[number];
    if (node->is_block)
        circuit->logic[node->output]->settle(circuit, circuit->logic[node->output]);
    else if (wants_change(circuit, node) && node->clock)
        add_to(&circuit->changing[__builtin_ctz(node->clock)], number);
    else if (wants_change(circuit, node))
        flip(circuit, node->output);
}

static void settle(struct circuit *circuit)
{
    drain(circuit, &circuit->stale, evaluate);
}

// The list's length is its first entry.
static inline void list_if_flipping(struct circuit *circuit, uint32_t number)
{
    if (wants_change(circuit, &circuit->nodes[number]))
        circuit->flipping[++circuit->flipping[0]] = circuit->nodes[number].output;
}

void circuit_rise(struct circuit *circuit, unsigned clocks)
{
    settle(circuit);
    circuit->flipping[0] = 0;
    for (int clock = 0; clock < CIRCUIT_CLOCKS; clock++) {
        if (clocks >> clock & 1)
            drain(circuit, &circuit->changing[clock], list_if_flipping);
    }
    struct block *committing[MOST_BLOCKS];
    int count = 0;
    for (int i = 0; i < circuit->clocked_count; i++) {
        struct block *block = circuit->clocked[i];
        if (block->clocks & clocks && block->sample(circuit, block, clocks))
            committing[count++] = block;
    }

    for (int i = 0; i < count; i++)
        committing[i]->commit(circuit, committing[i]);
    for (uint32_t i = 1; i <= circuit->flipping[0]; i++)
        flip(circuit, circuit->flipping[i]);
    settle(circuit);
}

uint64_t circuit_read(const struct circuit *circuit, const net_t *nets, int count)
{
    uint64_t value = 0;
    for (int i = 0; i < count; i++)
        value |= (uint64_t)circuit->levels[nets[i]] << i;
    return value;
}

void circuit_drive(struct circuit *circuit, const net_t *nets, int count, uint64_t value)
{
    for (int i = 0; i < count; i++) {
        if (nets[i] > NET_HIGH && circuit->levels[nets[i]] != (value >> i & 1))
            flip(circuit, nets[i]);
    }
}

struct circuit *circuit_new(net_t nets)
{
    struct circuit *circuit = allocate(sizeof *circuit);
    circuit->net_count = nets;
    circuit->levels[NET_HIGH] = true;
    return circuit;
}

net_t circuit_new_net(struct circuit *circuit)
{
    return circuit->net_count++;
}

static void add_links(struct links *links, uint32_t node, const net_t *nets, int count)
{
    if (node + 1 == MOST_NODES || links->count + count > MOST_LINKS)
        fail("the netlist is too large");
    for (int i = 0; i < count; i++)
        links->all[links->count++] = (struct link){nets[i], node, 1 << i % GATE_INPUTS};
}

void circuit_add_gate(struct circuit *circuit, const net_t *inputs, int count, uint64_t table,
                      net_t output)
{
    if (output <= NET_HIGH)
        return;
    add_links(&circuit->reads, circuit->node_count, inputs, count);
    add_links(&circuit->drives, circuit->node_count, &output, 1);
    circuit->nodes[circuit->node_count++] = (struct node){.table = table, .output = output};
}

void circuit_add_flip_flop(struct circuit *circuit, const net_t *inputs, int count, uint64_t table,
                           net_t output, unsigned clock, bool initial)
{
    add_links(&circuit->reads, circuit->node_count, inputs, count);
    circuit->nodes[circuit->node_count++] = (struct node){table, output, .clock = clock};
    circuit->levels[output] = initial;
}

void circuit_add_logic(struct circuit *circuit, struct block *block, const net_t *inputs,
                       int input_count, const net_t *outputs, int output_count)
{
    if (circuit->logic_count == MOST_BLOCKS)
        fail("the netlist has too many multipliers and memories");
    add_links(&circuit->reads, circuit->node_count, inputs, input_count);
    add_links(&circuit->drives, circuit->node_count, outputs, output_count);
    circuit->nodes[circuit->node_count++] =
        (struct node){.output = circuit->logic_count, .is_block = true};
    circuit->logic[circuit->logic_count++] = block;
}

void circuit_add_clocked(struct circuit *circuit, struct block *block)
{
    if (circuit->clocked_count == MOST_BLOCKS)
        fail("the netlist has too many memories");
    circuit->clocked[circuit->clocked_count++] = block;
}

// Raises each node above those that drive its inputs.
static uint32_t *find_depths(const struct circuit *circuit)
{
    enum { DEEPEST = 1000 };
    uint32_t *depths = allocate(MOST_NODES * sizeof *depths);
    uint32_t *net_depths = allocate(circuit->net_count * sizeof *net_depths);
    for (bool raised = true; raised;) {
        raised = false;
        for (uint32_t i = 0; i < circuit->drives.count; i++) {
            const struct link *link = &circuit->drives.all[i];
            net_depths[link->net] = link->net > NET_HIGH ? depths[link->node] + 1 : 0;
        }
        for (uint32_t i = 0; i < circuit->reads.count; i++) {
            const struct link *link = &circuit->reads.all[i];
            if (net_depths[link->net] > DEEPEST)
                fail("the netlist's logic has a loop");
            if (depths[link->node] < net_depths[link->net]) {
                depths[link->node] = net_depths[link->net];
                raised = true;
            }
        }
    }
    free(net_depths);
    return depths;
}

// Returns each node's new number.
static uint32_t *sort_nodes(struct circuit *circuit)
{
    uint32_t *depths = find_depths(circuit), *numbers = allocate(MOST_NODES * sizeof *numbers);
    struct node *sorted = allocate(sizeof circuit->nodes);
    for (uint32_t depth = 0, count = 0; count < circuit->node_count; depth++) {
        for (uint32_t i = 0; i < circuit->node_count; i++) {
            if (depths[i] == depth) {
                sorted[count] = circuit->nodes[i];
                numbers[i] = count++;
            }
        }
    }
    memcpy(circuit->nodes, sorted, sizeof circuit->nodes);
    free(sorted);
    free(depths);
    return numbers;
}

void circuit_finish(struct circuit *circuit)
{
    uint32_t *numbers = sort_nodes(circuit);
    circuit->first_read = allocate((circuit->net_count + 1) * sizeof *circuit->first_read);
    circuit->readers = allocate(sizeof *circuit->readers * MOST_LINKS);
    for (uint32_t i = 0; i < circuit->reads.count; i++)
        circuit->first_read[circuit->reads.all[i].net]++;
    for (net_t net = 1; net <= circuit->net_count; net++)
        circuit->first_read[net] += circuit->first_read[net - 1];
    for (uint32_t i = 0; i < circuit->reads.count; i++) {
        const struct link *link = &circuit->reads.all[i];
        circuit->readers[--circuit->first_read[link->net]] = numbers[link->node] << 8 | link->mask;
        if (circuit->levels[link->net])
            circuit->nodes[numbers[link->node]].index |= link->mask;
    }
    free(numbers);

    for (uint32_t node = 0; node < circuit->node_count; node++)
        add_to(&circuit->stale, node);
    settle(circuit);
}
