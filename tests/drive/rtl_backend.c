// Drives the Verilated drive_port, with a stream RAM beside it.
#include <string.h>

#include "gen/cd_regs.h"
#include "model/drive_port.h"
#include "tests/drive/listener.h"
#include "tests/drive/wires.h"

static struct drive_port *port;

static void tick(void)
{
    bool reads = port->stream_read_o;
    unsigned address = port->stream_addr_o * 4u;
    drive_port_tick(port);
    wires.now++;
    if (reads)
        memcpy(&port->stream_rdata_i, wires.memory + address, sizeof port->stream_rdata_i);

    if (port->sample_o && !port->rst_i) {
        listener_hear(wires.now, port->left_o | (uint32_t)port->right_o << 16, port->emphasis_o);
        if (port->subcode_valid_o)
            listener_take_symbol(wires.now, port->subcode_o);
    }
    wires.lines = port->scsi_bsy_o * CD_BUS_BSY | port->scsi_req_o * CD_BUS_REQ |
                  port->scsi_msg_o * CD_BUS_MSG | port->scsi_cd_o * CD_BUS_CD |
                  port->scsi_io_o * CD_BUS_IO;
    wires.drive_data = port->scsi_data_o;
    wires.irq = port->irq_o;
}

static void start(void)
{
    enum { RESET_CLOCKS = 64 };
    port = drive_port_new();
    port->rst_i = 1;
    for (int i = 0; i < RESET_CLOCKS; i++)
        tick();
    port->rst_i = 0;
}

static void access_register(unsigned offset, bool write, uint32_t value)
{
    port->reg_access_i = 1;
    port->reg_write_i = write;
    port->reg_addr_i = offset;
    port->reg_wdata_i = value;
    tick();
    port->reg_access_i = 0;
}

static uint32_t read_register(unsigned offset)
{
    access_register(offset, false, 0);
    return port->reg_rdata_o;
}

static void write_register(unsigned offset, uint32_t value)
{
    access_register(offset, true, value);
}

static void run(uint64_t until)
{
    uint8_t lines = wires.lines;
    bool irq = wires.irq;
    port->scsi_sel_i = wires.sel;
    port->scsi_ack_i = wires.ack;
    port->scsi_reset_i = wires.reset;
    port->scsi_data_i = wires.host_data;
    do
        tick();
    while (wires.now < until && wires.lines == lines && wires.irq == irq);
}

const struct backend on_rtl = {start, read_register, write_register, run};
