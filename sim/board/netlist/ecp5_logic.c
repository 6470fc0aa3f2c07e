#include <string.h>

#include "sim/board/netlist/ecp5_cells.h"
#include "sim/cli.h"

#define PIN(name) blif_pin(cell, name, 0)

// The truth tables of a gate's own inputs, from which others are built with bit operations.
static const uint64_t INPUT[GATE_INPUTS] = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC,
                                            0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00,
                                            0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};

static uint64_t choose(uint64_t condition, uint64_t if_high, uint64_t if_low)
{
    return (condition & if_high) | (~condition & if_low);
}

bool ecp5_is(const struct blif_cell *cell, const char *name, const char *value, bool by_default)
{
    return !strcmp(blif_parameter(cell, name, by_default ? value : ""), value);
}

void ecp5_expect(const struct blif_cell *cell, const char *name, const char *value)
{
    if (!ecp5_is(cell, name, value, true))
        fail("the netlist has a %s whose %s is not %s", cell->type, name, value);
}

void ecp5_pins(const struct blif_cell *cell, const char *name, net_t *nets, int count)
{
    for (int i = 0; i < count; i++)
        nets[i] = blif_pin(cell, name, i);
}

unsigned ecp5_clock(const struct ecp5 *chip, const struct blif_cell *cell, const char *pin)
{
    for (int i = 0; i < CIRCUIT_CLOCKS; i++) {
        if (chip->clocks[i] == PIN(pin))
            return 1 << i;
    }
    if (PIN(pin) > NET_HIGH)
        fail("the netlist has a %s whose clock is not a PLL's", cell->type);
    return 0;
}

static void add_wire(const struct ecp5 *chip, const struct blif_cell *cell)
{
    circuit_add_gate(chip->circuit, (net_t[]){PIN("I")}, 1, INPUT[0], PIN("O"));
}

static void add_lut(const struct ecp5 *chip, const struct blif_cell *cell)
{
    net_t inputs[] = {PIN("A"), PIN("B"), PIN("C"), PIN("D")};
    circuit_add_gate(chip->circuit, inputs, 4, blif_number(cell, "INIT", 0), PIN("Z"));
}

static void add_first_mux(const struct ecp5 *chip, const struct blif_cell *cell)
{
    net_t inputs[] = {PIN("C0"), PIN("ALUT"), PIN("BLUT")};
    circuit_add_gate(chip->circuit, inputs, 3, choose(INPUT[0], INPUT[1], INPUT[2]), PIN("Z"));
}

static void add_second_mux(const struct ecp5 *chip, const struct blif_cell *cell)
{
    net_t inputs[] = {PIN("SD"), PIN("D1"), PIN("D0")};
    circuit_add_gate(chip->circuit, inputs, 3, choose(INPUT[0], INPUT[1], INPUT[2]), PIN("Z"));
}

static void add_carry_pair(const struct ecp5 *chip, const struct blif_cell *cell)
{
    net_t carries[] = {PIN("CIN"), circuit_new_net(chip->circuit), PIN("COUT")};
    for (int half = 0; half < 2; half++) {
        net_t inputs[] = {blif_pin(cell, "A%d", half), blif_pin(cell, "B%d", half),
                          blif_pin(cell, "C%d", half), blif_pin(cell, "D%d", half), carries[half]};
        uint64_t table = blif_number(cell, half ? "INIT1" : "INIT0", 0);
        uint64_t chained = ecp5_is(cell, half ? "INJECT1_1" : "INJECT1_0", "YES", true) ? 0 : ~0ULL;
        uint64_t propagate = table * 0x10001, generate = (table & 0xF) * 0x11111111 & chained;
        circuit_add_gate(chip->circuit, inputs, 5, propagate ^ (INPUT[4] & chained),
                         blif_pin(cell, "S%d", half));
        circuit_add_gate(chip->circuit, inputs, 5, choose(propagate, INPUT[4], generate),
                         carries[half + 1]);
    }
}

