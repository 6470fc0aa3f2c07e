// The text cursor's settings. It is drawn at the vertical blank.

#include "firmware/bios/iocs/state.h"

enum { BLINKING, STEADY, CHOOSE_SHAPE, DEFINE_SHAPE, SMOOTH = 16, RASTER_COPY, SOFTWARE_COPY };

static int32_t restart_blink(void)
{
    io->cursor.age = 0;
    return DONE;
}

int32_t iocs_b_curon(void)
{
    io->cursor.paused = 0;
    return restart_blink();
}

int32_t iocs_b_curoff(void)
{
    io->cursor.paused = 1;
    return DONE;
}

int32_t iocs_os_curon(void)
{
    io->cursor.on = 1;
    return restart_blink();
}

int32_t iocs_os_curof(void)
{
    io->cursor.on = 0;
    return DONE;
}

static void choose_shape(void)
{
    register uint16_t *row = io->cursor.rows;
    uint8_t line;
    for (line = 0; line < CELL_LINES; ++line, ++row) {
        if (!regs->d2.w)
            *row = io->own_cursor[line] | io->own_cursor[CELL_LINES + line] << 8;
        else
            *row = line < regs->d2.hw_b ? 0 : regs->d2.w;
    }
}

// The console always scrolls by copying its own range, a row at once.
int32_t iocs_b_conmod(void)
{
    switch (regs->d1.w) {
    case BLINKING:
    case STEADY:
        io->cursor.steady = regs->d1.b;
        return restart_blink();
    case CHOOSE_SHAPE:
        choose_shape();
        return DONE;
    case DEFINE_SHAPE:
        copy_bytes(io->own_cursor, (const void *)regs->d2.w, 2 * CELL_LINES);
        return DONE;
    case SMOOTH:
        return regs->d2.w ? REFUSED : DONE;
    case RASTER_COPY:
    case SOFTWARE_COPY:
        return DONE;
    default:
        return REFUSED;
    }
}
