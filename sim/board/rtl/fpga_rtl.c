#include "model/ulx3s_bench.h"
#include "sim/board/fpga.h"
#include "sim/cli.h"

struct rtl_fpga {
    struct fpga fpga;
    struct ulx3s_bench *model;
};

static void take_master_outputs(struct fpga *fpga, const struct ulx3s_bench *model)
{
    struct fpga_outputs *out = &fpga->out;
    out->sd_clk = model->sd_clk_o;
    out->sd = (struct sd_lines){model->sd_o >> 4, model->sd_o & 0xF};
    out->flash_csn = model->flash_csn_o;
    out->flash_clk = model->flash_clk_o;
    out->flash_mosi = model->flash_mosi_o;
    out->scl = model->scl_o;
    out->sda = model->sda_o;
    out->pad_sel = model->pad_sel_o;
    out->pad_clr = model->pad_clr_o;
    out->snes_latch = model->snes_latch_o;
    out->snes_clock = model->snes_clock_o;
    out->ftdi_rxd = model->ftdi_rxd_o;
    out->led = model->led_o;
    fpga->probes = (struct fpga_probes){model->soc_in_reset_o, model->console_running_o,
                                        model->menu_button_o, model->buttons_o};
}

static void rise(struct fpga *fpga, unsigned clocks)
{
    struct ulx3s_bench *model = ((struct rtl_fpga *)fpga)->model;
    const struct fpga_inputs *in = &fpga->in;
    model->sdram_d_i = in->sdram_d;
    if (clocks & CLOCK_MASTER) {
        model->locked_i = in->locked;
        model->sd_i = in->card.cmd << 4 | in->card.dat;
        model->flash_miso_i = in->flash_miso;
        model->sda_i = in->sda;
        model->btn_i = in->btn;
        model->pad_data_i = in->pad_data;
        model->snes_data_i = in->snes_data;
    }

    model->master_clk_i = !!(clocks & CLOCK_MASTER);
    model->helper_clk_i = !!(clocks & CLOCK_HELPER);
    model->sdram_clk_i = !!(clocks & CLOCK_SDRAM);
    model->pixel_clk_i = !!(clocks & CLOCK_PIXEL);
    model->serial_clk_i = !!(clocks & CLOCK_SERIAL);
    ulx3s_bench_rise(model);
    if (model->serial_clk_i)
        fail("Verilator did not trace the board's clocks back to the bench's inputs");

    fpga->out.tmds = model->tmds_o;
    if (clocks & CLOCK_SDRAM) {
        fpga->out.sdram = (struct sdram_pins){
            .cke = model->sdram_cke_o,
            .command = model->sdram_command_o,
            .bank = model->sdram_ba_o,
            .address = model->sdram_a_o,
            .dqm = model->sdram_dqm_o,
            .dq = model->sdram_d_o,
            .dq_driven = model->sdram_driven_o,
        };
    }
    if (clocks & CLOCK_MASTER)
        take_master_outputs(fpga, model);
}

struct fpga *fpga_from_rtl(uint32_t seed)
{
    struct rtl_fpga *rtl = allocate(sizeof *rtl);
    rtl->fpga.rise = rise;
    rtl->model = ulx3s_bench_new_random(seed);
    return &rtl->fpga;
}
