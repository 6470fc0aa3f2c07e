// Commands to the drive. A uint8_t result is 0 or a sub error code.
#ifndef RONDO_BIOS_DRIVE_H
#define RONDO_BIOS_DRIVE_H

#include "firmware/bios/kernel/call.h"

enum {
    OP_TEST_UNIT_READY = 0x00,
    OP_REQUEST_SENSE = 0x03,
    OP_READ = 0x08,
    OP_AUDIO_SEARCH = 0xD8,
    OP_PLAY = 0xD9,
    OP_PAUSE = 0xDA,
    OP_READ_SUBCODE_Q = 0xDD,
    OP_READ_TOC = 0xDE
};

enum {
    ERROR_NOT_READY = 0x04,
    ERROR_DRIVE_WAS_RESET = 0x06,
    ERROR_DATA = 0x11,
    ERROR_SEEK = 0x15,
    ERROR_HEADER = 0x16,
    ERROR_PARAMETER = 0x22,
    ERROR_DISC_CHANGED = 0x28,
    ERROR_BUSY = 0xFF // not the drive's
};

enum {
    PHASE_NONE = 0,
    PHASE_DATA = CD_BUS_BSY | CD_BUS_REQ | CD_BUS_IO,
    PHASE_COMMAND = CD_BUS_BSY | CD_BUS_REQ | CD_BUS_CD,
    PHASE_STATUS = CD_BUS_BSY | CD_BUS_REQ | CD_BUS_CD | CD_BUS_IO
};

enum { COMMAND_BYTES = 10, REPLY_BYTES = 10 };
extern uint8_t drive_command[COMMAND_BYTES], drive_reply[REPLY_BYTES];
extern uint8_t drive_status, drive_error;

// What is still to come from the last command, which a call left running.
enum { OWES_NOTHING, OWES_STATUS, OWES_END_OF_PLAY };
extern uint8_t drive_owes;

// Starts drive_command afresh.
void drive_prepare(uint8_t opcode);

// Sends drive_command, cutting short whatever the drive was doing.
uint8_t drive_send(void);

// Waits until the drive asks for or offers a byte. PHASE_NONE if it lets go of the bus or hangs.
uint8_t drive_wait(void);

// Takes the reply, if any, and the status.
uint8_t drive_finish(void);

// drive_send and drive_finish.
uint8_t drive_run(void);

// At least 100 microseconds.
void drive_pause(void);

// Every call that sends commands does so between these two, which keep the background reads of
// AD_CPLAY out of its way. drive_release passes its argument on.
void drive_claim(void);
uint8_t drive_release(uint8_t result);

#endif
