// Cue sheets. Times count sectors from the start of the current file, so each INDEX or FILE
// closes a run of sectors, which is appended to the disc then.
#include <string.h>

#include "firmware/disc/formats.h"
#include "firmware/disc/locate.h"
#include "firmware/disc/sheet.h"

static const struct file_type {
    const char *name;
    bool is_sound;
    bool big_endian;
} file_types[] = {
    {"BINARY", false, false}, {"MOTOROLA", false, true}, {"WAVE", true, false},
    {"WAV", true, false},     {"FLAC", true, false},     {"MP3", true, false},
    {"OGG", true, false},     {"AIFF", true, false},
};

static const struct flag {
    const char *name;
    uint8_t control;
} flags[] = {
    {"PRE", DISC_CONTROL_EMPHASIS},
    {"DCP", DISC_CONTROL_COPY},
    {"4CH", DISC_CONTROL_FOUR_CHANNELS},
    {"SCMS", 0},
    {"DATA", 0},
};

struct cue {
    struct disc *disc;
    struct image *image;

    struct source *source; // the current file
    bool big_endian;
    int file_line;
    bool file_has_index;
    int32_t position;                      // sectors of it that have been appended
    uint32_t offset;                       // the same in bytes
    const struct sector_format *stored_as; // of the last index 1 or higher in it, or NULL

    const struct sector_format *mode; // the current track's
    int track_line;
    bool track_is_waiting; // TRACK has been read; the track starts at its first INDEX
    int32_t number;
    uint8_t control;
    int32_t pregap;
    int32_t postgap; // of the track that started last
};

static struct sector_format stored_format(const struct cue *cue, const struct sector_format *mode)
{
    struct sector_format format = *mode;
    format.big_endian = cue->big_endian && !cue->source->is_sound;
    return format;
}

static bool append_until(struct cue *cue, const struct sector_format *mode, int32_t position)
{
    int32_t sectors = position - cue->position;
    uint32_t offset = cue->offset;
    cue->position = position;
    cue->offset += (uint32_t)sectors * mode->stride;
    return layout_append(cue->disc, cue->source, offset, stored_format(cue, mode), sectors);
}

// A pregap left at the end of the previous track's file has that track's sector size.
static bool end_file(struct cue *cue)
{
    if (!cue->source)
        return true;
    int line = cue->image->line;
    cue->image->line = cue->file_line;
    if (!cue->file_has_index)
        return file_fail(cue->source->file, "has no INDEX; add its track or remove this line");
    const struct sector_format *mode = cue->stored_as ? cue->stored_as : cue->mode;
    int32_t start = cue->disc->toc.leadout;
    if (!layout_append_rest(cue->disc, cue->source, cue->offset, stored_format(cue, mode)))
        return false;
    if (cue->disc->index && cue->disc->toc.leadout == start)
        return file_fail(cue->source->file,
                         "is truncated: it ends at its last index; copy it again");
    cue->image->line = line;
    return true;
}

// Word processors curl quotes. `at_end` says which end of the text to look at.
static bool strip_quote(struct span *text, bool at_end)
{
    static const char *const quotes[] = {"\"", "\u201C", "\u201D"};
    for (size_t i = 0; i < COUNT(quotes); i++) {
        size_t length = strlen(quotes[i]);
        if (length <= text->length &&
            !memcmp(text->start + (at_end ? text->length - length : 0), quotes[i], length)) {
            text->start += at_end ? 0 : length;
            text->length -= length;
            return true;
        }
    }
    return false;
}

// The type is taken from the end of the line, so the name needs no quotes, or matching ones.
static const struct file_type *take_file_type(struct span *text)
{
    for (size_t i = 0; i < COUNT(file_types); i++) {
        size_t length = strlen(file_types[i].name);
        if (length >= text->length)
            continue;
        struct span before = {text->start, text->length - length};
        struct span name = span_trim(before);
        if (span_is((struct span){before.start + before.length, length}, file_types[i].name) &&
            (name.length < before.length || strip_quote(&before, true))) {
            *text = name;
            return &file_types[i];
        }
    }
    return NULL;
}

static bool read_file(struct cue *cue, struct span name)
{
    if (!end_file(cue))
        return false;
    const struct file_type *type = take_file_type(&name);
    struct span written = name;
    bool opens_quote = false;
    bool closes_quote = false;
    while (strip_quote(&name, false))
        opens_quote = true;
    while (strip_quote(&name, true))
        closes_quote = true;
    if (!type && opens_quote && !closes_quote && memchr(name.start, '"', name.length))
        return image_fail(cue->image,
                          "the file type is not known; end the line with BINARY, MOTOROLA or WAVE");
    struct image_file *file = locate_named(cue->image, name, written);
    cue->source = file ? source_open(file) : NULL;
    if (!cue->source)
        return false;
    if (type && type->is_sound && !cue->source->is_sound)
        return file_fail(file, "is not a WAV or FLAC file; convert it, or write BINARY if it holds "
                               "plain samples");
    cue->big_endian = type && type->big_endian;
    cue->file_line = cue->image->line;
    cue->file_has_index = false;
    cue->position = 0;
    cue->offset = 0;
    cue->stored_as = NULL;
    return true;
}

static bool check_track_has_index_1(struct cue *cue)
{
    if (!cue->mode || (!cue->track_is_waiting && cue->disc->index))
        return true;
    cue->image->line = cue->track_line;
    return image_fail(cue->image, "track %d has no INDEX 01; add it", (int)cue->number);
}

static bool check_line_end(struct cue *cue, struct span rest)
{
    return !rest.length || rest.start[0] == ';' ||
           image_fail(cue->image, "\"%.*s\" is not expected here; remove it", SHOW(rest));
}

