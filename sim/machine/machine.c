#include "sim/machine/machine.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/disc/hucard.h"
#include "firmware/helper/boot_info.h"
#include "gen/helper_regs.h"
#include "sim/cli.h"

enum { RESET_CLOCKS = 512 };

const struct frame *machine_last_frame(const struct machine *machine)
{
    return &machine->state.buffers[~machine->state.frames & 1];
}

struct frame *machine_current_frame(struct machine *machine)
{
    return &machine->state.buffers[machine->state.frames & 1];
}

static void serve_card(struct machine *machine)
{
    struct rondo_soc *soc = machine->soc;
    struct machine_state *state = &machine->state;
    state->sd_clock = soc->sd_clk_o;
    if (state->sd_clock) {
        struct sd_lines host = {soc->sd_cmd_drive_o ? soc->sd_cmd_o : 1,
                                soc->sd_dat_drive_o ? soc->sd_dat_o : 0xF};
        state->card_lines = sd_card_clock(machine->card, host, state->clocks);
    } else {
        soc->sd_cmd_i = state->card_lines.cmd;
        soc->sd_dat_i = state->card_lines.dat;
    }
}

static void take_serial_byte(struct machine *machine, char byte)
{
    struct machine_state *state = &machine->state;
    if (machine->on_serial_byte)
        machine->on_serial_byte(machine, byte);
    if (byte == '\n') {
        state->serial_line[state->serial_length] = '\0';
        state->serial_length = 0;
        if (machine->on_serial_line)
            machine->on_serial_line(machine, state->serial_line);
    } else if (byte != '\r' && state->serial_length + 1 < SERIAL_LINE_BYTES) {
        state->serial_line[state->serial_length++] = byte;
    }
}

static void serve_board(struct machine *machine)
{
    struct rondo_soc *soc = machine->soc;
    struct machine_state *state = &machine->state;
    if (soc->flash_select_o || state->flash.bits)
        soc->flash_miso_i =
            flash_chip_step(&state->flash, soc->flash_select_o, soc->flash_sck_o, soc->flash_mosi_o,
                            machine->flash_contents.data, machine->flash_contents.size);
    if (soc->i2c_scl_o != state->rtc.scl || soc->i2c_sda_o != state->rtc.sda) {
        soc->i2c_scl_i = soc->i2c_scl_o;
        soc->i2c_sda_i = rtc_chip_step(&state->rtc, soc->i2c_scl_o, soc->i2c_sda_o, state->clocks);
    }
    if (state->typing.count && soc->uart_divisor)
        soc->uart_rx_i = serial_send(&state->typing, soc->uart_divisor);
}

// A master clock during which the helper, or one of its devices, is at work.
static void clock_with_helper(struct machine *machine)
{
    struct rondo_soc *soc = machine->soc;
    struct machine_state *state = &machine->state;
    state->helper_busy_clocks += soc->helper_busy_o;
    state->helper_awake_clocks += soc->helper_awake_o;
    if (soc->helper_awake_o || machine->clock_sleeping_helper) {
        for (int edge = 1; edge <= HELPER_CLOCK_MULTIPLE; edge++) {
            if (edge < HELPER_CLOCK_MULTIPLE)
                rondo_soc_tick_helper_clk_i(soc);
            else
                rondo_soc_tick_all(soc);
            sdram_serve_helper(&state->helper_port, machine->memory, soc,
                               state->clocks * HELPER_CLOCK_MULTIPLE + edge);
        }
    } else {
        rondo_soc_tick(soc);
    }

    if (soc->sd_clk_o != state->sd_clock)
        serve_card(machine);
    serve_board(machine);
    int byte = serial_receive(&state->serial, soc->uart_tx_o || soc->rst_i, soc->uart_divisor);
    if (byte >= 0)
        take_serial_byte(machine, byte);
}

struct machine *machine_new(struct sd_card *card, const struct machine_boot *boot)
{
    struct machine *machine = allocate(sizeof *machine);
    machine->soc = rondo_soc_new();
    machine->memory = allocate(SDRAM_BYTES);
    machine->card = card;

    struct boot_info *info = (struct boot_info *)(machine->memory + HELPER_BOOT_INFO_BASE);
    snprintf(info->settings, sizeof info->settings, "%s", boot->settings);
    info->bios_banks = boot->bios.size / HUCARD_BANK_BYTES;
    memcpy(info->bios, boot->bios.data, boot->bios.size);
    memcpy(machine->memory + HELPER_CARD_BASE, boot->bios.data, boot->bios.size);
    info->bios_in_place = true;
    memcpy(machine->memory + HELPER_RAM_BASE, boot->firmware.data, boot->firmware.size);

