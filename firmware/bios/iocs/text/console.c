// Moving the console's cursor, erasing, and its settings.
#include "firmware/bios/iocs/text/text.h"

enum { TO_THE_END, FROM_THE_START, WHOLE, LAST_ATTRIBUTE = 15 };

static uint8_t count_in_d1(void)
{
    return regs->d1.b ? regs->d1.b : 1;
}

static uint8_t at_most(uint16_t value, uint8_t most)
{
    return value < most ? value : most;
}

void go_home(void)
{
    io->console.column = 0;
    io->console.row = 0;
}

void go_down(void)
{
    if (io->console.row == io->console.last_row)
        delete_rows(0, 1);
    else
        ++io->console.row;
}

int32_t iocs_b_color(void)
{
    uint8_t before = io->console.attribute;
    if ((uint16_t)regs->d1.w <= LAST_ATTRIBUTE)
        io->console.attribute = regs->d1.b;
    else if (regs->d1.w != ASK)
        return REFUSED;
    return before;
}

int32_t iocs_b_locate(void)
{
    int32_t before = pair(io->console.column, io->console.row);
    if (regs->d1.w == ASK) {
        regs->d1.l = before;
    } else if ((uint16_t)regs->d1.w > io->console.last_column ||
               (uint16_t)regs->d2.w > io->console.last_row) {
        return REFUSED;
    } else {
        io->console.column = regs->d1.b;
        io->console.row = regs->d2.b;
    }
    return before;
}

int32_t iocs_b_down_s(void)
{
    go_down();
    return DONE;
}

int32_t iocs_b_up_s(void)
{
    if (io->console.row)
        --io->console.row;
    else
        insert_rows(0, 1);
    return DONE;
}

int32_t iocs_b_up(void)
{
    uint8_t count = count_in_d1();
    if (count > io->console.row)
        return REFUSED;
    io->console.row -= count;
    return DONE;
}

int32_t iocs_b_down(void)
{
    io->console.row = at_most(io->console.row + count_in_d1(), io->console.last_row);
    return DONE;
}

int32_t iocs_b_right(void)
{
    io->console.column = at_most(io->console.column + count_in_d1(), io->console.last_column);
    return DONE;
}

int32_t iocs_b_left(void)
{
    uint8_t count = at_most(count_in_d1(), io->console.column);
    io->console.column -= count;
    return DONE;
}

int32_t iocs_b_era_st(void)
{
    uint8_t range = regs->d1.b;
    if (range > WHOLE)
        return REFUSED;
    clear_columns(io->console.row, range == TO_THE_END ? io->console.column : 0,
                  range == FROM_THE_START ? io->console.column : io->console.last_column);
    return DONE;
}

int32_t iocs_b_clr_st(void)
{
    uint8_t range = regs->d1.b, row = io->console.row;
    if (iocs_b_era_st())
        return REFUSED;
    if (range != TO_THE_END)
        clear_rows(0, row);
    if (range != FROM_THE_START)
        clear_rows(row + 1, io->console.last_row - row);
    if (range == WHOLE)
        go_home();
    return DONE;
}

int32_t iocs_b_ins(void)
{
    insert_rows(io->console.row, count_in_d1());
    io->console.column = 0;
    return DONE;
}

int32_t iocs_b_del(void)
{
    delete_rows(io->console.row, count_in_d1());
    io->console.column = 0;
    return DONE;
}

int32_t iocs_b_consol(void)
{
    register struct console *console = &io->console;
    uint16_t left = console->left, top = console->top;
    uint16_t last_column = console->last_column, last_row = console->last_row;
    if (regs->d1.hw != ASK) {
        left = (uint16_t)regs->d1.hw / 8;
        top = (uint16_t)regs->d1.w / 8;
    }
    if (regs->d2.hw != ASK) {
        last_column = regs->d2.hw;
        last_row = regs->d2.w;
    }
    if ((last_column | last_row) >> 8 || left + last_column >= BITMAP_TILES ||
        top + 2 * last_row + 1 >= BITMAP_TILES)
        return REFUSED;
    regs->d1.l = console->left + console->top * 1024U;
    regs->d2.hw = console->last_column;
    regs->d2.w = console->last_row;
    console->left = left;
    console->top = top;
    console->last_column = last_column;
    console->last_row = last_row;
    go_home();
    return DONE;
}