static bool read_track(struct cue *cue, struct span rest)
{
    if (!cue->source)
        return image_fail(cue->image, "TRACK comes before any FILE; name the file first");
    if (!check_track_has_index_1(cue))
        return false;
    struct span number = span_take_word(&rest);
    struct span name = span_take_word(&rest);
    if (!span_number(number, &cue->number))
        return image_fail(cue->image, "\"%.*s\" is not a track number; write 01 to 99",
                          SHOW(number));
    cue->mode = mode_in_cue(name);
    if (!cue->mode)
        return image_fail(cue->image,
                          "\"%.*s\" is not a track mode; write AUDIO, MODE1/2048 or MODE1/2352",
                          SHOW(name));
    cue->track_line = cue->image->line;
    cue->track_is_waiting = true;
    cue->control = cue->mode->is_data ? DISC_CONTROL_DATA : 0;
    cue->pregap = 0;
    return check_line_end(cue, rest);
}

// What a file holds before its first index is the pregap of the track that starts there.
static bool start_track(struct cue *cue, int32_t position)
{
    if (cue->stored_as && !append_until(cue, cue->stored_as, position))
        return false;
    int line = cue->image->line;
    cue->image->line = cue->track_line;
    if (!layout_gap(cue->disc, cue->postgap) || !layout_track(cue->disc, cue->number, cue->control))
        return false;
    cue->image->line = line;
    cue->track_is_waiting = false;
    cue->postgap = 0;
    return layout_gap(cue->disc, cue->pregap);
}

static bool read_index(struct cue *cue, struct span rest)
{
    struct span number = span_take_word(&rest);
    int32_t index = 0;
    int32_t position = 0;
    if (!span_number(number, &index))
        return image_fail(cue->image, "\"%.*s\" is not an index number; write 00 to 99",
                          SHOW(number));
    if (!sheet_time(cue->image, span_take_word(&rest), &position) || !check_line_end(cue, rest))
        return false;
    if (position < cue->position || (position == cue->position && cue->stored_as))
        return image_fail(cue->image, "the index is out of order: it is no later than the one "
                                      "before it; correct the times");
    bool opens_pregap = cue->track_is_waiting && index == 0;
    if ((cue->track_is_waiting && !start_track(cue, position)) ||
        !append_until(cue, cue->mode, position))
        return false;
    cue->file_has_index = true;
    if (opens_pregap)
        return true;
    cue->stored_as = cue->mode;
    return layout_index(cue->disc, index);
}

static bool read_pregap(struct cue *cue, struct span rest)
{
    if (!cue->track_is_waiting || cue->pregap)
        return image_fail(cue->image, "PREGAP is out of place; put one between TRACK and INDEX");
    return sheet_time(cue->image, span_take_word(&rest), &cue->pregap) && check_line_end(cue, rest);
}

static bool read_postgap(struct cue *cue, struct span rest)
{
    if (cue->track_is_waiting || cue->postgap)
        return image_fail(cue->image, "POSTGAP is out of place; put one after the last INDEX");
    return sheet_time(cue->image, span_take_word(&rest), &cue->postgap) &&
           check_line_end(cue, rest);
}

static bool read_flags(struct cue *cue, struct span rest)
{
    while (rest.length) {
        struct span word = span_take_word(&rest);
        const struct flag *flag = flags;
        while (flag < flags + COUNT(flags) && !span_is(word, flag->name))
            flag++;
        if (flag == flags + COUNT(flags))
            return image_fail(cue->image, "\"%.*s\" is not a flag; write PRE, DCP, 4CH or SCMS",
                              SHOW(word));
        cue->control |= flag->control;
    }
    if (!cue->track_is_waiting)
        cue->disc->toc.tracks[cue->disc->toc.track_count - 1].control = cue->control;
    return true;
}

static const struct command {
    const char *keyword;
    bool (*read)(struct cue *cue, struct span rest); // NULL if it does not affect the sectors
    bool needs_track;
} commands[] = {
    {"INDEX", read_index, true},   {"TRACK", read_track, false},    {"FILE", read_file, false},
    {"PREGAP", read_pregap, true}, {"POSTGAP", read_postgap, true}, {"FLAGS", read_flags, true},
    {"REM", NULL, false},          {"TITLE", NULL, false},          {"PERFORMER", NULL, false},
    {"SONGWRITER", NULL, false},   {"COMPOSER", NULL, false},       {"ARRANGER", NULL, false},
    {"MESSAGE", NULL, false},      {"CATALOG", NULL, false},        {"ISRC", NULL, false},
    {"CDTEXTFILE", NULL, false},
};

static bool is_comment(struct span line)
{
    return line.start[0] == ';' || line.start[0] == '#' || !strncmp(line.start, "//", 2);
}

static bool read_line(struct cue *cue, struct span line)
{
    struct span keyword = span_take_word(&line);
    for (const struct command *command = commands; command < commands + COUNT(commands);
         command++) {
        if (!span_is(keyword, command->keyword))
            continue;
        if (command->needs_track && !cue->mode)
            return image_fail(cue->image, "%s comes before any TRACK; move it", command->keyword);
        return !command->read || command->read(cue, line);
    }
    return image_fail(cue->image,
                      "\"%.*s\" is not a cue sheet command; correct it, or start the line with REM",
                      SHOW(keyword));
}

bool cue_parse(struct disc *disc)
{
    struct cue cue = {.disc = disc, .image = &disc->image};
    if (!sheet_load(cue.image))
        return false;
    struct span line;
    for (const char *rest = cue.image->sheet; sheet_next_line(cue.image, &rest, &line);)
        if (!is_comment(line) && !read_line(&cue, line))
            return false;
    return check_track_has_index_1(&cue) && end_file(&cue) && layout_gap(disc, cue.postgap) &&
           layout_finish(disc);
}
