// What every command shares: failing, and reading the command line.
#ifndef RONDO_CLI_H
#define RONDO_CLI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { EXIT_BAD_INPUT = 2 };

// Writes one line to standard error, with control characters escaped.
void warn_user(const char *format, ...) __attribute__((format(printf, 1, 2)));

// The same, and then exits with status 2.
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Zeroed memory; fails if there is none.
void *allocate(size_t size);

// A whole number in the base, from minimum to maximum. Fails with a line that names `what`.
int64_t parse_number(const char *text, int base, int64_t minimum, int64_t maximum,
                     const char *what);

struct cli_option {
    const char *name;  // "--frames"
    const char *value; // its value's name in the help, or NULL if it takes none
    const char *help;
    void (*apply)(void *settings, const char *value);
};

struct cli_command {
    const char *usage;                // "rondo info IMAGE [options]"
    const struct cli_option *options; // ends with a NULL name; may be NULL
    int minimum_operands;
    int maximum_operands;
};

// Applies the options (`--name VALUE` or `--name=VALUE`; `--` ends them) and answers --help.
// Moves the operands to the front of `words` and returns how many there are.
int cli_parse(const struct cli_command *command, int count, char **words, void *settings);

#endif
