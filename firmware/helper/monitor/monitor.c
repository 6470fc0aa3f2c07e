#include "firmware/helper/monitor/monitor.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "firmware/helper/background.h"
#include "firmware/helper/monitor/commands.h"

enum { LINE_BYTES = 1024, BYTES_A_ROUND = 64, CANCEL = 'C' - '@', DELETE = 0x7F };

const char BAD_USAGE[] = "usage";

static monitor_command show_help;

// What can do harm has a name too long for line noise to spell.
static const struct command {
    const char *name, *usage, *help;
    monitor_command *run;
} commands[] = {
    {"help", "", "this list; numbers are in hex", show_help},
    {"devices", "", "the units", show_devices},
    {"dump", "[BANK:]ADDRESS [COUNT]", "show memory", show_memory},
    {"poke", "[BANK:]ADDRESS BYTE...", "change memory", poke_memory},
    {"test", "[BYTES]", "test memory that is free", test_memory},
    {"dir", "[FOLDER]", "list a folder of the card", list_folder},
    {"load", "IMAGE", "start a disc or a HuCard", load_image},
    {"mount", "IMAGE", "change the disc, with no reset", mount_image},
    {"eject", "", "take the disc out", eject_image},
    {"toc", "", "the disc's tracks", show_contents},
    {"trace", "on|off", "log the drive's commands", set_trace},
    {"reset", "", "reset the console", reset_console},
    {"set", "NAME VALUE", "change a setting until power-off", set_setting},
    {"date", "[YYYY-MM-DD HH:MM:SS]", "show or set the clock", show_or_set_date},
    {"boot", "FILE", "start another firmware", boot_firmware},
    {"call", "BC [DE [HL]]", "call HBIOS", call_hbios},
    {"execute", "ADDRESS [ARGUMENT]", "call the helper's code there", call_code},
};

enum { COMMAND_COUNT = sizeof commands / sizeof *commands };

static char line[LINE_BYTES];
static size_t length;
static bool has_overflowed;

static const char *show_help(char *words)
{
    (void)words;
    for (const struct command *command = commands; command < commands + COMMAND_COUNT; command++)
        SAY("%-8s%-24s%s\n", command->name, command->usage, command->help);
    return NULL;
}

bool take_hex(char **words, uint32_t *number)
{
    size_t digits = strspn(*words, "0123456789abcdefABCDEF");
    if (!digits || digits > 8 || !strchr(" :", (*words)[digits]))
        return false;
    *number = strtoul(*words, words, 16);
    *words += strspn(*words, " ");
    return true;
}

static void run_line(void)
{
    while (length && line[length - 1] == ' ')
        length--;
    line[length] = '\0';
    char *words = line + strspn(line, " ");
    size_t name_length = strcspn(words, " ");
    if (!name_length)
        return;
    for (const struct command *command = commands; command < commands + COMMAND_COUNT; command++) {
        if (strlen(command->name) != name_length ||
            strncasecmp(command->name, words, name_length) != 0)
            continue;
        words += name_length + strspn(words + name_length, " ");
        const char *fault = *words && !*command->usage ? BAD_USAGE : command->run(words);
        if (fault == BAD_USAGE)
            SAY("? usage: %s %s\n", command->name, command->usage);
        else if (fault)
            SAY("? %s\n", fault);
        return;
    }
    SAY("? no such command; try help\n");
}

static void end_line(bool is_cancelled)
{
    SAY("\n");
    if (has_overflowed && !is_cancelled)
        SAY("? the line is over %d bytes long\n", LINE_BYTES - 1);
    else if (!is_cancelled)
        run_line();
    length = 0;
    has_overflowed = false;
    SAY("> ");
}

static void erase_letter(void)
{
    while (length && (line[--length] & 0xC0) == 0x80) {
    }
    SAY("\b \b");
}

static void take(uint8_t byte)
{
    static uint8_t previous;
    if (byte == '\r' || byte == CANCEL || (byte == '\n' && previous != '\r')) {
        end_line(byte == CANCEL);
    } else if (byte == '\b' || byte == DELETE) {
        if (length)
            erase_letter();
    } else if (byte >= ' ' && length == sizeof line - 1) {
        has_overflowed = true;
    } else if (byte >= ' ') {
        line[length++] = byte;
        cio_out(CIO_CONSOLE, byte);
    }
    previous = byte;
}

// A flood of input gets one round at a time, like the other chores.
void monitor_chore(void)
{
    for (int taken = 0; cio_in_status(CIO_CONSOLE) > 0; taken++) {
        if (taken == BYTES_A_ROUND) {
            background_ask_for_chores();
            return;
        }
        take(cio_in(CIO_CONSOLE));
    }
}
