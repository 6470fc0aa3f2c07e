// Yosys's netlist beside the RTL, each on a board of its own. Their pins must agree at every master
// clock, and their televisions on every pixel and sample.
#include "tests/board/complaint.h"
#include "tests/board/flash.h"
#include "tests/board/screen.h"

static struct board *rtl, *netlist;

static void plug_in(void)
{
    rtl = board_new(fpga_from_rtl(0), NULL);
    netlist = board_new(fpga_from_netlist("build/synth/ulx3s.blif"), NULL);
}

static void assert_same_pins(const struct fpga_outputs *wanted, const struct fpga_outputs *got)
{
#define COMPARE(pin)                                                                               \
    if (got->pin != wanted->pin)                                                                   \
    fail_msg("clock %lu: " #pin " is %x, not %x", rtl->master_clocks, got->pin, wanted->pin)
    COMPARE(sdram.command);
    if (wanted->sdram.command != SDRAM_NOP)
        COMPARE(sdram.address);
    COMPARE(sd_clk);
    COMPARE(sd.cmd);
    COMPARE(sd.dat);
    COMPARE(flash_csn);
    COMPARE(flash_clk);
    COMPARE(flash_mosi);
    COMPARE(pad_sel);
    COMPARE(snes_clock);
    COMPARE(ftdi_rxd);
    COMPARE(led);
}

// Runs to the first whole frame with this many colours.
static const struct tv_frame *run_to_picture(int colors, int most_frames)
{
    enum { CLOCKS_TO_FLUSH_REGISTERS = 1000, FIRST_RESET_ENDS = 5000 };
    bool firmware_started = false;
    for (int frames = 0; frames < most_frames;) {
        const struct tv_frame *wanted = board_step(rtl), *got = board_step(netlist);
        if (rtl->master_clocks < CLOCKS_TO_FLUSH_REGISTERS)
            continue;
        assert_same_pins(&rtl->fpga->out, &netlist->fpga->out);

        // Yosys starts some registers high, which can move the syncs until the SoC's second reset.
        firmware_started |= rtl->fpga->probes.soc_in_reset && rtl->master_clocks > FIRST_RESET_ENDS;
        if (!firmware_started || rtl->fpga->probes.soc_in_reset)
            continue;
        assert_int_equal(netlist->fpga->out.tmds, rtl->fpga->out.tmds);
        assert_true(!wanted == !got);
        if (!got || ++frames == 1)
            continue;
        assert_memory_equal(got->pixels, wanted->pixels, sizeof got->pixels);
        assert_memory_equal(got->samples, wanted->samples, sizeof got->samples);
        if (!got->fault && count_colors(got) >= colors) {
            assert_no_complaint(netlist->sdram->complaint);
            assert_memory_equal(netlist->sdram->bytes, rtl->sdram->bytes, SDRAM_CHIP_BYTES);
            return got;
        }
    }
    fail_msg("no picture in %d frames", most_frames);
    return NULL;
}

TEST(the_netlist_shows_tiles_and_sprites_and_sounds_as_the_rtl_does)
{
    plug_in();
    flash_packages(rtl, read_file(LEAST_FIRMWARE), read_file(INSTANT_CARD));
    flash_packages(netlist, read_file(LEAST_FIRMWARE), read_file(INSTANT_CARD));
    const struct tv_frame *seen = run_to_picture(40, 4);
    assert_standard_packets(seen);
    assert_int_not_equal(seen->samples[100][0], seen->samples[110][0]);
}

TEST(the_netlist_reaches_the_products_first_picture_as_the_rtl_does)
{
    plug_in();
    flash_the_product(rtl);
    flash_the_product(netlist);
    assert_standard_packets(run_to_picture(2, 20));
}
