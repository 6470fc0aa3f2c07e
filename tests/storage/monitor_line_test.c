// The monitor's line editor and its choice of command, under the sanitizers. The commands
// themselves need the hardware, and tests/helper has them.
#include <string.h>

#include "firmware/helper/background.h"
#include "firmware/helper/monitor/commands.h"
#include "firmware/helper/monitor/monitor.h"
#include "tests/support/test.h"

static const uint8_t *input;
static size_t input_left;
static const char *last_command;
static char last_words[1024];
static int commands_run;

static const char *record(const char *command, char *words)
{
    last_command = command;
    assert_true(strlen(words) < sizeof last_words);
    memcpy(last_words, words, strlen(words) + 1);
    for (uint32_t number; take_hex(&words, &number);) {
    }
    return ++commands_run % 2 ? BAD_USAGE : NULL;
}

#define RECORDED(command)                                                                          \
    const char *command(char *words)                                                               \
    {                                                                                              \
        return record(#command, words);                                                            \
    }

RECORDED(show_memory)
RECORDED(poke_memory)
RECORDED(test_memory)
RECORDED(call_hbios)
RECORDED(call_code)
RECORDED(list_folder)
RECORDED(load_image)
RECORDED(mount_image)
RECORDED(eject_image)
RECORDED(show_contents)
RECORDED(boot_firmware)
RECORDED(show_devices)
RECORDED(set_trace)
RECORDED(set_setting)
RECORDED(show_or_set_date)
RECORDED(reset_console)

void background_ask_for_chores(void)
{
}

void background_idle(void)
{
    fail_msg("the monitor waits for input that is not there");
}

static int waiting(void)
{
    return input_left > 0;
}

static uint8_t take(void)
{
    input_left--;
    return *input++;
}

static int space(void)
{
    return 1;
}

static void put(uint8_t character)
{
    (void)character;
}

static void feed(const void *bytes, size_t count)
{
    static const struct cio_driver port = {
        .waiting = waiting, .take = take, .space = space, .put = put};
    if (!cio_count())
        cio_add(&port);
    input = bytes;
    for (input_left = count; input_left;)
        monitor_chore();
}

static void assert_monitor_obeys(void)
{
    static const char line[] = "\003dir  /a b \r\n";
    int before = commands_run;
    feed(line, sizeof line - 1);
    assert_int_equal(commands_run, before + 1);
    assert_string_equal(last_command, "list_folder");
    assert_string_equal(last_words, "/a b");
}

TEST(a_megabyte_of_noise_runs_no_command_and_leaves_the_monitor_working)
{
    enum { BYTES = 1 << 20 };
    uint8_t *noise = test_allocate(BYTES);
    random_fill(noise, BYTES);
    feed(noise, BYTES);
    assert_int_equal(commands_run, 0);
    assert_monitor_obeys();
}

TEST(so_does_a_jumble_of_words_and_overlong_lines)
{
    const char *const pieces[] = {"dump", "poke ", "help",     " ",
                                  "\r",   "\n",    "\b",       "\177",
                                  "漢",   "1:",    "FFFFFFFF", format_text("%0600d", 0)};
    for (int i = 0; i < 50000; i++) {
        const char *piece = pieces[random_below(COUNT_OF(pieces))];
        feed(piece, strlen(piece));
    }
    assert_true(commands_run > 100);
    assert_monitor_obeys();
}
