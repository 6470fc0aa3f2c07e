#include "firmware/helper/drive_port.h"

#include "firmware/drive/drive.h"
#include "firmware/drive/port.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/log.h"
#include "firmware/helper/timer.h"
#include "gen/drive_regs.h"

_Static_assert(PORT_MEMORY_BYTES <= 60 * 1024, "the drive fits its share of the stream RAM");
_Static_assert((int)PORT_CLOCK_HZ == (int)TIMER_HZ, "the timer counts the port's clocks");

static struct drive drive;
static bool started;

uint8_t *port_memory(void)
{
    return (uint8_t *)HELPER_STREAM_BASE;
}

uint32_t port_read(unsigned offset)
{
    return *helper_reg(HELPER_DRIVE_BASE + offset);
}

void port_write(unsigned offset, uint32_t value)
{
    __asm__ volatile("" ::: "memory"); // what the register points at is written first
    *helper_reg(HELPER_DRIVE_BASE + offset) = value;
}

uint32_t port_lock(void)
{
    return interrupts_mask();
}

void port_unlock(uint32_t key)
{
    interrupts_restore(key);
}

void port_warn(const char *problem)
{
    log_line("warning: %s", problem);
}

bool port_tracing(void)
{
    return log_trace_enabled();
}

uint32_t port_clock(void)
{
    return timer_now();
}

void port_log(const char *line)
{
    log_line("%s", line);
}

void drive_port_start(bool fast)
{
    uint32_t key = port_lock();
    drive_start(&drive, fast);
    started = true;
    port_unlock(key);
}

void drive_port_insert(struct disc *disc)
{
    drive_close_lid(&drive, disc);
}

void drive_port_open_lid(void)
{
    drive_open_lid(&drive);
}

void drive_port_interrupt(void)
{
    if (started)
        drive_service(&drive);
    else
        (void)port_read(DRIVE_EVENTS);
}

bool drive_port_wants_fetch(void)
{
    return drive_wants_fetch(&drive);
}

void drive_port_fetch(void)
{
    drive_fetch(&drive);
}

void drive_port_catch_up(void)
{
    drive_catch_up(&drive);
}

bool drive_port_has_been_used(void)
{
    return drive.has_been_used;
}
