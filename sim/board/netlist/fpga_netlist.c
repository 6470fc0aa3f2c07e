// Finds the ULX3S's pins in the netlist, and stands in for the cells at its edge.
#include <stdio.h>
#include <string.h>

#include "sim/board/fpga.h"
#include "sim/board/netlist/ecp5_cells.h"
#include "sim/cli.h"

enum { WIDEST_BUS = 16, PASS_THROUGH = 2, MASTER_DIVISOR = 28 };

struct bus {
    int width;
    net_t in[WIDEST_BUS], out[WIDEST_BUS], released[WIDEST_BUS];
};

struct netlist_fpga {
    struct fpga fpga;
    struct blif blif;
    struct ecp5 chip;
    net_t locked[2], flash_clk, tmds[8];
    struct bus cke, command, bank, address, dqm, dq;
    struct bus sd_clk, sd_cmd, sd_d, i2c, flash, flash_miso, btn, pad_d, snes_data, pads, led;
    struct bus ftdi_rxd, ftdi_txd;
};

static const struct blif_cell *cell_on(const struct blif *blif, const char *type, const char *pin,
                                       net_t net)
{
    for (const struct blif_cell *cell = blif->cells; cell < blif->cells + blif->cell_count;
         cell++) {
        if (!strcmp(cell->type, type) && blif_pin(cell, pin, 0) == net)
            return cell;
    }
    return NULL;
}

static void add_pin(const struct blif *blif, struct bus *bus, const char *name)
{
    net_t net = blif_net(blif, name);
    const struct blif_cell *buffer = cell_on(blif, "TRELLIS_IO", "B", net);
    bus->in[bus->width] = buffer ? blif_pin(buffer, "O", 0) : net;
    bus->out[bus->width] = buffer ? blif_pin(buffer, "I", 0) : net;
    bus->released[bus->width++] = buffer ? blif_pin(buffer, "T", 0) : NET_LOW;
}

#define BUS_OF(...) bus_of(blif, (const char *[]){__VA_ARGS__, NULL})

static struct bus bus_of(const struct blif *blif, const char **names)
{
    struct bus bus = {0};
    while (*names)
        add_pin(blif, &bus, *names++);
    return bus;
}

static struct bus vector_of(const struct blif *blif, const char *name, int width)
{
    struct bus bus = {0};
    for (int i = 0; i < width; i++) {
        char pin[32];
        snprintf(pin, sizeof pin, "%s[%d]", name, i);
        add_pin(blif, &bus, pin);
    }
    return bus;
}

static void find_pins(struct netlist_fpga *netlist)
{
    const struct blif *blif = &netlist->blif;
    netlist->cke = BUS_OF("sdram_cke");
    netlist->command = BUS_OF("sdram_wen", "sdram_casn", "sdram_rasn", "sdram_csn");
    netlist->bank = vector_of(blif, "sdram_ba", 2);
    netlist->address = vector_of(blif, "sdram_a", 13);
    netlist->dqm = vector_of(blif, "sdram_dqm", 2);
    netlist->dq = vector_of(blif, "sdram_d", 16);
    netlist->sd_clk = BUS_OF("sd_clk");
    netlist->sd_cmd = BUS_OF("sd_cmd");
    netlist->sd_d = vector_of(blif, "sd_d", 4);
    netlist->i2c = BUS_OF("gpdi_scl", "gpdi_sda");
    netlist->flash = BUS_OF("flash_csn", "flash_mosi");
    netlist->flash_miso = BUS_OF("flash_miso");
    netlist->btn = vector_of(blif, "btn", 7);
    netlist->pad_d = vector_of(blif, "pad_d", 4);
    netlist->snes_data = BUS_OF("snes_data");
    netlist->pads = BUS_OF("pad_sel", "pad_clr", "snes_latch", "snes_clock");
    netlist->led = vector_of(blif, "led", 8);
    netlist->ftdi_rxd = BUS_OF("ftdi_rxd");
    netlist->ftdi_txd = BUS_OF("ftdi_txd");
}

// The clocks are in the order of enum fpga_clock.
static void find_clocks(struct netlist_fpga *netlist)
{
    net_t *clocks = netlist->chip.clocks;
    for (int i = 0; i < netlist->blif.cell_count; i++) {
        const struct blif_cell *cell = &netlist->blif.cells[i];
        if (strcmp(cell->type, "EHXPLLL") != 0)
            continue;
        bool is_console = blif_number(cell, "CLKOS2_DIV", 0) == MASTER_DIVISOR;
        netlist->locked[is_console] = blif_pin(cell, "LOCK", 0);
        clocks[is_console ? 0 : 3] = blif_pin(cell, "CLKOS2", 0);
        clocks[is_console ? 1 : 4] = blif_pin(cell, "CLKOS", 0);
        if (is_console)
            clocks[2] = blif_pin(cell, "CLKOP", 0);
    }
}

