#include "firmware/helper/background.h"

#include "firmware/helper/drive_port.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/timer.h"

static bool chores_are_wanted = true;
static uint32_t next_round;

_Noreturn void background_run(void (*chores)(void))
{
    for (;;) {
        SLEEP_UNTIL(chores_are_wanted || drive_port_wants_fetch());
        if (drive_port_wants_fetch())
            drive_port_fetch();
        if (chores_are_wanted) {
            chores_are_wanted = false;
            watchdog_feed();
            next_round = timer_now() + TIMER_HZ;
            chores();
            timer_set(TIMER_ALARM_CHORES, next_round);
        }
    }
}

void background_ask_for_chores(void)
{
    chores_are_wanted = true;
}

void background_chores_at(uint32_t when)
{
    if ((int32_t)(when - next_round) < 0)
        next_round = when;
}

void background_work(void)
{
    watchdog_feed();
    drive_port_catch_up();
}

void background_idle(void)
{
    background_work();
    interrupts_mask();
    timer_set(TIMER_ALARM_CHORES, timer_now() + TIMER_HZ / 1000);
    if (!drive_port_wants_fetch())
        sleep_until_interrupt();
    serve_pending_interrupts();
}
