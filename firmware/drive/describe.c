#include "firmware/drive/describe.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "firmware/drive/address.h"
#include "firmware/drive/fields.h"

void line_add(struct line *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line->text + line->length, sizeof line->text - line->length, format, arguments);
    va_end(arguments);
    line->length += strlen(line->text + line->length);
}

static void add_address(struct line *line, const uint8_t *command, const char *implied)
{
    switch (address_form(command)) {
    case ADDRESS_LBA:
        line_add(line, "LBA %ld", (long)address_lba_of_audio(command));
        break;
    case ADDRESS_MSF:
        line_add(line, "%02X:%02X:%02X", command[2], command[3], command[4]);
        break;
    case ADDRESS_TRACK:
        line_add(line, "track %X", command[2]);
        break;
    case ADDRESS_IMPLIED:
        line_add(line, "%s", implied);
        break;
    }
}

void describe_test_unit_ready(struct line *line, const uint8_t *command)
{
    (void)command;
    line_add(line, "TEST UNIT READY");
}

void describe_request_sense(struct line *line, const uint8_t *command)
{
    line_add(line, "REQUEST SENSE length %d", command[4]);
}

void describe_read(struct line *line, const uint8_t *command)
{
    line_add(line, "READ LBA %ld, count %d", (long)address_lba_of_read(command),
             field_sector_count(command));
}

void describe_mode_select(struct line *line, const uint8_t *command)
{
    line_add(line, "MODE SELECT length %d", command[4]);
}

void describe_audio_search(struct line *line, const uint8_t *command)
{
    line_add(line, "AUDIO SEARCH ");
    add_address(line, command, "here");
    line_add(line, ", then %s", field_then_play(command) ? "play" : "pause");
}

void describe_play(struct line *line, const uint8_t *command)
{
    static const char *const modes[] = {
        [PLAY_MUTED] = "muted",
        [PLAY_REPEAT] = "repeat",
        [PLAY_THEN_STATUS] = "status at the end",
        [PLAY_ONCE] = "once",
        [PLAY_SAME_MODE] = "as before",
    };
    enum play_mode mode = field_play_mode(command);
    line_add(line, "PLAY to ");
    add_address(line, command, "the lead-out");
    line_add(line, ", mode %d (%s)", mode, mode <= PLAY_SAME_MODE ? modes[mode] : "unknown");
}

void describe_pause(struct line *line, const uint8_t *command)
{
    (void)command;
    line_add(line, "PAUSE");
}

void describe_read_subcode_q(struct line *line, const uint8_t *command)
{
    (void)command;
    line_add(line, "READ SUBCODE Q");
}

void describe_read_toc(struct line *line, const uint8_t *command)
{
    if (command[1] == TOC_TRACK_NUMBERS)
        line_add(line, "READ TOC track numbers");
    else if (command[1] == TOC_LEADOUT)
        line_add(line, "READ TOC lead-out");
    else if (command[1] == TOC_TRACK_START)
        line_add(line, "READ TOC track %X", command[2]);
    else
        line_add(line, "READ TOC type %d", command[1]);
}

void describe_unknown(struct line *line, const uint8_t *command)
{
    line_add(line, "opcode $%02X", command[0]);
}

void describe_end_of_play(struct line *line, const uint8_t *command)
{
    (void)command;
    line_add(line, "end of play");
}