    struct rondo_soc *soc = machine->soc;
    soc->sd_cmd_i = 1;
    soc->sd_dat_i = 0xF;
    soc->uart_rx_i = soc->i2c_scl_i = soc->i2c_sda_i = 1;
    rtc_chip_init(&machine->state.rtc, RTC_CHIP_MCP7940N);
    soc->rst_i = 1;
    rondo_soc_eval(soc);
    for (int i = 0; i < RESET_CLOCKS; i++)
        clock_with_helper(machine);
    soc->rst_i = 0;
    rondo_soc_eval(soc);
    return machine;
}

void machine_free(struct machine *machine)
{
    rondo_soc_free(machine->soc);
    free(machine->memory);
    free(machine);
}

bool machine_boot(struct machine *machine, uint64_t most_clocks)
{
    machine->stop = false;
    for (; !machine->soc->running_o && !machine->stop && most_clocks; most_clocks--) {
        clock_with_helper(machine);
        machine->state.clocks++;
    }
    return machine->soc->running_o;
}

static uint8_t add_motion(uint8_t waiting, int motion)
{
    int sum = (int8_t)waiting + motion;
    return sum > INT8_MAX ? INT8_MAX : sum < -INT8_MAX ? -INT8_MAX : sum;
}

void machine_set_input(struct machine *machine, uint64_t buttons, int mouse_x, int mouse_y)
{
    struct rondo_soc *soc = machine->soc;
    soc->buttons_i = buttons & ((1ULL << MENU_BUTTON_BIT) - 1);
    soc->menu_button_i = buttons >> MENU_BUTTON_BIT & 1;
    soc->mouse_dx_i = add_motion(soc->mouse_dx_i, mouse_x);
    soc->mouse_dy_i = add_motion(soc->mouse_dy_i, mouse_y);
    rondo_soc_eval(soc);
}

size_t machine_type(struct machine *machine, const void *bytes, size_t count)
{
    struct serial_sender *typing = &machine->state.typing;
    size_t taken = 0;
    for (; taken < count && typing->count < sizeof typing->queue; taken++)
        typing->queue[(typing->first + typing->count++) % sizeof typing->queue] =
            ((const uint8_t *)bytes)[taken];
    return taken;
}

static void take_sample(struct frame *frame, const struct rondo_soc *soc)
{
    if (frame->sample_count < FRAME_MAX_SAMPLES) {
        frame->samples[frame->sample_count][0] = soc->left_o;
        frame->samples[frame->sample_count++][1] = soc->right_o;
    }
}

static bool take_dot(struct raster *raster, struct frame *frame, const struct rondo_soc *soc)
{
    unsigned signals =
        soc->visible_o * RASTER_VISIBLE + soc->hsync_o * RASTER_HSYNC + soc->vsync_o * RASTER_VSYNC;
    return raster_take_dot(raster, signals, soc->color_o + soc->mono_o * DOT_MONOCHROME, frame);
}

static void observe(struct machine *machine, const struct rondo_soc *soc)
{
    void (*on_bus)(struct machine *) =
        soc->mem_write_o ? machine->on_bus_write : machine->on_bus_read;
    if (soc->bus_strobe_o && on_bus)
        on_bus(machine);
    if (machine->on_clock)
        machine->on_clock(machine);
}

// This is compiled twice, so that a run which nobody observes does not ask on every clock.
__attribute__((always_inline)) static inline bool run_frame(struct machine *machine, bool observed)
{
    struct rondo_soc *soc = machine->soc;
    struct machine_state *state = &machine->state;
    struct frame *frame = machine_current_frame(machine);

    // A stop takes one more clock, in which the write that caused it lands.
    for (bool last = false; !last;) {
        last = observed && machine->stop;
        if (soc->helper_busy_o ||
            (observed && (machine->clock_sleeping_helper || state->typing.count))) {
            clock_with_helper(machine);
            last |= machine->stop && !observed;
        } else {
            rondo_soc_tick(soc);
        }
        state->clocks++;

        if (soc->mem_strobe_o)
            sdram_serve_console(machine->memory, soc);
        if (observed)
            observe(machine, soc);
        if (observed && soc->mouse_taken_o)
            soc->mouse_dx_i = soc->mouse_dy_i = 0;
        if (soc->sample_o)
            take_sample(frame, soc);
        if (soc->dot_o && take_dot(&state->raster, frame, soc)) {
            state->frames++;
            machine_current_frame(machine)->sample_count = 0;
            return true;
        }
    }
    return false;
}

bool machine_run(struct machine *machine)
{
    machine->stop = false;
    if (machine->on_bus_write || machine->on_bus_read || machine->on_clock ||
        machine->clock_sleeping_helper || machine->state.typing.count || machine->soc->mouse_dx_i ||
        machine->soc->mouse_dy_i)
        return run_frame(machine, true);
    return run_frame(machine, false);
}
