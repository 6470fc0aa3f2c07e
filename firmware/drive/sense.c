#include "firmware/drive/sense.h"

#include <string.h>

enum { KEY_NONE = 0, KEY_NOT_READY = 2, KEY_MEDIUM_ERROR = 3, KEY_ILLEGAL_REQUEST = 5 };

static const struct {
    uint8_t key;
    const char *meaning;
} senses[] = {
    [SENSE_NONE] = {KEY_NONE, "no error"},
    [SENSE_NOT_READY] = {KEY_NOT_READY, "not ready"},
    [SENSE_NO_DISC] = {KEY_NOT_READY, "no disc"},
    [SENSE_LID_OPEN] = {KEY_NOT_READY, "lid open"},
    [SENSE_UNREADABLE] = {KEY_MEDIUM_ERROR, "unreadable sector"},
    [SENSE_SEEK_FAILED] = {KEY_MEDIUM_ERROR, "seek timed out"},
    [SENSE_NO_HEADER] = {KEY_MEDIUM_ERROR, "no sector header"},
    [SENSE_NOT_AUDIO] = {KEY_MEDIUM_ERROR, "not an audio track"},
    [SENSE_NOT_DATA] = {KEY_MEDIUM_ERROR, "not a data track"},
    [SENSE_BAD_COMMAND] = {KEY_ILLEGAL_REQUEST, "bad command"},
    [SENSE_BAD_ADDRESS] = {KEY_ILLEGAL_REQUEST, "bad address"},
    [SENSE_BAD_PARAMETER] = {KEY_ILLEGAL_REQUEST, "bad parameter"},
    [SENSE_PAST_THE_END] = {KEY_ILLEGAL_REQUEST, "past the end of the disc"},
    [SENSE_BAD_PARAMETER_LIST] = {KEY_ILLEGAL_REQUEST, "bad parameter list"},
    [SENSE_NOT_PLAYING] = {KEY_ILLEGAL_REQUEST, "audio is not playing"},
};

void sense_reply(enum sense sense, uint8_t reply[SENSE_REPLY_BYTES])
{
    enum { EXTENDED_SENSE = 0x70, HEADER_BYTES = 8 };
    memset(reply, 0, SENSE_REPLY_BYTES);
    reply[0] = EXTENDED_SENSE;
    reply[2] = sense_key(sense);
    reply[7] = SENSE_REPLY_BYTES - HEADER_BYTES;
    reply[9] = (uint8_t)sense;
}

uint8_t sense_key(enum sense sense)
{
    return senses[sense].key;
}

const char *sense_meaning(enum sense sense)
{
    return senses[sense].meaning;
}
