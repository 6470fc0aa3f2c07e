// CD audio, and the drive's state.
#include "firmware/bios/adpcm/adpcm.h"
#include "firmware/bios/cd/contents.h"

enum { PLAY_MUTED, PLAY_REPEAT, PLAY_BUSY_TO_END, PLAY_ONCE, PLAY_AS_BEFORE, PLAY_MODE = 0x3F };
enum { SEARCH_NO_WAIT = 0x01, SEARCH_THEN_PLAY = 0x02 };
enum { Q_PLAYING = 0 };
enum { PAUSES_FOR_REFUSAL = 40 }; // a drive refuses a command within 3 ms

extern uint8_t audio_mode;

static void set_place(uint8_t form, uint8_t first, uint8_t second, uint8_t third)
{
    register uint8_t *place = drive_command + 2;
    drive_command[9] = form & PLACE_FORM;
    if (drive_command[9] == PLACE_BLOCK)
        ++place;
    place[0] = first;
    if (drive_command[9] != PLACE_TRACK) {
        place[1] = second;
        place[2] = third;
    }
}

static void prepare_search(void)
{
    drive_prepare(OP_AUDIO_SEARCH);
    set_place(call.bh, call.al, call.ah, call.bl);
}

uint8_t cd_search(void)
{
    drive_claim();
    prepare_search();
    if (call.bh & SEARCH_THEN_PLAY)
        drive_command[1] = 1;
    if (!(call.bh & SEARCH_NO_WAIT))
        return drive_release(drive_run());
    if (!drive_send())
        drive_owes = OWES_STATUS;
    return drive_release(drive_error);
}

// The real drive answers these modes only at the end of play, if ever; emulators do so at once.
static uint8_t start_long_play(void)
{
    register uint8_t pauses = PAUSES_FOR_REFUSAL;
    if (drive_send())
        return drive_error;
    do {
        drive_pause();
        if (IO(CD_BUS) == PHASE_STATUS) {
            if (!drive_finish())
                drive_owes = OWES_END_OF_PLAY;
            return drive_error;
        }
    } while (--pauses);
    drive_owes = OWES_STATUS;
    return 0;
}

static uint8_t play(void)
{
    register uint8_t mode = call.dh & PLAY_MODE;
    if (mode > PLAY_AS_BEFORE)
        return ERROR_PARAMETER;
    if (mode != PLAY_AS_BEFORE)
        audio_mode = mode;

    if ((call.bh & PLACE_FORM) != PLACE_IMPLIED) {
        prepare_search();
        if (drive_run())
            return drive_error;
    }

    drive_prepare(OP_PLAY);
    drive_command[1] = audio_mode;
    if ((call.dh & PLACE_FORM) == PLACE_IMPLIED)
        set_place(PLACE_TIME, lead_out[0], lead_out[1], lead_out[2]);
    else
        set_place(call.dh, call.cl, call.ch, call.dl);
    if (audio_mode == PLAY_REPEAT || audio_mode == PLAY_BUSY_TO_END)
        return start_long_play();
    return drive_run();
}

uint8_t cd_play(void)
{
    drive_claim();
    return drive_release(play());
}

static uint8_t run_plain(uint8_t opcode)
{
    drive_claim();
    drive_prepare(opcode);
    return drive_release(drive_run());
}

uint8_t cd_pause(void)
{
    return run_plain(OP_PAUSE);
}

static uint8_t read_subcode_q(void)
{
    drive_prepare(OP_READ_SUBCODE_Q);
    drive_command[1] = REPLY_BYTES;
    return drive_run();
}

uint8_t cd_subq(void)
{
    drive_claim();
    if (!read_subcode_q())
        copy_reply((uint8_t *)call.bx, REPLY_BYTES);
    return drive_release(drive_error);
}

static uint8_t drive_is_busy(void)
{
    if (drive_owes == OWES_END_OF_PLAY) {
        if (read_subcode_q() || drive_reply[0] != Q_PLAYING)
            return 0;
        drive_owes = OWES_END_OF_PLAY;
        return 1;
    }
    if (IO(CD_BUS) & CD_BUS_REQ) {
        drive_finish();
        drive_owes = OWES_NOTHING;
    }
    return (IO(CD_BUS) & CD_BUS_BSY) != 0;
}

uint8_t cd_stat(void)
{
    if (call.a)
        return run_plain(OP_TEST_UNIT_READY);
    if (background_read)
        return 1;
    drive_claim();
    return drive_release(drive_is_busy());
}

// Each write takes a sample from the other side than the last.
uint8_t cd_pcmrd(void)
{
    register uint8_t wanted = call.a ? 0 : CD_FLAG_PCM_SIDE;
    register uint8_t attempts = 3;
    do {
        IO(CD_PCM_LOW) = 0;
        drive_pause();
        call.x = IO(CD_PCM_LOW);
        call.y = IO(CD_PCM_HIGH);
    } while ((IO(CD_FLAGS) & CD_FLAG_PCM_SIDE) != wanted && --attempts);
    return NO_RESULT;
}

uint8_t cd_reset(void)
{
    stream_cancel();
    IO_CLEAR(CD_IRQ_ENABLE, CD_ACK | CD_FLAG_DATA | CD_FLAG_STATUS);
    IO(CD_DRIVE_RESET) = CD_DRIVE_RESET_HOLD;
    drive_pause();
    IO(CD_DRIVE_RESET) = 0;
    drive_pause();
    drive_owes = OWES_NOTHING;
    return IO(CD_BUS) & CD_BUS_BSY ? ERROR_NOT_READY : 0;
}
