#include "firmware/helper/hbios/sys.h"

#include "firmware/helper/backup.h"
#include "firmware/helper/boot_info.h"
#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/hbios/banks.h"
#include "firmware/helper/timer.h"

struct sys_boot_source sys_boot_source;
uint8_t sys_active_bank = BANK_USER;

static uint64_t tick_offset, seconds_offset; // both in ticks
static size_t heap_used;

static void put_affairs_in_order(void)
{
    backup_flush();
    uart_drain();
    interrupts_mask();
}

_Noreturn void sys_warm_start(void)
{
    put_affairs_in_order();
    BOOT_INFO->start_at_menu = true;
    *control_reg(CONTROL_MODE) = 0;
    ((void (*)(void))HELPER_RAM_BASE)();
    __builtin_unreachable();
}

_Noreturn void sys_cold_start(void)
{
    put_affairs_in_order();
    for (;;)
        *system_reg(SYSTEM_RESTART) = RESTART_ASKED;
}

static uint64_t ticks_since_power_on(void)
{
    return timer_uptime() * SYS_TICKS_A_SECOND / TIMER_HZ;
}

uint32_t sys_ticks(void)
{
    return ticks_since_power_on() + tick_offset;
}

void sys_set_ticks(uint32_t ticks)
{
    tick_offset = ticks - ticks_since_power_on();
}

uint32_t sys_seconds(uint8_t *ticks_within)
{
    uint64_t ticks = ticks_since_power_on() + seconds_offset;
    *ticks_within = ticks % SYS_TICKS_A_SECOND;
    return ticks / SYS_TICKS_A_SECOND;
}

void sys_set_seconds(uint32_t seconds)
{
    seconds_offset = (uint64_t)seconds * SYS_TICKS_A_SECOND - ticks_since_power_on();
}

void *sys_allocate(size_t size)
{
    if (size > BANK_BYTES - heap_used)
        return NULL;
    void *block = (uint8_t *)BANK_ADDRESS(BANK_HEAP) + heap_used;
    heap_used += (size + 3) & ~3U;
    return block;
}

void sys_release(void)
{
    heap_used = 0;
}
