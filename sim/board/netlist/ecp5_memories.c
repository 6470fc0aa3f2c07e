#include <stdio.h>
#include <string.h>

#include "sim/board/netlist/ecp5_cells.h"
#include "sim/cli.h"

// Block RAM is 2,048 bytes of nine bits. Ports narrower than a byte do not reach the ninth.
enum { BYTES = 2048, BYTE_BITS = 9, ADDRESS_BITS = 14, PORT_BITS = 18, WIDEST = 36 };

struct port {
    unsigned clock, width;
    bool reads_old, reads_new; // during its own write; else the output stays
    net_t enable, write, reset, address[ADDRESS_BITS], in[WIDEST], out[WIDEST];

    // The access under way. Masks and data are of the four bytes that hold its word.
    bool active, resets;
    unsigned quad, shift;
    uint64_t written, data;
};

struct block_ram {
    struct block block;
    struct port ports[2];
    uint64_t quads[BYTES / 4];
};

static uint64_t low_bits(unsigned count)
{
    return (1ULL << count) - 1;
}

static void sample_port(const struct circuit *circuit, struct port *port)
{
    unsigned address = circuit_read(circuit, port->address, ADDRESS_BITS);
    unsigned bytes = port->width / BYTE_BITS;
    unsigned bit = address % 32 & -(bytes ? 8 * bytes : port->width);
    port->quad = address / 32;
    port->shift = bit / 8 * BYTE_BITS + bit % 8;
    port->resets = circuit_read(circuit, &port->reset, 1);
    if (!circuit_read(circuit, &port->write, 1))
        return;

    // A port of several bytes has their enables in its low address bits.
    uint64_t written = bytes > 1 ? 0 : low_bits(port->width);
    for (unsigned byte = 0; bytes > 1 && byte < bytes; byte++)
        written |= (address >> byte & 1) * low_bits(BYTE_BITS) << byte * BYTE_BITS;
    port->written = written << port->shift;
    port->data = circuit_read(circuit, port->in, port->width) << port->shift;
}

static bool sample_block_ram(const struct circuit *circuit, struct block *block, unsigned clocks)
{
    struct port *ports = ((struct block_ram *)block)->ports;
    for (struct port *port = ports; port < ports + 2; port++) {
        port->written = 0;
        port->active = port->clock & clocks && circuit_read(circuit, &port->enable, 1);
        if (port->active)
            sample_port(circuit, port);
    }
    return ports[0].active || ports[1].active;
}

// To read what the other port is writing is undefined. Here it is neither the old nor always the
// new.
static void commit_block_ram(struct circuit *circuit, struct block *block)
{
    struct block_ram *ram = (struct block_ram *)block;
    for (int i = 0; i < 2; i++) {
        const struct port *port = &ram->ports[i], *other = &ram->ports[!i];
        if (!port->active ||
            (port->written && !port->reads_old && !port->reads_new && !port->resets))
            continue;
        uint64_t word = ram->quads[port->quad] ^ (other->quad == port->quad ? other->written : 0);
        if (port->reads_new)
            word = (word & ~port->written) | (port->data & port->written);
        circuit_drive(circuit, port->out, port->width, port->resets ? 0 : word >> port->shift);
    }
    for (const struct port *port = ram->ports; port < ram->ports + 2; port++)
        ram->quads[port->quad] ^= (ram->quads[port->quad] ^ port->data) & port->written;
}

static const char *for_side(const char *format, int side)
{
    static char name[32];
    snprintf(name, sizeof name, format, 'A' + side);
    return name;
}

static void connect_port(const struct ecp5 *chip, const struct blif_cell *cell, struct port *port,
                         int side)
{
    ecp5_expect(cell, for_side("REGMODE_%c", side), "NOREG");
    ecp5_expect(cell, for_side("CLK%cMUX", side), side ? "CLKB" : "CLKA");
    port->clock = ecp5_clock(chip, cell, for_side("CLK%c", side));
    port->width = blif_number(cell, for_side("DATA_WIDTH_%c", side), PORT_BITS);
    port->reads_old = ecp5_is(cell, for_side("WRITEMODE_%c", side), "READBEFOREWRITE", false);
    port->reads_new = ecp5_is(cell, for_side("WRITEMODE_%c", side), "WRITETHROUGH", false);
    port->enable = blif_pin(cell, "CE%c", 'A' + side);
    port->write = blif_pin(cell, "WE%c", 'A' + side);
    port->reset = blif_pin(cell, "RST%c", 'A' + side);
    ecp5_pins(cell, for_side("AD%c%%d", side), port->address, ADDRESS_BITS);

    // The widest port has both sides' data pins: A writes, and B reads.
    bool widest = port->width == WIDEST;
    ecp5_pins(cell, for_side("DI%c%%d", side), port->in, PORT_BITS);
    ecp5_pins(cell, "DIB%d", port->in + PORT_BITS, PORT_BITS);
    if (side || (!widest && blif_number(cell, "DATA_WIDTH_B", PORT_BITS) != WIDEST)) {
        ecp5_pins(cell, for_side("DO%c%%d", side && !widest), port->out, PORT_BITS);
        ecp5_pins(cell, "DOB%d", port->out + PORT_BITS, PORT_BITS);
    }
}

