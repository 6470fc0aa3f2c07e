// The program's handlers for the timer, the vertical blank and the raster.
#include "firmware/bios/iocs/devices/devices.h"

enum { IN_USE = 1, FIRST_LINE = 64, LINES = 263, NO_LINE = 0 };
enum { RASTER_FREE, RASTER_FOR_DISPLAY, RASTER_FOR_ONE_LINE, RASTER_FOR_EVERY_LINE };

extern uint16_t timer_handler, line_handler, next_line;

static void compare_with(uint16_t line)
{
    next_line = line;
    VDC_WRITE(VDC_RCR, (uint8_t)line, line >> 8);
}

static void release_raster(uint8_t user)
{
    if (io->raster_user != user)
        return;
    CALL_BIOS(EX_RCROFF, 0);
    hooks &= ~(HOOK_RASTER | SKIP_RASTER_WORK);
    io->raster_user = RASTER_FREE;
}

// The VDC has one comparator, so these take turns.
static int32_t set_raster(uint8_t user, uint16_t line)
{
    if (!regs->a1) {
        release_raster(user);
        return DONE;
    }
    if (hooks & HOOK_RASTER)
        return IN_USE;
    line_handler = (uint16_t)regs->a1;
    vectors[VECTOR_RASTER] = user == RASTER_FOR_EVERY_LINE ? (uint16_t)on_line : line_handler;
    io->raster_user = user;
    hooks |= HOOK_RASTER | SKIP_RASTER_WORK;
    compare_with(line);
    CALL_BIOS(EX_RCRON, 0);
    return DONE;
}

int32_t iocs_crtcras(void)
{
    if (regs->a1 && (uint16_t)regs->d1.w >= LINES)
        return REFUSED;
    return set_raster(RASTER_FOR_ONE_LINE, FIRST_LINE + regs->d1.w);
}

int32_t iocs_hsyncst(void)
{
    return set_raster(RASTER_FOR_EVERY_LINE, FIRST_LINE);
}

int32_t iocs_vdispst(void)
{
    if (!regs->a1)
        release_raster(RASTER_FOR_DISPLAY);
    else if (io->frame_handler || (regs->d1.hb && set_raster(RASTER_FOR_DISPLAY, NO_LINE)))
        return IN_USE;
    INTERRUPTS_OFF();
    io->frame_handler = (uint16_t)regs->a1;
    io->frame_interval = regs->d1.b;
    io->frame_wait = regs->d1.b;
    INTERRUPTS_RESTORE();
    return DONE;
}

// Returns 1 if the vertical blank's handler is due. One for the display's start is left to the
// raster.
uint8_t prepare_handlers(void)
{
    uint8_t due;
    if (io->raster_user == RASTER_FOR_EVERY_LINE)
        compare_with(FIRST_LINE);
    if (!io->frame_handler)
        return 0;
    due = --io->frame_wait == 0;
    if (due)
        io->frame_wait = io->frame_interval;
    if (io->raster_user != RASTER_FOR_DISPLAY)
        return due;
    compare_with(due ? FIRST_LINE : NO_LINE);
    return 0;
}

static void release_timer(void)
{
    if (!timer_handler)
        return;
    IO(TIMER_CONTROL) = 0;
    IO(IRQ_STATUS) = 0;
    hooks &= ~HOOK_TIMER;
    timer_handler = 0;
}

int32_t iocs_timerdst(void)
{
    // In halves of a microsecond
    static const uint8_t units[] = {2, 5, 8, 25, 32, 50, 100};
    enum { TIMER_STEP = 286 };
    uint8_t unit = regs->d1.hb - 1;
    uint8_t steps;
    if (!regs->a1) {
        release_timer();
        return DONE;
    }
    if (unit >= sizeof units)
        return REFUSED;
    if ((hooks & HOOK_TIMER) || psg_clock == PSG_CLOCK_TIMER)
        return IN_USE;
    steps = (units[unit] * ((uint8_t)(regs->d1.b - 1) + 1U) + TIMER_STEP / 2) / TIMER_STEP;
    timer_handler = (uint16_t)regs->a1;
    vectors[VECTOR_TIMER] = (uint16_t)on_timer;
    hooks |= HOOK_TIMER;
    IO(TIMER_COUNT) = steps ? steps - 1 : 0;
    IO(TIMER_CONTROL) = 1;
    IO_CLEAR(IRQ_MASK, IRQ_TIMER);
    return DONE;
}

void remove_handlers(void)
{
    INTERRUPTS_OFF();
    release_timer();
    if (io->raster_user != RASTER_FREE)
        release_raster(io->raster_user);
    io->frame_handler = 0;
    io->mouse.hook = 0;
    INTERRUPTS_RESTORE();
}
