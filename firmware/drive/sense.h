// Why a command failed: the sub error codes of the BIOS manual.
#ifndef RONDO_SENSE_H
#define RONDO_SENSE_H

#include <stdint.h>

enum sense {
    SENSE_NONE = 0x00,
    SENSE_NOT_READY = 0x04,
    SENSE_NO_DISC = 0x0B,
    SENSE_LID_OPEN = 0x0D,
    SENSE_UNREADABLE = 0x11,
    SENSE_SEEK_FAILED = 0x15,
    SENSE_NO_HEADER = 0x16,
    SENSE_NOT_AUDIO = 0x1C,
    SENSE_NOT_DATA = 0x1D,
    SENSE_BAD_COMMAND = 0x20,
    SENSE_BAD_ADDRESS = 0x21,
    SENSE_BAD_PARAMETER = 0x22,
    SENSE_PAST_THE_END = 0x25,
    SENSE_BAD_PARAMETER_LIST = 0x2A,
    SENSE_NOT_PLAYING = 0x2C,
};

enum { SENSE_REPLY_BYTES = 10 };

void sense_reply(enum sense sense, uint8_t reply[SENSE_REPLY_BYTES]);
uint8_t sense_key(enum sense sense);
const char *sense_meaning(enum sense sense);

#endif
