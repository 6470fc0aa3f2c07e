// An ANSI terminal on the video unit. It takes UTF-8.
#include "firmware/disc/text.h"
#include "firmware/helper/drivers/drivers.h"
#include "firmware/helper/drivers/font.h"
#include "firmware/helper/hbios/vda.h"

enum { ESCAPE = 0x1B, TAB_COLUMNS = 8, MAX_NUMBERS = 8, MAX_NUMBER = 999 };
enum { TYPE_TERMINAL = 0x20, ATTRIBUTE_TERMINAL = 1 };

static struct terminal {
    enum { TEXT, AFTER_ESCAPE, SEQUENCE } state;
    int numbers[MAX_NUMBERS];
    int last_number;
    char letter[5];
    int letter_bytes;
    int row, column; // the column is VDA_COLUMNS while a line is full
    int saved_row, saved_column;
    uint8_t colors, attributes;
} terminal = {.colors = VDA_WHITE};

static int clamped(int value, int count)
{
    return value < 0 ? 0 : value < count ? value : count - 1;
}

static void go_to(int row, int column)
{
    terminal.row = clamped(row, VDA_ROWS);
    terminal.column = clamped(column, VDA_COLUMNS);
}

static void line_feed(void)
{
    if (terminal.row == VDA_ROWS - 1)
        vda_scroll(1);
    go_to(terminal.row + 1, terminal.column);
}

static void show(uint32_t character)
{
    if (terminal.column + font_cells(character) > VDA_COLUMNS) {
        terminal.column = 0;
        line_feed();
    }
    vda_set_cursor(terminal.row, terminal.column);
    vda_write(character);
    terminal.column += font_cells(character);
}

// Of the cells from `first` to `end`: 0 erases from the cursor, 1 up to it, and 2 all.
static void erase(int part, int first, int end)
{
    int here = terminal.row * VDA_COLUMNS + clamped(terminal.column, VDA_COLUMNS);
    int from = part == 0 ? here : first, to = part == 1 ? here + 1 : end;
    vda_set_cursor(from / VDA_COLUMNS, from % VDA_COLUMNS);
    vda_fill(' ', to - from);
}

static void set_rendition(int number)
{
    static const uint8_t attribute_of[] = {[4] = VDA_UNDERLINE, [5] = VDA_BLINK, [7] = VDA_REVERSE};
    int kind = number / 10, digit = number % 10;
    if (number == 0) {
        terminal.colors = VDA_WHITE;
        terminal.attributes = 0;
    } else if (number == 1 || number == 22) {
        terminal.colors = (terminal.colors & ~VDA_BRIGHT) | (number == 1 ? VDA_BRIGHT : 0);
    } else if (kind == 0 && digit < 8) {
        terminal.attributes |= attribute_of[digit];
    } else if (kind == 2 && digit < 8) {
        terminal.attributes &= ~attribute_of[digit];
    } else if (kind == 3 && digit != 8) {
        terminal.colors = (terminal.colors & 0xF8) | (digit == 9 ? VDA_WHITE : digit);
    } else if (kind == 4 && digit != 8) {
        terminal.colors = (terminal.colors & 0x0F) | (digit == 9 ? 0 : digit << 4);
    }
}

static void perform(char final)
{
    const int first = terminal.numbers[0], steps = first ? first : 1;
    const int row = terminal.row, column = terminal.column;
    switch (final) {
    case 'A':
    case 'B':
        go_to(final == 'A' ? row - steps : row + steps, column);
        break;
    case 'C':
    case 'D':
        go_to(row, final == 'C' ? column + steps : column - steps);
        break;
    case 'H':
    case 'f':
        go_to(first - 1, terminal.numbers[1] - 1);
        break;
    case 'J':
        erase(first, 0, VDA_ROWS * VDA_COLUMNS);
        break;
    case 'K':
        erase(first, row * VDA_COLUMNS, (row + 1) * VDA_COLUMNS);
        break;
    case 'm':
        for (int i = 0; i <= terminal.last_number; i++)
            set_rendition(terminal.numbers[i]);
        break;
    case 's':
        terminal.saved_row = row;
        terminal.saved_column = column;
        break;
    case 'u':
        go_to(terminal.saved_row, terminal.saved_column);
        break;
    default:
        break;
    }
}

static void continue_sequence(uint8_t byte)
{
    int *number = &terminal.numbers[terminal.last_number];
    if (byte >= '0' && byte <= '9') {
        *number = clamped(*number * 10 + byte - '0', MAX_NUMBER + 1);
    } else if (byte == ';' && terminal.last_number < MAX_NUMBERS - 1) {
        terminal.numbers[++terminal.last_number] = 0;
    } else if (byte >= '@') {
        terminal.state = TEXT;
        perform(byte);
    }
}

static void take_text(uint8_t byte)
{
    bool continues = (byte & 0xC0) == 0x80 && terminal.letter_bytes;
    terminal.letter_bytes = continues ? terminal.letter_bytes : 0;
    terminal.letter[terminal.letter_bytes++] = byte;
    terminal.letter[terminal.letter_bytes] = '\0';
    uint8_t lead = terminal.letter[0];
    if (terminal.letter_bytes < 1 + (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0))
        return;
    terminal.letter_bytes = 0;
    const char *letter = terminal.letter;
    show(text_next(&letter, TEXT_UTF8));
}

static enum hbios_status configure(uint16_t line)
{
    (void)line;
    terminal = (struct terminal){.colors = VDA_WHITE};
    return vda_initialize(VDA_WITH_KEYS, NULL);
}

static void put(uint8_t byte)
{
    if (vda_mode() == VDA_HIDDEN)
        configure(CIO_AS_BEFORE);
    vda_set_colors(terminal.colors);
    vda_set_attributes(terminal.attributes);

    if (byte == ESCAPE) {
        terminal.state = AFTER_ESCAPE;
        terminal.numbers[0] = terminal.numbers[1] = terminal.last_number = 0;
    } else if (terminal.state == AFTER_ESCAPE) {
        terminal.state = byte == '[' ? SEQUENCE : TEXT;
        if (byte == 'c')
            configure(CIO_AS_BEFORE);
    } else if (terminal.state == SEQUENCE) {
        continue_sequence(byte);
    } else if (byte == '\r') {
        terminal.column = 0;
    } else if (byte == '\n') {
        line_feed();
    } else if (byte == '\b') {
        go_to(terminal.row, terminal.column - 1);
    } else if (byte == '\t') {
        go_to(terminal.row, (terminal.column / TAB_COLUMNS + 1) * TAB_COLUMNS);
    } else if (byte >= ' ') {
        take_text(byte);
    }
    vda_set_cursor(terminal.row, clamped(terminal.column, VDA_COLUMNS));
}

static int space(void)
{
    return 1;
}

static uint8_t take(void)
{
    return vda_key_read().code;
}

const struct cio_driver terminal_driver = {
    .device = {"ANSI terminal", TYPE_TERMINAL, 0, ATTRIBUTE_TERMINAL, HELPER_OVERLAY_BASE},
    .waiting = vda_key_status,
    .take = take,
    .space = space,
    .put = put,
    .configure = configure,
};
