#include "firmware/helper/timer.h"

#include "firmware/helper/hardware.h"

uint32_t timer_now(void)
{
    return *system_reg(SYSTEM_TIME);
}

void timer_set(enum timer_alarm alarm, uint32_t when)
{
    *system_reg(alarm == TIMER_ALARM_DRIVE ? SYSTEM_ALARM0 : SYSTEM_ALARM1) = when;
}

void timer_cancel(enum timer_alarm alarm)
{
    *system_reg(SYSTEM_IRQ_PENDING) =
        alarm == TIMER_ALARM_DRIVE ? HELPER_IRQ_ALARM0 : HELPER_IRQ_ALARM1;
}
