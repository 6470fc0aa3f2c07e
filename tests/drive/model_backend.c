// The drive port's registers, modelled from event to event instead of clock by clock.
#include <string.h>

#include "gen/cd_regs.h"
#include "gen/drive_regs.h"
#include "tests/drive/listener.h"
#include "tests/drive/wires.h"

#define NEVER UINT64_MAX

enum { FRAME_EVENT_SAMPLE = DRIVE_FRAME_EVENT_SYMBOL * 6 };

static uint32_t events, select_id;

static struct {
    enum { IDLE, DELAY, PACE, OFFER, HOLD, RELEASE } state;
    uint64_t due, last_event;
    uint32_t address, remaining, setup, gap, next_lines, received_count;
    uint8_t received[DRIVE_RECEIVED_BYTES];
    bool sel, ack, reset;
} bus;

static struct {
    uint64_t first_sample; // of this frame
    bool asked, queued;
    uint32_t playing, next;
} frame;

static uint64_t time_of_sample(uint64_t sample)
{
    return sample * 37500 / 77;
}

static uint64_t frame_due(void)
{
    return time_of_sample(frame.first_sample +
                          (frame.asked ? SAMPLES_A_SECTOR : FRAME_EVENT_SAMPLE));
}

// Reading the samples last shows up a sector that was overwritten while it played.
static void end_frame(void)
{
    if (frame.playing & DRIVE_FRAME_SOUND) {
        const uint8_t *samples = wires.memory + (frame.playing & 0xFFFC);
        for (int i = 0; i < SAMPLES_A_SECTOR; i++) {
            uint32_t sample;
            memcpy(&sample, samples + i * sizeof sample, sizeof sample);
            listener_hear(time_of_sample(frame.first_sample + i), sample,
                          frame.playing & DRIVE_FRAME_EMPHASIS);
        }
    } else {
        listener_hear(wires.now, 0, false);
    }
    frame.playing = frame.queued ? frame.next : 0;
    frame.queued = false;
    frame.first_sample += SAMPLES_A_SECTOR;
}

static void run_frame(void)
{
    if (frame.asked)
        end_frame();
    else if (!frame.queued)
        events |= DRIVE_EVENT_FRAME;
    frame.asked = !frame.asked;
}

static void wait_in(int state, uint64_t due)
{
    bus.state = state;
    bus.due = due;
    wires.lines &= ~CD_BUS_REQ;
    if (state == OFFER || state == HOLD)
        wires.lines |= CD_BUS_REQ;
}

static void next_byte_after(uint32_t pace)
{
    if (bus.remaining == 0) {
        wait_in(IDLE, NEVER);
        events |= DRIVE_EVENT_STEP_DONE;
        bus.last_event = wires.now;
    } else {
        wait_in(PACE, wires.now + pace);
        bus.remaining--;
        wires.drive_data = wires.memory[bus.address++];
    }
}

static void run_step(void)
{
    if (bus.state == DELAY) {
        wires.lines = (bus.next_lines & DRIVE_LINE_BSY ? CD_BUS_BSY : 0) |
                      (bus.next_lines & DRIVE_LINE_MSG ? CD_BUS_MSG : 0) |
                      (bus.next_lines & DRIVE_LINE_CD ? CD_BUS_CD : 0) |
                      (bus.next_lines & DRIVE_LINE_IO ? CD_BUS_IO : 0);
        next_byte_after(bus.setup);
    } else {
        wait_in(bus.state == PACE ? OFFER : RELEASE, NEVER);
    }
}

static void cancel_step(void)
{
    wait_in(IDLE, NEVER);
    events &= ~DRIVE_EVENT_STEP_DONE;
}

static void watch_host(void)
{
    if (bus.state == OFFER && wires.ack && !bus.ack) {
        if (bus.received_count < sizeof bus.received)
            bus.received[bus.received_count++] = wires.host_data;
        wait_in(HOLD, wires.now + DRIVE_REQ_HOLD);
    }
    if (bus.state == RELEASE && !wires.ack)
        next_byte_after(bus.gap);
    if (wires.sel && !bus.sel) {
        events |= DRIVE_EVENT_SELECT;
        select_id = wires.host_data;
        bus.last_event = wires.now;
    }
    if (wires.reset) {
        cancel_step();
        wires.lines = 0;
        events &= ~DRIVE_EVENT_SELECT;
        events |= bus.reset ? 0 : DRIVE_EVENT_RESET;
    }
    bus.sel = wires.sel;
    bus.ack = wires.ack;
    bus.reset = wires.reset;
}

static void run(uint64_t until)
{
    uint8_t lines = wires.lines;
    bool irq = wires.irq;
    for (wires.now++;;) {
        if (bus.due <= wires.now)
            run_step();
        watch_host();
        if (frame_due() <= wires.now)
            run_frame();
        wires.irq = events != 0;
        if (wires.now >= until || wires.lines != lines || wires.irq != irq)
            return;
        wires.now = bus.due < until ? bus.due : until;
        if (frame_due() < wires.now)
            wires.now = frame_due();
    }
}

static uint32_t read_register(unsigned offset)
{
    uint32_t value = events | select_id << DRIVE_SELECT_ID_SHIFT;
    if (offset == DRIVE_EVENTS)
        events = wires.irq = 0;
    else
        memcpy(&value, &bus.received[offset - DRIVE_RECEIVED], sizeof value);
    return value;
}

static void start_step(uint32_t value)
{
    bus.next_lines = value >> DRIVE_LINES_SHIFT;
    bus.received_count = 0;
    wait_in(DELAY, bus.last_event + (value & ((1 << DRIVE_LINES_SHIFT) - 1)));
}

static void write_register(unsigned offset, uint32_t value)
{
    if (offset == DRIVE_STEP_BYTES) {
        bus.address = (uint16_t)value;
        bus.remaining = value >> DRIVE_COUNT_SHIFT;
        cancel_step();
    } else if (offset == DRIVE_STEP_PACE) {
        bus.setup = (uint16_t)value;
        bus.gap = value >> DRIVE_GAP_SHIFT;
    } else if (offset == DRIVE_STEP_START && !(events & DRIVE_EVENT_RESET) && !wires.reset) {
        start_step(value);
    } else if (offset == DRIVE_FRAME) {
        frame.next = value;
        frame.queued = true;
    } else if (offset == DRIVE_SILENCE) {
        frame.playing &= ~DRIVE_FRAME_SOUND;
        frame.next &= ~DRIVE_FRAME_SOUND;
    }
}

static void start(void)
{
    wait_in(IDLE, NEVER);
}

const struct backend on_model = {start, read_register, write_register, run};
