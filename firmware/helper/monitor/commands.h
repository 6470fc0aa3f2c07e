// The monitor's commands. Each gets the rest of its line, and returns NULL or what went wrong.
#ifndef RONDO_MONITOR_COMMANDS_H
#define RONDO_MONITOR_COMMANDS_H

#include "firmware/helper/hbios/cio.h"

#define SAY(...) cio_print(CIO_CONSOLE, __VA_ARGS__)

typedef const char *monitor_command(char *words);

// What a command returns to have its usage shown.
extern const char BAD_USAGE[];

monitor_command show_memory, poke_memory, test_memory, call_hbios, call_code;
monitor_command list_folder, load_image, mount_image, eject_image, show_contents, boot_firmware;
monitor_command show_devices, set_trace, set_setting, show_or_set_date, reset_console;

// Takes a hex number and the spaces after it. A colon may end it too, and is left.
bool take_hex(char **words, uint32_t *number);

#endif
