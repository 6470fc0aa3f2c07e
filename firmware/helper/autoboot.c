#include "firmware/helper/autoboot.h"

#include "firmware/helper/drive_port.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/timer.h"

enum { RUN_BUTTON = 0x08, HOLD_TIME = TIMER_HZ / 15 };

static bool active;
static uint32_t held;

void autoboot_start(void)
{
    active = true;
    held = 0;
    timer_set(TIMER_ALARM_AUTOBOOT, timer_now());
}

void autoboot_stop(void)
{
    uint32_t state = interrupts_mask();
    active = false;
    *control_reg(CONTROL_HELD_BUTTONS) = 0;
    interrupts_restore(state);
}

void autoboot_on_alarm(void)
{
    if (!active)
        return;
    held ^= RUN_BUTTON;
    *control_reg(CONTROL_HELD_BUTTONS) = held;
    timer_set(TIMER_ALARM_AUTOBOOT, timer_now() + HOLD_TIME);
}

void autoboot_on_drive_activity(void)
{
    if (active && drive_port_has_been_used())
        autoboot_stop();
}
