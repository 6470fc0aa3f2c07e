#include "firmware/helper/settings.h"

#include <ctype.h>
#include <stddef.h>
#include <string.h>
#include <strings.h>

#include "firmware/helper/log.h"

enum { MAX_CHOICES = 3 };

#define AT(field) offsetof(struct settings, field)

static const struct setting {
    const char *name;
    size_t offset;
    const char *choices[MAX_CHOICES]; // none for a path
} table[] = {
    {"image", AT(image), {NULL}},
    {"bios", AT(bios), {NULL}},
    {"save", AT(save), {NULL}},
    {"drive", AT(fast_drive), {"real", "fast"}},
    {"autoboot", AT(no_autoboot), {"yes", "no"}},
    {"supergrafx", AT(supergrafx), {"no", "yes"}},
    {"arcade_card", AT(no_arcade_card), {"yes", "no"}},
    {"sprite_limit", AT(no_sprite_limit), {"yes", "no"}},
    {"region", AT(us_region), {"japan", "us"}},
    {"pad", AT(pad), {"two", "six", "mouse"}},
    {"multitap", AT(multitap), {"no", "yes"}},
    {"trace", AT(trace_drive), {"none", "drive"}},
    {"baud", AT(fast_serial), {"115200", "921600"}},
};

static char *trimmed(char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    for (size_t end = strlen(text); end && isspace((unsigned char)text[end - 1]);)
        text[--end] = '\0';
    return text;
}

static const char *set(void *field, const struct setting *setting, const char *value)
{
    if (!setting->choices[0]) {
        if (strlen(value) >= SETTINGS_PATH_BYTES)
            return "the path is too long";
        strcpy(field, value);
        return NULL;
    }
    for (int i = 0; i < MAX_CHOICES && setting->choices[i]; i++) {
        if (!strcasecmp(value, setting->choices[i])) {
            *(int *)field = i;
            return NULL;
        }
    }
    return "the setting has no such value";
}

// Returns NULL, or what is wrong with the line.
static const char *apply_line(struct settings *settings, char *line)
{
    if (!*line || *line == '#')
        return NULL;
    const char *name = trimmed(strsep(&line, "="));
    if (!line)
        return "expected name = value";
    for (size_t i = 0; i < sizeof table / sizeof *table; i++) {
        if (!strcasecmp(name, table[i].name))
            return set((char *)settings + table[i].offset, &table[i], trimmed(line));
    }
    return "there is no such setting";
}

void settings_apply(struct settings *settings, char *text, const char *source)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    if (!strncmp(text, byte_order_mark, sizeof byte_order_mark - 1))
        text += sizeof byte_order_mark - 1;
    for (int number = 1; text; number++) {
        const char *fault = apply_line(settings, trimmed(strsep(&text, "\n")));
        if (fault)
            log_line("warning: %s:%d: %s", source, number, fault);
    }
}
