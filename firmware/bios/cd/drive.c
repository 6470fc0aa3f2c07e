// The SCSI handshake.
#include "firmware/bios/cd/drive.h"

enum {
    BUS_IDS = 0x81,
    BUS_UNUSED_BITS = 0x07, // ones if there is no CD unit
    BUS_CLOSING = CD_BUS_CD | CD_BUS_IO,
    OP_REFUSED = 0xFF,
    STATUS_GOOD = 0x00,
    STATUS_NEVER_CAME = 0xFF,
    SHORT_COMMAND_BYTES = 6,
    SENSE_CODE = 9,
    LONG_SENSE_CODE = 12, // in the SCSI-2 reply that emulators give
    SELECT_ATTEMPTS = 3,
    PATIENCE = 48 // rounds of 65,536 polls: about 20 seconds
};

static const uint8_t request_sense[SHORT_COMMAND_BYTES] = {OP_REQUEST_SENSE, 0, 0, 0, REPLY_BYTES};

void drive_prepare(uint8_t opcode)
{
    register uint8_t i = COMMAND_BYTES - 1;
    do
        drive_command[i] = 0;
    while (--i);
    drive_command[0] = opcode;
}

void drive_pause(void)
{
    register uint8_t spins = 80;
    while (--spins) {
    }
}

uint8_t drive_wait(void)
{
    register uint16_t polls = 0;
    uint8_t rounds = PATIENCE;
    uint8_t bus; // read once, since the DMA may take a byte at any moment
    while ((bus = IO(CD_BUS)) & CD_BUS_BSY) {
        if (bus & CD_BUS_REQ)
            return bus;
        if (!--polls && !--rounds)
            break;
    }
    return PHASE_NONE;
}

static void acknowledge(void)
{
    register uint8_t polls = 0;
    IO_SET(CD_IRQ_ENABLE, CD_ACK);
    while ((IO(CD_BUS) & CD_BUS_REQ) && --polls) {
    }
    IO_CLEAR(CD_IRQ_ENABLE, CD_ACK);
}

// Goes along with the drive until it lets go of the bus.
static void collect(void)
{
    register uint8_t count = REPLY_BYTES;
    register uint8_t phase;
    do
        drive_reply[--count] = 0;
    while (count);
    drive_status = STATUS_NEVER_CAME;
    while ((phase = drive_wait()) != PHASE_NONE) {
        if (phase == PHASE_DATA) {
            if (count < REPLY_BYTES)
                drive_reply[count] = IO(CD_DATA);
            else if (count == LONG_SENSE_CODE)
                drive_reply[SENSE_CODE] = IO(CD_DATA);
            ++count;
        } else if (phase == PHASE_STATUS) {
            drive_status = IO(CD_DATA);
        } else if (phase == PHASE_COMMAND) {
            IO(CD_DATA) = OP_REFUSED;
        }
        acknowledge();
    }
}

static void select_drive(void)
{
    IO(CD_DATA) = BUS_IDS;
    IO(CD_BUS) = BUS_IDS;
}

// Selecting a busy drive asks it to give up. It lets go of the bus for a moment, and then wants a
// command, which must not be taken for the answer to a new selection.
static void free_bus(void)
{
    if (!(IO(CD_BUS) & CD_BUS_BSY))
        return;
    if ((IO(CD_BUS) & BUS_CLOSING) != BUS_CLOSING)
        select_drive();
    collect();
    drive_pause();
    collect();
}

static uint8_t open_command(void)
{
    register uint16_t polls = 0;
    free_bus();
    select_drive();
    while (!(IO(CD_BUS) & CD_BUS_BSY) && --polls) {
    }
    return drive_wait() == PHASE_COMMAND;
}

static uint8_t send(register const uint8_t *command)
{
    uint8_t left = SELECT_ATTEMPTS;
    drive_owes = OWES_NOTHING;
    if (IO(CD_BUS) & BUS_UNUSED_BITS)
        return ERROR_NOT_READY;
    while (!open_command()) {
        if (!--left)
            return ERROR_NOT_READY;
    }
    left = *command < OP_AUDIO_SEARCH ? SHORT_COMMAND_BYTES : COMMAND_BYTES;
    do {
        IO(CD_DATA) = *command;
        acknowledge();
        ++command;
    } while (--left && drive_wait() == PHASE_COMMAND);
    return 0;
}

uint8_t drive_send(void)
{
    return drive_error = send(drive_command);
}

uint8_t drive_finish(void)
{
    uint8_t status;
    collect();
    status = drive_status;
    if (status == STATUS_GOOD)
        return drive_error = 0;
    drive_error = ERROR_NOT_READY;
    if (status != STATUS_NEVER_CAME && !send(request_sense)) {
        collect();
        drive_status = status;
        if (drive_reply[SENSE_CODE])
            drive_error = drive_reply[SENSE_CODE];
    }
    return drive_error;
}

static uint8_t run_once(void)
{
    return drive_send() ? drive_error : drive_finish();
}

// A drive may refuse one command just to tell of a reset or a new disc.
uint8_t drive_run(void)
{
    run_once();
    if (drive_error == ERROR_DRIVE_WAS_RESET || drive_error == ERROR_DISC_CHANGED)
        run_once();
    return drive_error;
}
