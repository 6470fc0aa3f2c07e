// The pads, and the mouse's motion and buttons. Until a mouse is found, the first pad stands in.
#include "firmware/bios/iocs/devices/devices.h"

enum { DIRECTIONS = BUTTON_UP | BUTTON_RIGHT | BUTTON_DOWN | BUTTON_LEFT, PAD_SPEED = 2 };
enum { LEFT_BUTTON = BUTTON_II, RIGHT_BUTTON = BUTTON_I, FASTEST = 127 };
enum { DRAGGED = 0, TOO_LONG = -1 };

int32_t iocs_joyget(void)
{
    // From bit 0 of the result
    static const uint8_t buttons[] = {BUTTON_UP, BUTTON_DOWN, BUTTON_LEFT, BUTTON_RIGHT,
                                      0,         BUTTON_II,   BUTTON_I,    0};
    uint8_t held, bit = sizeof buttons, released = 0;
    if ((uint16_t)regs->d1.w >= PAD_COUNT)
        return 0;
    held = pad_held[regs->d1.b];
    while (bit--)
        released = released << 1 | !(held & buttons[bit]);
    return released;
}

static uint8_t next_nibble(void)
{
    IO(PAD_PORT) = PAD_SEL;
    IO(PAD_PORT) = PAD_SEL | PAD_CLR;
    IO(PAD_PORT) = PAD_SEL;
    IO_TOUCH(PAD_PORT); // the lines need 9 cycles
    IO_TOUCH(PAD_PORT);
    return IO(PAD_PORT) & 0x0F;
}

static int16_t within(int16_t value, int16_t least, int16_t most)
{
    return value < least ? least : value > most ? most : value;
}

static int8_t pad_motion(uint8_t back, uint8_t forward)
{
    return pad_held[0] & back ? -PAD_SPEED : pad_held[0] & forward ? PAD_SPEED : 0;
}

static void follow(register const int8_t *report)
{
    io->mouse.buttons = pad_held[0];
    io->mouse.moved_x = within(io->mouse.moved_x + report[1], -FASTEST, FASTEST);
    io->mouse.moved_y = within(io->mouse.moved_y + report[2], -FASTEST, FASTEST);
    io->mouse.x = within(io->mouse.x + report[1], io->mouse.limits.left, io->mouse.limits.right);
    io->mouse.y = within(io->mouse.y + report[2], io->mouse.limits.top, io->mouse.limits.bottom);
}

// The mouse sends four nibbles, one a scan, and the BIOS's scan of the pads has just had the first.
// At rest they are all 0, which no pad gives.
void scan_mouse(void)
{
    int8_t report[3]; // buttons, x and y
    uint8_t x, y;
    if (hooks & SKIP_VBLANK_WORK)
        return;
    x = ~pad_held[0] & DIRECTIONS;
    x |= next_nibble();
    y = next_nibble() << 4;
    y |= next_nibble();
    if (!x && !y)
        io->mouse.found = 1;
    if (io->mouse.found) {
        pad_held[0] &= ~DIRECTIONS;
        pad_pressed[0] &= ~DIRECTIONS;
    }
    report[0] = (pad_held[0] & LEFT_BUTTON) >> 1 | (pad_held[0] & RIGHT_BUTTON) << 1;
    report[1] = io->mouse.found ? -x : pad_motion(BUTTON_LEFT, BUTTON_RIGHT);
    report[2] = io->mouse.found ? -y : pad_motion(BUTTON_UP, BUTTON_DOWN);

    if (!io->mouse.hook) {
        follow(report);
    } else if (--io->mouse.hook_wait == 0) {
        io->mouse.hook_wait = io->mouse.hook_interval;
        call_outside(io->mouse.hook, (uint16_t)report);
    }
}

int32_t iocs_ms_vcs(void)
{
    INTERRUPTS_OFF();
    io->mouse.hook = regs->d1.w;
    io->mouse.hook_interval = regs->d2.b;
    io->mouse.hook_wait = regs->d2.b;
    INTERRUPTS_RESTORE();
    return DONE;
}

int32_t iocs_ms_getdt(void)
{
    INTERRUPTS_OFF();
    regs->d0.hw_hb = io->mouse.moved_x;
    regs->d0.hw_b = io->mouse.moved_y;
    regs->d0.hb = io->mouse.buttons & LEFT_BUTTON ? 0xFF : 0;
    regs->d0.b = io->mouse.buttons & RIGHT_BUTTON ? 0xFF : 0;
    io->mouse.moved_x = 0;
    io->mouse.moved_y = 0;
    INTERRUPTS_RESTORE();
    return regs->d0.l;
}

int32_t iocs_ms_curgt(void)
{
    return pair(io->mouse.x, io->mouse.y);
}

int32_t iocs_ms_curst(void)
{
    int16_t x = regs->d1.hw, y = regs->d1.w;
    if (within(x, io->mouse.limits.left, io->mouse.limits.right) != x ||
        within(y, io->mouse.limits.top, io->mouse.limits.bottom) != y)
        return REFUSED;
    io->mouse.x = x;
    io->mouse.y = y;
    return DONE;
}

int32_t iocs_ms_limit(void)
{
    if (regs->d1.hw_hb | regs->d1.hb | regs->d2.hw_hb | regs->d2.hb)
        return REFUSED;
    if (regs->d1.hw_b > regs->d2.hw_b || regs->d1.b > regs->d2.b)
        return REFUSED;
    INTERRUPTS_OFF();
    io->mouse.limits.left = regs->d1.hw_b;
    io->mouse.limits.top = regs->d1.b;
    io->mouse.limits.right = regs->d2.hw_b;
    io->mouse.limits.bottom = regs->d2.b;
    io->mouse.x = within(io->mouse.x, regs->d1.hw, regs->d2.hw);
    io->mouse.y = within(io->mouse.y, regs->d1.w, regs->d2.w);
    INTERRUPTS_RESTORE();
    return DONE;
}

// In frames, from 1.
static int32_t time_until(uint8_t pressed)
{
    uint8_t button = regs->d1.w ? RIGHT_BUTTON : LEFT_BUTTON;
    uint8_t x = io->mouse.x, y = io->mouse.y;
    uint8_t wanted = pressed ? button : 0;
    uint16_t frames = 1;
    if (!io->mouse.on)
        return TOO_LONG;
    while ((io->mouse.buttons & button) != wanted) {
        if (frames == regs->d2.w)
            return TOO_LONG;
        CALL_BIOS(EX_VSYNC, 0);
        if (x != io->mouse.x || y != io->mouse.y)
            return DRAGGED;
        if (frames < INT16_MAX)
            ++frames;
    }
    return frames;
}

int32_t iocs_ms_offtm(void)
{
    return time_until(0);
}

int32_t iocs_ms_ontm(void)
{
    return time_until(1);
}
