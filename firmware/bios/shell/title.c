// The title screen, and what it says when a disc will not start.
#include "firmware/bios/shell/shell.h"

enum { SUBTITLE_ROW = 12, PROMPT_ROW = 16, ADVICE_ROW = 18, KEYS_ROW = 21 };
enum { NO_AUDIO_TRACKS = NO_CD_UNIT + 1, ERROR_NOT_READY = 4, ERROR_NO_DISC = 11, ERROR_LID = 13 };

static const struct message {
    uint8_t code;
    const char *problem, *advice;
} messages[] = {
    {ERROR_NO_DISC, "There is no disc", "Put one in and press RUN"},
    {ERROR_LID, "The lid is open", "Close it and press RUN"},
    {ERROR_NOT_READY, "The drive is not ready", "Press RUN to try again"},
    {NO_CD_UNIT, "There is no CD-ROM unit", "Switch off and attach one"},
    {DISC_FOREIGN, "This is not a PC Engine disc", "It has no boot record"},
    {DISC_GAMES_EXPRESS, "This is a Games Express disc", "It needs its maker's own card"},
    {DISC_BAD_BOOT_RECORD, "The boot record is wrong", "Its load address is not free"},
    {NO_AUDIO_TRACKS, "This disc has no music", "Press RUN to start it"},
};

static void show_problem(uint8_t code)
{
    register const struct message *message = messages;
    for (; message < messages + sizeof messages / sizeof *messages; ++message) {
        if (message->code == code) {
            print_centered(PROMPT_ROW, RED, message->problem);
            print_centered(ADVICE_ROW, WHITE, message->advice);
            return;
        }
    }
    print_centered(PROMPT_ROW, RED, "The disc cannot be read");
    print_at(3, ADVICE_ROW, WHITE);
    print("Error ");
    print_hex(code);
    print(": RUN tries again");
}

static void show_title(uint8_t problem)
{
    show_logo();
    print_centered(SUBTITLE_ROW, GREY, "CD-ROM SYSTEM CARD");
    if (problem)
        show_problem(problem);
    else
        print_centered(PROMPT_ROW, PULSING, "Press RUN to start");
    print_key(5, KEYS_ROW, "SELECT", "Saves");
    print_key(20, KEYS_ROW, "I", "Music");
}

static uint8_t start_disc(bool for_music)
{
    uint8_t problem;
    clear_rows(PROMPT_ROW, KEYS_ROW + 1 - PROMPT_ROW);
    print_centered(PROMPT_ROW, WHITE, "Reading the disc");
    problem = open_disc();
    if (!problem && !for_music)
        problem = boot_disc();
    if (!problem || problem == DISC_OF_MUSIC)
        problem = play_music() ? 0 : NO_AUDIO_TRACKS;
    return problem;
}

// RUN may be held from the start, but not from a soft reset, and not through a failure.
static uint8_t wait_for_choice(bool held_counts)
{
    uint8_t pressed;
    do {
        pressed = next_frame();
        if (pad_held[0] & BUTTON_RUN)
            pressed = pad_held[0] & BUTTON_SELECT ? 0 : held_counts ? BUTTON_RUN : pressed;
    } while (!(pressed & (BUTTON_RUN | BUTTON_SELECT | BUTTON_I)));
    return pressed;
}

void shell(uint8_t problem)
{
    bool is_fresh = !problem;
    power_on();
    load_art();
    for (;; is_fresh = false) {
        uint8_t choice;
        show_title(problem);
        choice = wait_for_choice(is_fresh);
        problem = 0;
        if (choice & BUTTON_SELECT)
            manage_saves();
        else
            problem = start_disc(!(choice & BUTTON_RUN));
    }
}
