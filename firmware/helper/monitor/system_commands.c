// The commands for the card, the console and the clock.
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "firmware/helper/console.h"
#include "firmware/helper/hbios/rtc.h"
#include "firmware/helper/menu/menu.h"
#include "firmware/helper/monitor/commands.h"
#include "firmware/helper/settings_file.h"
#include "firmware/helper/storage/listing.h"
#include "firmware/helper/updates.h"

static struct disc_error error;

static const char *unless(bool succeeded)
{
    return succeeded ? NULL : error.message;
}

const char *list_folder(char *words)
{
    struct listing listing = {0};
    const char *cause = listing_read(&listing, words, LIST_EVERYTHING);
    for (size_t i = 0; i < listing.count; i++) {
        const struct listing_entry *entry = &listing.entries[i];
        if (entry->is_folder)
            SAY("%10s %s/\n", "", entry->name);
        else
            SAY("%10" PRIu32 " %s\n", entry->size, entry->name);
    }
    listing_free(&listing);
    return cause;
}

const char *load_image(char *words)
{
    if (!*words)
        return BAD_USAGE;
    menu_close();
    return unless(console_load(words, &error));
}

const char *mount_image(char *words)
{
    return *words ? unless(console_swap(words, &error)) : BAD_USAGE;
}

const char *eject_image(char *words)
{
    (void)words;
    return unless(console_swap("", &error));
}

const char *reset_console(char *words)
{
    (void)words;
    return unless(console_reset(&error));
}

const char *show_contents(char *words)
{
    (void)words;
    if (!console_disc())
        return "there is no disc in the drive";
    const struct disc_toc *toc = disc_toc(console_disc());
    for (const struct disc_track *track = toc->tracks; track < toc->tracks + toc->track_count;
         track++)
        SAY("track %2d %-5s at LBA %6" PRId32 "\n", track->number,
            track->control & DISC_CONTROL_DATA ? "data" : "audio", track->lba);
    SAY("lead-out       at LBA %6" PRId32 "\n", toc->leadout);
    return NULL;
}

const char *boot_firmware(char *words)
{
    if (!*words)
        return BAD_USAGE;
    update_start_firmware(words, &error);
    return error.message;
}

const char *show_devices(char *words)
{
    (void)words;
    hbios_print_summary();
    return NULL;
}

const char *set_trace(char *words)
{
    bool on = !strcasecmp(words, "on");
    if (!on && strcasecmp(words, "off") != 0)
        return BAD_USAGE;
    settings.choices[SETTING_TRACE_DRIVE] = on;
    console_apply_settings();
    return NULL;
}

const char *set_setting(char *words)
{
    const char *name = strsep(&words, " ");
    if (!*name)
        return BAD_USAGE;
    const char *fault = settings_set(&settings, name, words ? words + strspn(words, " =") : "");
    console_apply_settings();
    return fault;
}

static bool parse_date(const char *text, struct rtc_time *time)
{
    uint8_t fields[sizeof *time] = {0};
    int digits = 0;
    for (const char *form = "20nn-nn-nn nn:nn:nn"; *form; form++, text++) {
        if (*form == 'n' ? *text < '0' || *text > '9' : *text != *form)
            return false;
        if (*form == 'n') {
            fields[digits / 2] = fields[digits / 2] << 4 | (*text - '0');
            digits++;
        }
    }
    memcpy(time, fields, sizeof *time);
    return !*text;
}

const char *show_or_set_date(char *words)
{
    struct rtc_time time;
    if (*words && !parse_date(words, &time))
        return BAD_USAGE;
    switch (*words ? rtc_set_time(&time) : rtc_get_time(&time)) {
    case HB_OK:
        SAY("20%02x-%02x-%02x %02x:%02x:%02x\n", time.year, time.month, time.day, time.hour,
            time.minute, time.second);
        return NULL;
    case HB_NO_HARDWARE:
        return "this board has no clock";
    case HB_INVALID_CONFIGURATION:
        return "the clock has not been set";
    case HB_OUT_OF_RANGE:
        return "there is no such date or time";
    default:
        return "the clock does not answer";
    }
}
