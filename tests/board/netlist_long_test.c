// Yosys's netlist beside the RTL, each on a board of its own. Their pins must agree at every master
// clock, and their televisions on every pixel and sample.
#include <string.h>

#include "gen/helper_regs.h"
#include "sim/card/volume.h"
#include "tests/board/complaint.h"
#include "tests/board/flash.h"
#include "tests/board/screen.h"

static struct board *rtl, *netlist;

// To spare the netlist 26 frames of copying, the flash has only the start of the firmware, and the
// rest is in the SDRAM already.
static struct board *plug_in(struct fpga *fpga, struct sd_card *card)
{
    enum { BYTES_FROM_FLASH = 512 };
    struct board *board = board_new(fpga, card);
    struct bytes firmware = read_file("build/helper/rondo.bin"), bios = read_file(INSTANT_CARD);
    memcpy(board->sdram->bytes + HELPER_RAM_BASE + BYTES_FROM_FLASH,
           firmware.data + BYTES_FROM_FLASH, firmware.size - BYTES_FROM_FLASH);
    flash_packages(board, (struct bytes){firmware.data, BYTES_FROM_FLASH}, bios);
    return board;
}

static struct sd_card *card_with_no_games(void)
{
    return sd_card_new(volume_finish(volume_new()));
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

// The firmware mounts the card and shows its menu over the HuCard that stands in for the BIOS.
TEST(the_netlist_reaches_the_same_first_picture_and_sound_as_the_rtl)
{
    rtl = plug_in(fpga_from_rtl(0), card_with_no_games());
    netlist = plug_in(fpga_from_netlist("build/synth/ulx3s.blif"), card_with_no_games());
    const struct tv_frame *seen = run_to_picture(40, 8);
    assert_standard_packets(seen);
    assert_int_not_equal(seen->samples[100][0], seen->samples[110][0]);
    assert_true(sd_card_counts(netlist->card).blocks_read > 0);
}
