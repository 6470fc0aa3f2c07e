// The backup RAM manager.
#include "firmware/bios/cd/boot_record.h"
#include "firmware/bios/shell/shell.h"

enum { FREE_ROW = 4, LIST_ROW = 6, LIST_ROWS = 12, QUESTION_ROW = 20, KEYS_ROW = 22 };
enum { BACKUP_NOT_FOUND = 1, BUFFER_BYTES = 2048 };

// Only reading a file tells its length. The boot record's place is not in use yet.
#define buffer ((void *)BOOT_RECORD_ADDRESS)

// Files count from 1.
static uint8_t file_count, top, chosen;
static struct bm_name name;

static void print_name(void)
{
    uint8_t i, length = sizeof name.text;
    while (length && name.text[length - 1] == ' ')
        --length;
    for (i = 0; i < length; ++i)
        print_char(name.text[i]);
}

static void show_file(uint8_t number)
{
    bool is_whole;
    uint16_t bytes;
    bm_files(number, &name);
    is_whole = !bm_read(&name, buffer, BUFFER_BYTES, 0);
    bytes = BIOS_CX;

    print_at(4, LIST_ROW + number - top, WHITE);
    print_name();
    print_at(4 + sizeof name.text, LIST_ROW + number - top, is_whole ? GREY : RED);
    if (is_whole) {
        print_number(bytes, 8);
        print(" bytes");
    } else {
        print("       damaged");
    }
}

static void show_cursor(uint8_t code)
{
    print_at(2, LIST_ROW + chosen - top, GOLD);
    print_char(code);
}

static void show_list(void)
{
    uint8_t number;
    for (number = top; number < top + LIST_ROWS && number <= file_count; ++number)
        show_file(number);
    print_at(29, LIST_ROW, GOLD);
    print_char(top > 1 ? '^' : ' ');
    print_at(29, LIST_ROW + LIST_ROWS - 1, GOLD);
    print_char(number <= file_count ? 'v' : ' ');
}

static void show_keys(void)
{
    clear_rows(QUESTION_ROW, KEYS_ROW + 1 - QUESTION_ROW);
    print_key(5, QUESTION_ROW, "I", "Delete");
    print_key(20, QUESTION_ROW, "II", "Back");
    print_key(5, KEYS_ROW, "SELECT", "Erase and format");
}

static void show_all(void)
{
    bool is_formatted = bm_files(0, &name) == BACKUP_NOT_FOUND;
    file_count = is_formatted ? BIOS_AL : 0;
    if (chosen > file_count && chosen > 1)
        chosen = file_count ? file_count : 1;
    top = (chosen - 1) / LIST_ROWS * LIST_ROWS + 1;

    clear_rows(FREE_ROW, QUESTION_ROW - FREE_ROW);
    show_keys();
    if (!is_formatted) {
        print_centered(LIST_ROW + 4, RED, "Not formatted, or damaged");
        return;
    }
    bm_free();
    {
        uint16_t free_bytes = BIOS_CX;
        print_at(8, FREE_ROW, GREY);
        print_number(free_bytes, 4);
        print(" bytes free");
    }
    if (!file_count) {
        print_centered(LIST_ROW + 4, WHITE, "No saved games");
        return;
    }
    show_list();
    show_cursor('>');
}

// The answer is another button than the one that asked, so that a double tap loses nothing.
static bool is_confirmed(void)
{
    uint8_t pressed;
    clear_rows(KEYS_ROW, 1);
    print_key(7, KEYS_ROW, "RUN", "Yes");
    print_key(19, KEYS_ROW, "II", "No");
    do
        pressed = next_frame();
    while (!(pressed & (BUTTON_RUN | BUTTON_II)));
    return !(pressed & BUTTON_II);
}

static void offer_to_delete(void)
{
    bm_files(chosen, &name);
    clear_rows(QUESTION_ROW, 1);
    print_at(7, QUESTION_ROW, RED);
    print("Delete ");
    print_name();
    print("?");
    if (is_confirmed())
        bm_delete(&name);
    show_all();
}

static void offer_to_format(void)
{
    print_centered(QUESTION_ROW, RED, "Erase every saved game?");
    if (is_confirmed())
        bm_format();
    show_all();
}

static void choose(uint8_t number)
{
    show_cursor(' ');
    chosen = number;
    if (chosen < top || chosen >= top + LIST_ROWS)
        show_all();
    else
        show_cursor('>');
}

void manage_saves(void)
{
    uint8_t pressed;
    chosen = 1;
    show_page("SAVED GAMES");
    show_all();
    while (!((pressed = next_frame()) & BUTTON_II)) {
        if ((pressed & BUTTON_UP) && chosen > 1)
            choose(chosen - 1);
        else if ((pressed & BUTTON_DOWN) && chosen < file_count)
            choose(chosen + 1);
        else if ((pressed & BUTTON_I) && file_count)
            offer_to_delete();
        else if (pressed & BUTTON_SELECT)
            offer_to_format();
    }
}