static void add_lanes(struct netlist_fpga *netlist)
{
    struct bus lanes = vector_of(&netlist->blif, "gpdi_dp", 4);
    for (int i = 0; i < 8; i++) {
        const struct blif_cell *pin = cell_on(&netlist->blif, "ODDRX1F", "Q", lanes.out[i / 2]);
        if (!pin)
            fail("the netlist has a video lane with no DDR register");
        netlist->tmds[i] = circuit_new_net(netlist->chip.circuit);
        circuit_add_flip_flop(netlist->chip.circuit, (net_t[]){blif_pin(pin, "D%d", i % 2)}, 1,
                              PASS_THROUGH, netlist->tmds[i],
                              ecp5_clock(&netlist->chip, pin, "SCLK"), false);
    }
}

// A pin that is let go reads as high.
static unsigned level_of(const struct circuit *circuit, const struct bus *bus)
{
    return circuit_read(circuit, bus->out, bus->width) |
           circuit_read(circuit, bus->released, bus->width);
}

static void drive(struct circuit *circuit, const struct bus *bus, unsigned value)
{
    circuit_drive(circuit, bus->in, bus->width, value);
}

// A two-way pin reads back what the FPGA drives on it.
static void offer(struct circuit *circuit, const struct bus *bus, unsigned value)
{
    unsigned driven = ~circuit_read(circuit, bus->released, bus->width);
    drive(circuit, bus, (value | driven) & level_of(circuit, bus));
}

static void give_master_inputs(struct netlist_fpga *netlist)
{
    struct circuit *circuit = netlist->chip.circuit;
    const struct fpga_inputs *in = &netlist->fpga.in;
    circuit_drive(circuit, netlist->locked, 2, in->locked ? 3 : 0);
    offer(circuit, &netlist->sd_cmd, in->card.cmd);
    offer(circuit, &netlist->sd_d, in->card.dat);
    offer(circuit, &netlist->i2c, 1 | in->sda << 1);
    drive(circuit, &netlist->flash_miso, in->flash_miso);
    drive(circuit, &netlist->btn, in->btn);
    drive(circuit, &netlist->pad_d, in->pad_data);
    drive(circuit, &netlist->snes_data, in->snes_data);
    drive(circuit, &netlist->ftdi_txd, 1);
}

static void take_master_outputs(struct netlist_fpga *netlist)
{
    const struct circuit *circuit = netlist->chip.circuit;
    struct fpga_outputs *out = &netlist->fpga.out;
    unsigned flash = level_of(circuit, &netlist->flash), pads = level_of(circuit, &netlist->pads);
    out->sd_clk = level_of(circuit, &netlist->sd_clk);
    out->sd.cmd = level_of(circuit, &netlist->sd_cmd);
    out->sd.dat = level_of(circuit, &netlist->sd_d);
    out->flash_csn = flash & 1;
    out->flash_mosi = flash & 2;
    out->flash_clk = circuit_read(circuit, &netlist->flash_clk, 1);
    out->scl = level_of(circuit, &netlist->i2c) & 1;
    out->sda = level_of(circuit, &netlist->i2c) & 2;
    out->pad_sel = pads & 1;
    out->pad_clr = pads & 2;
    out->snes_latch = pads & 4;
    out->snes_clock = pads & 8;
    out->ftdi_rxd = level_of(circuit, &netlist->ftdi_rxd);
    out->led = level_of(circuit, &netlist->led);
}

static void rise(struct fpga *fpga, unsigned clocks)
{
    struct netlist_fpga *netlist = (struct netlist_fpga *)fpga;
    struct circuit *circuit = netlist->chip.circuit;
    if (clocks & CLOCK_SDRAM)
        offer(circuit, &netlist->dq, fpga->in.sdram_d);
    if (clocks & CLOCK_MASTER)
        give_master_inputs(netlist);

    circuit_rise(circuit, clocks);

    fpga->out.tmds = circuit_read(circuit, netlist->tmds, 8);
    if (clocks & CLOCK_SDRAM) {
        fpga->out.sdram = (struct sdram_pins){
            .cke = level_of(circuit, &netlist->cke),
            .command = level_of(circuit, &netlist->command),
            .bank = level_of(circuit, &netlist->bank),
            .address = level_of(circuit, &netlist->address),
            .dqm = level_of(circuit, &netlist->dqm),
            .dq = circuit_read(circuit, netlist->dq.out, 16),
            .dq_driven = ~circuit_read(circuit, netlist->dq.released, 16),
        };
    }
    if (clocks & CLOCK_MASTER)
        take_master_outputs(netlist);
}

struct fpga *fpga_from_netlist(const char *path)
{
    struct netlist_fpga *netlist = allocate(sizeof *netlist);
    netlist->fpga.rise = rise;
    netlist->blif = blif_read(path);
    netlist->chip.circuit = circuit_new(netlist->blif.net_count);
    find_clocks(netlist);
    find_pins(netlist);
    add_lanes(netlist);

    for (int i = 0; i < netlist->blif.cell_count; i++) {
        const struct blif_cell *cell = &netlist->blif.cells[i];
        if (!strcmp(cell->type, "USRMCLK"))
            netlist->flash_clk = blif_pin(cell, "USRMCLKI", 0);
        else if (!strstr("EHXPLLL ODDRX1F TRELLIS_IO $scopeinfo", cell->type))
            ecp5_add_logic(&netlist->chip, cell);
    }
    circuit_finish(netlist->chip.circuit);
    return &netlist->fpga;
}
