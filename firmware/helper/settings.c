#include "firmware/helper/settings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "firmware/helper/lines.h"

enum { LINE_BYTES = FILES_PATH_BYTES + 64 };

const struct setting_form setting_forms[SETTING_COUNT] = {
    [SETTING_FAST_DRIVE] = {"drive", "Drive speed (at reset)", {"real", "fast"}},
    [SETTING_PAD] = {"pad", "Pad buttons", {"two", "six", "mouse"}},
    [SETTING_MULTITAP] = {"multitap", "Multitap", {"no", "yes"}},
    [SETTING_SUPERGRAFX] = {"supergrafx", "SuperGrafx (at reset)", {"no", "yes"}},
    [SETTING_NO_ARCADE_CARD] = {"arcade_card", "Arcade Card (at reset)", {"yes", "no"}},
    [SETTING_US_REGION] = {"region", "Region", {"japan", "us"}},
    [SETTING_COMPOSITE] = {"palette", "Palette", {"rgb", "composite"}},
    [SETTING_NO_SPRITE_LIMIT] = {"sprite_limit", "Sprite limit", {"yes", "no"}},
    [SETTING_NO_CHEATS] = {"cheats", "Cheats", {"yes", "no"}},
    [SETTING_NO_AUTOBOOT] = {"autoboot", "Press RUN for a disc", {"yes", "no"}},
    [SETTING_DVI] = {"video", "Video output", {"hdmi", "dvi"}},
    [SETTING_NO_MENU_TONE] = {"menu_tone", "Menu tone", {"yes", "no"}},
    [SETTING_TRACE_DRIVE] = {"trace", NULL, {"none", "drive"}},
    [SETTING_FAST_SERIAL] = {"baud", NULL, {"115200", "921600"}},
    [SETTING_SYSCHK] = {"syschk", NULL, {"silent", "report"}},
};

static const char *choose(uint8_t *choice, const struct setting_form *form, const char *value)
{
    for (int i = 0; form->words[i]; i++) {
        if (!strcasecmp(value, form->words[i])) {
            *choice = i;
            return NULL;
        }
    }
    return "the setting has no such value";
}

const char *settings_set(struct settings *target, const char *name, const char *value)
{
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (!strcasecmp(name, setting_forms[i].name))
            return choose(&target->choices[i], &setting_forms[i], value);
    }
    char *path = !strcasecmp(name, "image")  ? target->image
                 : !strcasecmp(name, "bios") ? target->bios
                 : !strcasecmp(name, "save") ? target->save
                                             : NULL;
    if (!path)
        return "there is no such setting";
    if (strlen(value) >= FILES_PATH_BYTES)
        return "the path is too long";
    memmove(path, value, strlen(value) + 1);
    return NULL;
}

static size_t name_length(const struct lines *lines)
{
    size_t length = strcspn(lines->start, " \t=\r\n");
    return lines->start[length + strspn(lines->start + length, " \t")] == '=' ? length : 0;
}

static const char *apply_line(struct settings *target, const struct lines *lines)
{
    char line[LINE_BYTES];
    size_t length = lines->end - lines->start;
    if (length >= sizeof line)
        return "the line is too long";
    if (!name_length(lines))
        return "expected name = value";
    memcpy(line, lines->start, length);
    line[length] = '\0';
    const char *value = strchr(line, '=') + 1;
    line[name_length(lines)] = '\0';
    return settings_set(target, line, value + strspn(value, " \t"));
}

bool settings_apply(struct settings *target, const char *text, const char *source,
                    struct disc_error *error)
{
    bool good = true;
    for (struct lines lines = {.rest = text}; lines_next(&lines);) {
        const char *fault = apply_line(target, &lines);
        if (fault && good)
            snprintf(error->message, sizeof error->message, "%s:%d: %s", source, lines.number,
                     fault);
        good = good && !fault;
    }
    return good;
}

char *settings_text_with(const char *text, const char *name, const char *value)
{
    const char *line_end = strstr(text, "\r\n") ? "\r\n" : "\n";
    const char *start = text + strlen(text), *end = start;
    for (struct lines lines = {.rest = text}; lines_next(&lines);) {
        if (name_length(&lines) == strlen(name) && !strncasecmp(lines.start, name, strlen(name))) {
            start = lines.start;
            end = lines.end;
        }
    }
    bool is_new = start == end, needs_break = is_new && *text && !strchr("\r\n", start[-1]);
    size_t capacity = strlen(text) + strlen(name) + strlen(value) + sizeof "\r\n = \r\n";
    char *changed = malloc(capacity);
    if (changed)
        snprintf(changed, capacity, "%.*s%s%s = %s%s", (int)(start - text), text,
                 needs_break ? line_end : "", name, value, is_new ? line_end : end);
    return changed;
}
