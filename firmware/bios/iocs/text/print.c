// Printing on the console, with its control codes.
#include "firmware/bios/iocs/text/text.h"

enum { BELL = 7, BACKSPACE, TAB, LINE_FEED, RETURN = 13, CLEAR = 26, ESCAPE, HOME = 30 };
enum { TAB_STOP = 8, CONSOLE_SIZE = 8, FULL_WIDTH = 16 };

static void new_line(void)
{
    io->console.column = 0;
    go_down();
}

static void move_to(uint8_t column)
{
    io->console.column = column;
    if (column > io->console.last_column)
        new_line();
}

static void show(uint16_t code)
{
    load_glyph(code, CONSOLE_SIZE);
    if (io->glyph.width == FULL_WIDTH && io->console.column == io->console.last_column) {
        show(' ');
        if (!io->console.last_column) // it will never fit
            return;
        load_glyph(code, CONSOLE_SIZE);
    }
    draw_glyph(cursor_address(), io->console.attribute);
    move_to(io->console.column + (uint8_t)io->glyph.width / 8);
}

static void obey(uint8_t control)
{
    switch (control) {
    case BELL:
        io->beep_due = 1;
        break;
    case BACKSPACE:
        if (io->console.column)
            --io->console.column;
        break;
    case TAB:
        move_to((io->console.column | (TAB_STOP - 1)) + 1);
        break;
    case LINE_FEED:
        new_line();
        break;
    case RETURN:
        io->console.column = 0;
        break;
    case CLEAR:
        clear_rows(0, io->console.last_row + 1);
        // fall through
    case HOME:
        go_home();
        break;
    case ESCAPE:
        io->console.escape[0] = ESCAPE;
        io->console.escape_length = 1;
        break;
    default:
        break;
    }
}

// Only ESC [ > and two more bytes has a meaning. Other sequences are passed over, up to a letter.
static void continue_escape(uint8_t byte)
{
    register uint8_t *escape = io->console.escape;
    uint8_t length = io->console.escape_length;
    escape[length] = byte;
    io->console.escape_length = 0;
    if (length == 1 && byte != '[')
        return;
    if (length == 1 || (length == 2 && byte < '@') || (length == 3 && escape[2] == '>'))
        io->console.escape_length = length + 1;
    else if (length == 3 && byte < '@')
        io->console.escape_length = length;
    else if (length == 4 && escape[3] == '5' && (byte == 'l' || byte == 'h'))
        io->cursor.on = byte == 'l';
    else if (length == 4 && io->console.escape_hook)
        call_outside(io->console.escape_hook, (uint16_t)escape);
}

static void put_byte(uint8_t byte)
{
    uint8_t lead = io->console.lead;
    io->console.lead = 0;
    io->cursor.age = 0;
    if (io->console.escape_length)
        continue_escape(byte);
    else if (lead)
        show(lead << 8 | byte);
    else if (is_lead_byte(byte))
        io->console.lead = byte;
    else if (byte < ' ')
        obey(byte);
    else
        show(byte);
}

static int32_t position(void)
{
    return pair(io->console.column, io->console.row);
}

int32_t iocs_b_putc(void)
{
    if (regs->d1.hb)
        put_byte(regs->d1.hb);
    put_byte(regs->d1.b);
    return position();
}

int32_t iocs_b_print(void)
{
    register uint8_t *text = regs->a1;
    for (; *text; ++text)
        put_byte(*text);
    regs->a1 = text;
    return position();
}

int32_t iocs_b_escvcs(void)
{
    uint16_t before = io->console.escape_hook;
    io->console.escape_hook = regs->d1.w;
    return before;
}

int32_t iocs_b_putmes(void)
{
    const uint8_t *next;
    uint16_t column = regs->d2.w, row = regs->d3.w;
    uint16_t last = column + regs->d4.w;
    if (row >= SCREEN_ROWS)
        return REFUSED;
    if (last >= SCREEN_COLUMNS || last < column)
        last = SCREEN_COLUMNS - 1;
    while (column <= last) {
        next = regs->a1;
        load_glyph(*next ? next_character(&next) : ' ', CONSOLE_SIZE);
        if (column == last && io->glyph.width == FULL_WIDTH)
            load_glyph(' ', CONSOLE_SIZE);
        else
            regs->a1 = (uint8_t *)next;
        draw_glyph(VRAM_BITMAP + row * (2 * TILE_ROW_WORDS) + column * TILE_WORDS, regs->d1.b);
        column += (uint8_t)io->glyph.width / 8;
    }
    regs->d2.w = column;
    return DONE;
}
