#include "tests/drive/rig.h"

#include <stdio.h>
#include <string.h>
#include <ucontext.h>

#include "firmware/drive/drive.h"
#include "firmware/drive/port.h"
#include "tests/support/test.h"

#define NEVER UINT64_MAX
enum { STREAM_RAM_BYTES = 0x10000, MAIN_LOOP_STACK_BYTES = 0x10000 };

struct wires wires;
struct rig rig = {.interrupt_latency = US(10)};

static const struct backend *port;
static struct drive *drive;
static struct disc *disc;
static bool locked;
static uint64_t interrupt_due = NEVER;

// The main loop is a coroutine, since it blocks inside the disc reader.
static struct {
    ucontext_t context, caller;
    bool running, held;
    uint64_t blocked_until;
} main_loop = {.blocked_until = NEVER};

uint8_t *port_memory(void)
{
    return wires.memory;
}

uint32_t port_read(unsigned offset)
{
    return port->read(offset);
}

void port_write(unsigned offset, uint32_t value)
{
    port->write(offset, value);
}

uint32_t port_lock(void)
{
    bool was_locked = locked;
    locked = true;
    return was_locked;
}

void port_unlock(uint32_t key)
{
    locked = key;
}

void port_warn(const char *problem)
{
    port_log(problem);
}

bool port_tracing(void)
{
    return rig.tracing;
}

uint32_t port_clock(void)
{
    return (uint32_t)wires.now;
}

void port_log(const char *line)
{
    size_t used = strlen(rig.trace);
    snprintf(rig.trace + used, sizeof rig.trace - used, "%s\n", line);
}

static bool wants_fetch(void)
{
    return !main_loop.held && drive_wants_fetch(drive);
}

void rig_block_main_loop(uint64_t until)
{
    if (!main_loop.running)
        return;
    assert_false(locked);
    main_loop.blocked_until = until;
    swapcontext(&main_loop.context, &main_loop.caller);
}

static void run_main_loop(void)
{
    for (;;) {
        while (wants_fetch())
            drive_fetch(drive);
        for (; rig.blocks_to_write > 0; rig.blocks_to_write--) {
            drive_catch_up(drive);
            rig_block_main_loop(wires.now + rig.write_time);
        }
        rig_block_main_loop(NEVER);
    }
}

static void resume_main_loop(void)
{
    main_loop.running = true;
    swapcontext(&main_loop.caller, &main_loop.context);
    main_loop.running = false;
}

void rig_run(uint64_t until)
{
    uint8_t lines = wires.lines;
    do {
        uint64_t next = interrupt_due < until ? interrupt_due : until;
        port->run(main_loop.blocked_until < next ? main_loop.blocked_until : next);
        if (wires.irq && interrupt_due == NEVER)
            interrupt_due = wires.now + rig.interrupt_latency;

        bool interrupted = wires.now >= interrupt_due;
        if (interrupted) {
            interrupt_due = NEVER;
            drive_service(drive);
        }
        if (main_loop.blocked_until == NEVER ? interrupted && wants_fetch()
                                             : wires.now >= main_loop.blocked_until)
            resume_main_loop();
    } while (wires.now < until && wires.lines == lines);
}

void rig_wait(uint64_t clocks)
{
    for (uint64_t until = wires.now + clocks; wires.now < until;)
        rig_run(until);
}

// The lid belongs to the main loop, so it moves only between fetches.
void rig_open_lid(void)
{
    main_loop.held = true;
    while (main_loop.blocked_until != NEVER)
        rig_run(main_loop.blocked_until);
    main_loop.held = false;
    drive_open_lid(drive);
    if (disc)
        disc_close(disc);
    disc = NULL;
}

void rig_close_lid(enum test_disc which)
{
    disc = test_disc_open(which);
    drive_close_lid(drive, disc);
}

void rig_close_lid_on_nothing(void)
{
    drive_close_lid(drive, NULL);
}

bool rig_has_disc(void)
{
    return disc;
}

void rig_start(const struct backend *backend, enum speed speed, enum test_disc which)
{
    wires.memory = test_allocate(STREAM_RAM_BYTES);
    drive = test_allocate(sizeof *drive);
    port = backend;
    port->start();

    getcontext(&main_loop.context);
    main_loop.context.uc_stack.ss_sp = test_allocate(MAIN_LOOP_STACK_BYTES);
    main_loop.context.uc_stack.ss_size = MAIN_LOOP_STACK_BYTES;
    makecontext(&main_loop.context, run_main_loop, 0);

    drive_start(drive, speed == FAST);
    rig_close_lid(which);
}
