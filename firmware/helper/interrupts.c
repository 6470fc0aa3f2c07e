#include "firmware/helper/interrupts.h"

#include "firmware/helper/autoboot.h"
#include "firmware/helper/background.h"
#include "firmware/helper/backup.h"
#include "firmware/helper/drive_port.h"
#include "firmware/helper/drivers/keys.h"
#include "firmware/helper/exceptions.h"
#include "firmware/helper/hardware.h"

enum { VEXRISCV_IRQ_MASK_CSR = 0xBC0 };

#define VECTOR_OF(source) [__builtin_ctz(HELPER_IRQ_##source)]

static uint32_t enabled;

static void only_wake(void)
{
}

static void on_drive(void)
{
    drive_port_interrupt();
    autoboot_on_drive_activity();
}

interrupt_handler *interrupt_vectors[INTERRUPT_COUNT] = {
    VECTOR_OF(ALARM0) = background_ask_for_chores,
    VECTOR_OF(ALARM1) = autoboot_on_alarm,
    VECTOR_OF(SD) = only_wake,
    VECTOR_OF(SAVE) = backup_on_interrupt,
    VECTOR_OF(BUTTONS) = keys_on_interrupt,
    VECTOR_OF(UART) = background_ask_for_chores,
    VECTOR_OF(DRIVE) = on_drive,
};

// The drive, which is the most urgent, has the highest number.
void interrupts_serve(void)
{
    uint32_t pending = *system_reg(SYSTEM_IRQ_PENDING) & enabled;
    *system_reg(SYSTEM_IRQ_PENDING) = pending;
    for (int number = INTERRUPT_COUNT - 1; pending; number--) {
        if (!(pending >> number))
            continue;
        pending ^= 1U << number;
        if (!interrupt_vectors[number])
            panic("an interrupt has no vector");
        interrupt_vectors[number]();
    }
}

static void choose(uint32_t on, uint32_t off)
{
    uint32_t state = interrupts_mask();
    *system_reg(SYSTEM_IRQ_ENABLE) = enabled = (enabled | on) & ~off;
    interrupts_restore(state);
}

void interrupts_enable(uint32_t sources)
{
    choose(sources, 0);
}

void interrupts_disable(uint32_t sources)
{
    choose(0, sources);
}

void interrupts_start(void)
{
    __asm__ volatile("csrw mtvec, %0" : : "r"(trap_entry));
    __asm__ volatile("csrwi %0, 1" : : "i"(VEXRISCV_IRQ_MASK_CSR));
    __asm__ volatile("csrw mie, %0" : : "r"(MIP_EXTERNAL));
    interrupts_enable((1U << INTERRUPT_COUNT) - 1);
    interrupts_restore(MSTATUS_INTERRUPTS);
}
