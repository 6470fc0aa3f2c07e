#include "firmware/helper/interrupts.h"

#include <inttypes.h>

#include "firmware/helper/autoboot.h"
#include "firmware/helper/drive_port.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/log.h"

enum { VEXRISCV_IRQ_MASK_CSR = 0xBC0 };

static _Noreturn void report_fault(int32_t cause)
{
    uint32_t pc, address;
    __asm__ volatile("csrr %0, mepc\n csrr %1, mtval" : "=r"(pc), "=r"(address));
    log_line("error: the helper's firmware failed: cause %" PRId32 " at %08" PRIx32
             ", address %08" PRIx32,
             cause, pc, address);
    *system_reg(SYSTEM_IRQ_ENABLE) = 0;
    for (;;)
        sleep_until_interrupt();
}

// The SD host's interrupt only has to end a sleep.
__attribute__((interrupt("machine"), aligned(4))) static void on_trap(void)
{
    int32_t cause;
    __asm__ volatile("csrr %0, mcause" : "=r"(cause));
    if (cause >= 0)
        report_fault(cause);

    uint32_t pending = *system_reg(SYSTEM_IRQ_PENDING);
    *system_reg(SYSTEM_IRQ_PENDING) = pending;
    if (pending & (HELPER_IRQ_DRIVE | HELPER_IRQ_ALARM0)) {
        drive_port_interrupt();
        autoboot_on_drive_activity();
    }
    if (pending & HELPER_IRQ_ALARM1)
        autoboot_on_alarm();
}

void interrupts_start(void)
{
    __asm__ volatile("csrw mtvec, %0" : : "r"(on_trap));
    __asm__ volatile("csrwi %0, 1" : : "i"(VEXRISCV_IRQ_MASK_CSR));
    __asm__ volatile("csrw mie, %0" : : "r"(MIP_EXTERNAL));
    *system_reg(SYSTEM_IRQ_ENABLE) =
        HELPER_IRQ_ALARM0 | HELPER_IRQ_ALARM1 | HELPER_IRQ_SD | HELPER_IRQ_DRIVE;
    interrupts_restore(MSTATUS_INTERRUPTS);
}