static void add_flip_flop(const struct ecp5 *chip, const struct blif_cell *cell)
{
    ecp5_expect(cell, "CLKMUX", "CLK");
    ecp5_expect(cell, "LSRMODE", "LSR");
    if (PIN("LSR") != NET_LOW)
        ecp5_expect(cell, "SRMODE", "LSR_OVER_CE");
    bool sets = ecp5_is(cell, "REGSET", "SET", false);
    uint64_t enable = ecp5_is(cell, "CEMUX", "CE", false)    ? INPUT[1]
                      : ecp5_is(cell, "CEMUX", "INV", false) ? ~INPUT[1]
                                                             : ~0ULL;
    uint64_t reset = ecp5_is(cell, "LSRMUX", "INV", false) ? ~INPUT[2] : INPUT[2];
    net_t inputs[] = {PIN("DI"), PIN("CE"), PIN("LSR"), PIN("Q")};
    circuit_add_flip_flop(chip->circuit, inputs, 4,
                          choose(reset, sets ? ~0ULL : 0, choose(enable, INPUT[0], INPUT[3])),
                          PIN("Q"), ecp5_clock(chip, cell, "CLK"), sets);
}

enum { FACTOR_BITS = 18, PRODUCT_BITS = 36 };

struct multiplier {
    struct block block;
    net_t factors[2 * FACTOR_BITS], product[PRODUCT_BITS];
    bool is_signed[2];
};

static void multiply(struct circuit *circuit, struct block *block)
{
    const struct multiplier *multiplier = (struct multiplier *)block;
    int64_t product = 1;
    for (int i = 0; i < 2; i++) {
        int64_t factor = circuit_read(circuit, &multiplier->factors[i * FACTOR_BITS], FACTOR_BITS);
        bool negative = multiplier->is_signed[i] && factor >> (FACTOR_BITS - 1);
        product *= factor - (negative << FACTOR_BITS);
    }
    circuit_drive(circuit, multiplier->product, PRODUCT_BITS, product);
}

static void add_multiplier(const struct ecp5 *chip, const struct blif_cell *cell)
{
    ecp5_expect(cell, "REG_INPUTA_CLK", "NONE");
    ecp5_expect(cell, "REG_INPUTB_CLK", "NONE");
    ecp5_expect(cell, "REG_OUTPUT_CLK", "NONE");
    struct multiplier *multiplier = allocate(sizeof *multiplier);
    *multiplier = (struct multiplier){
        .block.settle = multiply,
        .is_signed = {PIN("SIGNEDA") == NET_HIGH, PIN("SIGNEDB") == NET_HIGH},
    };
    ecp5_pins(cell, "A%d", multiplier->factors, FACTOR_BITS);
    ecp5_pins(cell, "B%d", multiplier->factors + FACTOR_BITS, FACTOR_BITS);
    ecp5_pins(cell, "P%d", multiplier->product, PRODUCT_BITS);
    circuit_add_logic(chip->circuit, &multiplier->block, multiplier->factors, 2 * FACTOR_BITS,
                      multiplier->product, PRODUCT_BITS);
}

void ecp5_add_logic(const struct ecp5 *chip, const struct blif_cell *cell)
{
    static const struct {
        const char *type;
        void (*add)(const struct ecp5 *chip, const struct blif_cell *cell);
    } kinds[] = {
        {"wire", add_wire},
        {"LUT4", add_lut},
        {"PFUMX", add_first_mux},
        {"L6MUX21", add_second_mux},
        {"CCU2C", add_carry_pair},
        {"TRELLIS_FF", add_flip_flop},
        {"MULT18X18D", add_multiplier},
        {"DP16KD", ecp5_add_block_ram},
        {"TRELLIS_DPR16X4", ecp5_add_lut_ram},
    };
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        if (!strcmp(cell->type, kinds[i].type)) {
            kinds[i].add(chip, cell);
            return;
        }
    }
    fail("the netlist has a %s, of which there is no model", cell->type);
}