// Each of 64 parameters holds 16 words of 18 bits, 20 bits apart.
static void fill_block_ram(struct block_ram *ram, const struct blif_cell *cell)
{
    for (int row = 0; row < 64; row++) {
        char name[16];
        snprintf(name, sizeof name, "INITVAL_%02X", row);
        const char *digits = blif_parameter(cell, name, "");
        for (size_t length = strlen(digits), bit = 0; bit < length; bit++) {
            size_t word = row * 16 + bit / 20;
            if (digits[length - 1 - bit] == '1')
                ram->quads[word / 2] |= 1ULL << (word % 2 * PORT_BITS + bit % 20);
        }
    }
}

void ecp5_add_block_ram(const struct ecp5 *chip, const struct blif_cell *cell)
{
    if (blif_pin(cell, "RSTA", 0) != NET_LOW || blif_pin(cell, "RSTB", 0) != NET_LOW)
        ecp5_expect(cell, "RESETMODE", "SYNC");
    struct block_ram *ram = allocate(sizeof *ram);
    for (int side = 0; side < 2; side++)
        connect_port(chip, cell, &ram->ports[side], side);
    fill_block_ram(ram, cell);
    ram->block = (struct block){.sample = sample_block_ram,
                                .commit = commit_block_ram,
                                .clocks = ram->ports[0].clock | ram->ports[1].clock};
    circuit_add_clocked(chip->circuit, &ram->block);
}

// Sixteen words of four bits, read without a clock.
struct lut_ram {
    struct block block;
    net_t read_address[4], out[4], write, write_address[4], in[4];
    uint64_t words, next_words;
};

static void read_lut_ram(struct circuit *circuit, struct block *block)
{
    const struct lut_ram *ram = (struct lut_ram *)block;
    circuit_drive(circuit, ram->out, 4,
                  ram->words >> 4 * circuit_read(circuit, ram->read_address, 4));
}

static bool sample_lut_ram(const struct circuit *circuit, struct block *block, unsigned clocks)
{
    (void)clocks;
    struct lut_ram *ram = (struct lut_ram *)block;
    if (!circuit_read(circuit, &ram->write, 1))
        return false;
    unsigned shift = 4 * circuit_read(circuit, ram->write_address, 4);
    ram->next_words = (ram->words & ~(0xFULL << shift)) | circuit_read(circuit, ram->in, 4)
                                                              << shift;
    return true;
}

static void commit_lut_ram(struct circuit *circuit, struct block *block)
{
    struct lut_ram *ram = (struct lut_ram *)block;
    ram->words = ram->next_words;
    read_lut_ram(circuit, block);
}

void ecp5_add_lut_ram(const struct ecp5 *chip, const struct blif_cell *cell)
{
    ecp5_expect(cell, "WCKMUX", "WCK");
    ecp5_expect(cell, "WREMUX", "WRE");
    struct lut_ram *ram = allocate(sizeof *ram);
    ram->block =
        (struct block){read_lut_ram, sample_lut_ram, commit_lut_ram, ecp5_clock(chip, cell, "WCK")};
    ram->words = blif_number(cell, "INITVAL", 0);
    ram->write = blif_pin(cell, "WRE", 0);
    ecp5_pins(cell, "RAD[%d]", ram->read_address, 4);
    ecp5_pins(cell, "WAD[%d]", ram->write_address, 4);
    ecp5_pins(cell, "DI[%d]", ram->in, 4);
    ecp5_pins(cell, "DO[%d]", ram->out, 4);
    circuit_add_logic(chip->circuit, &ram->block, ram->read_address, 4, ram->out, 4);
    circuit_add_clocked(chip->circuit, &ram->block);
}
