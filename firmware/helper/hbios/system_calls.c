// The system functions by number.
#include "firmware/helper/background.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/hbios/banks.h"
#include "firmware/helper/hbios/calls.h"
#include "firmware/helper/hbios/sys.h"
#include "firmware/helper/interrupts.h"
#include "firmware/helper/timer.h"

enum { SYSRESET = CLASS_SYS, SYSVER, SYSSETBNK, SYSGETBNK, SYSSETCPY, SYSBNKCPY, SYSALLOC };
enum { SYSGET = CLASS_SYS + 8, SYSSET, SYSPEEK, SYSPOKE, SYSINT };

// Subfunctions.
enum { RESINT, RESWARM, RESCOLD };
enum { UNIT_COUNT, UNIT_FUNCTION };
enum { TIMER = 0xD0, SECONDS, BOOTINFO = 0xE0, CPUINFO = 0xF0, MEMINFO, BNKINFO, CPUSPD };
enum { INTINF = 0x00, INTGET = 0x10, INTSET = 0x20 };

enum { CPU_RV32 = 0x32, FULL_SPEED = 1, UNKNOWN_WAITS = 0xFFFF, VECTORED_MODE = 2 };

static struct {
    uint8_t to, from;
    uint16_t bytes;
} copying;

static int reset(const struct hbios_registers *r)
{
    if (r->c == RESWARM)
        sys_warm_start();
    if (r->c == RESCOLD)
        sys_cold_start();
    if (r->c != RESINT)
        return HB_INVALID_FUNCTION;
    sys_release();
    return HB_OK;
}

static int copy(const struct hbios_registers *r)
{
    uint8_t buffer[512];
    int status = HB_OK;
    for (size_t done = 0; done < copying.bytes && !status; done += sizeof buffer) {
        size_t part = copying.bytes - done < sizeof buffer ? copying.bytes - done : sizeof buffer;
        background_work();
        status = bank_read(copying.from, r->hl + done, buffer, part);
        if (!status)
            status = bank_write(copying.to, r->de + done, buffer, part);
    }
    return status;
}

static int get_unit_information(struct hbios_registers *r)
{
    enum hbios_class class = r->c & 0xF0;
    if (class == CLASS_SYS || !hbios_find_handler(class))
        return HB_INVALID_FUNCTION;
    if (r->c == class + UNIT_COUNT) {
        for (r->e = 0; hbios_find_device(class, r->e);)
            r->e++;
        return HB_OK;
    }
    if (r->c != class + UNIT_FUNCTION || class == CLASS_RTC || (r->d & 0xF0) != class ||
        !hbios_find_handler(r->d))
        return HB_INVALID_FUNCTION;
    const struct hbios_device *device = hbios_find_device(class, r->e);
    if (!device)
        return HB_INVALID_UNIT;
    r->hl = (uintptr_t)hbios_find_handler(r->d);
    r->de = (uintptr_t)device;
    return HB_OK;
}

// The helper's clock is a whole multiple of the master clock, which the board chooses.
static uint32_t measure_kilohertz(void)
{
    enum { SPAN = 2048 };
    uint32_t state = interrupts_mask(), start = timer_now(), first, last, span;
    __asm__ volatile("csrr %0, mcycle" : "=r"(first));
    while ((span = timer_now() - start) < SPAN) {
    }
    __asm__ volatile("csrr %0, mcycle" : "=r"(last));
    interrupts_restore(state);
    return (last - first + span / 2) / span * TIMER_HZ / 1000;
}

static int get(struct hbios_registers *r)
{
    switch (r->c) {
    case TIMER:
        set_dehl(r, sys_ticks());
        r->c = SYS_TICKS_A_SECOND;
        return HB_OK;
    case SECONDS:
        set_dehl(r, sys_seconds(&r->c));
        return HB_OK;
    case BOOTINFO:
        r->l = sys_boot_source.bank;
        r->de = sys_boot_source.unit << 8 | sys_boot_source.slice;
        return HB_OK;
    case CPUINFO:
        r->de = measure_kilohertz();
        r->hl = CPU_RV32 << 8 | r->de / 1000;
        r->bc = TIMER_HZ / 1000;
        return HB_OK;
    case MEMINFO:
        r->de = (BANK_ARCADE_RAM - BANK_CARD) << 8 | (0x100 - BANK_ARCADE_RAM);
        return HB_OK;
    case BNKINFO:
        r->de = BANK_HEAP << 8 | BANK_USER;
        return HB_OK;
    case CPUSPD:
        r->l = FULL_SPEED;
        r->de = UNKNOWN_WAITS;
        return HB_OK;
    default:
        return get_unit_information(r);
    }
}

static int set(const struct hbios_registers *r)
{
    switch (r->c) {
    case TIMER:
        sys_set_ticks(get_dehl(r));
        return HB_OK;
    case SECONDS:
        sys_set_seconds(get_dehl(r));
        return HB_OK;
    case BOOTINFO:
        sys_boot_source = (struct sys_boot_source){r->l, r->d, r->e};
        return HB_OK;
    case CPUSPD:
        return r->l == FULL_SPEED && (uint16_t)r->de == UNKNOWN_WAITS ? HB_OK : HB_NO_HARDWARE;
    default:
        return HB_INVALID_FUNCTION;
    }
}

static int manage_interrupts(struct hbios_registers *r)
{
    if (r->c == INTINF) {
        r->de = VECTORED_MODE << 8 | INTERRUPT_COUNT;
        return HB_OK;
    }
    if (r->c != INTGET && r->c != INTSET)
        return HB_INVALID_FUNCTION;
    if (r->e >= INTERRUPT_COUNT)
        return HB_OUT_OF_RANGE;
    interrupt_handler *previous = interrupt_vectors[r->e];
    if (r->c == INTSET) {
        forget_cached_code();
        interrupt_vectors[r->e] = (interrupt_handler *)r->hl;
        r->de = (uintptr_t)trap_entry;
    }
    r->hl = (uintptr_t)previous;
    return HB_OK;
}

static int switch_bank(struct hbios_registers *r)
{
    uint8_t previous = sys_active_bank;
    if (r->b == SYSSETBNK)
        sys_active_bank = r->c;
    r->c = previous;
    return HB_OK;
}

int sys_call(struct hbios_registers *r)
{
    switch (r->b) {
    case SYSRESET:
        return reset(r);
    case SYSVER:
        r->de = SYS_VERSION;
        r->l = SYS_PLATFORM;
        return HB_OK;
    case SYSSETBNK:
    case SYSGETBNK:
        return switch_bank(r);
    case SYSSETCPY:
        copying.to = r->d;
        copying.from = r->e;
        copying.bytes = r->hl;
        return HB_OK;
    case SYSBNKCPY:
        return copy(r);
    case SYSALLOC:
        r->hl = (uintptr_t)sys_allocate(r->hl);
        return r->hl ? HB_OK : HB_OUT_OF_MEMORY;
    case SYSGET:
        return get(r);
    case SYSSET:
        return set(r);
    case SYSPEEK:
        return bank_read(r->d, r->hl, &r->e, 1);
    case SYSPOKE:
        return bank_write(r->d, r->hl, &r->e, 1);
    case SYSINT:
        return manage_interrupts(r);
    default: // HBIOS frees its heap only as a whole
        return HB_NOT_IMPLEMENTED;
    }
}
