#include "sim/cli.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void write_line(const char *format, va_list arguments)
{
    char line[8192];
    vsnprintf(line, sizeof line, format, arguments);
    fflush(stdout);
    fputs("rondo: ", stderr);
    for (const unsigned char *at = (const unsigned char *)line; *at; at++) {
        if (*at < ' ' || *at == 0x7F)
            fprintf(stderr, "\\x%02x", *at);
        else
            fputc(*at, stderr);
    }
    fputc('\n', stderr);
}

void warn_user(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_line(format, arguments);
    va_end(arguments);
}

void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_line(format, arguments);
    va_end(arguments);
    exit(EXIT_BAD_INPUT);
}

void *allocate(size_t size)
{
    void *memory = calloc(1, size ? size : 1);
    if (!memory)
        fail("out of memory");
    return memory;
}

int64_t parse_number(const char *text, int base, int64_t minimum, int64_t maximum, const char *what)
{
    char *end;
    errno = 0;
    int64_t number = strtoll(text, &end, base);
    bool well_formed = end != text && !*end && !errno && !isspace((unsigned char)*text);
    if (well_formed && number >= minimum && number <= maximum)
        return number;
    if (base == 16)
        fail("%s: \"%s\" is not a hex number from %" PRIx64 " to %" PRIx64, what, text, minimum,
             maximum);
    fail("%s: \"%s\" is not a number from %" PRId64 " to %" PRId64, what, text, minimum, maximum);
}

static _Noreturn void show_help(const struct cli_command *command)
{
    printf("usage: %s\n", command->usage);
    for (const struct cli_option *option = command->options; option && option->name; option++) {
        int width = printf("  %s %s", option->name, option->value ? option->value : "");
        printf("%*s  %s\n", width < 31 ? 31 - width : 0, "", option->help);
    }
    exit(EXIT_SUCCESS);
}

static const struct cli_option *find_option(const struct cli_command *command, const char *word)
{
    size_t length = strcspn(word, "=");
    for (const struct cli_option *option = command->options; option && option->name; option++) {
        if (strlen(option->name) == length && !strncmp(option->name, word, length))
            return option;
    }
    if (!strcmp(word, "--help"))
        show_help(command);
    fail("unknown option \"%s\"; --help lists the options", word);
}

int cli_parse(const struct cli_command *command, int count, char **words, void *settings)
{
    int operands = 0;
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        if (options_ended || strncmp(words[i], "--", 2) != 0) {
            words[operands++] = words[i];
            continue;
        }
        if (!words[i][2]) {
            options_ended = true;
            continue;
        }
        const struct cli_option *option = find_option(command, words[i]);
        const char *equals = strchr(words[i], '=');
        if (equals && !option->value)
            fail("%s takes no value", option->name);
        if (!equals && option->value && i + 1 == count)
            fail("%s needs a value: %s", option->name, option->value);
        option->apply(settings, equals ? equals + 1 : option->value ? words[++i] : NULL);
    }
    if (operands > command->maximum_operands)
        fail("unexpected \"%s\"; usage: %s", words[command->maximum_operands], command->usage);
    if (operands < command->minimum_operands)
        fail("usage: %s", command->usage);
    return operands;
}
