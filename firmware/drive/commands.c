#include "firmware/drive/commands.h"

#include <stddef.h>
#include <string.h>

#include "firmware/drive/address.h"
#include "firmware/drive/describe.h"
#include "firmware/drive/drive.h"
#include "firmware/drive/fields.h"
#include "firmware/drive/port.h"
#include "firmware/drive/subcode.h"

#define US PORT_MICROSECONDS

enum need { ALWAYS, NEEDS_DISC };

// A handler returns the reason for a failure. After a success it has either begun a data phase or
// said what the host awaits; if it has done neither, the status follows.
struct command {
    uint8_t opcode;
    uint8_t length;
    enum need need;
    uint16_t decode_time; // from the opcode to the next REQ
    uint16_t answer_time; // from C/D's fall, or the last sector, to the reply or status
    enum sense (*run)(struct drive *drive, const uint8_t *command);
    describe_function *describe;
};

static const struct disc_toc *toc_of(const struct drive *drive)
{
    return disc_toc(drive->mechanism.disc);
}

static void send_reply(struct drive *drive, const uint8_t *bytes, unsigned count)
{
    drive->awaited = AWAITS_NOTHING;
    bus_send_reply(&drive->bus, bytes, count, drive->command->answer_time);
    trace_reply(&drive->trace, bytes, count);
}

void command_finish(struct drive *drive, enum sense sense)
{
    drive->awaited = AWAITS_NOTHING;
    if (sense != SENSE_NONE)
        drive->sense = sense;
    bus_send_status(&drive->bus, sense == SENSE_NONE ? BUS_GOOD : BUS_CHECK_CONDITION,
                    drive->command->answer_time);
    trace_status(&drive->trace, sense);
}

static enum sense test_unit_ready(struct drive *drive, const uint8_t *command)
{
    (void)drive;
    (void)command;
    return SENSE_NONE;
}

static enum sense request_sense(struct drive *drive, const uint8_t *command)
{
    enum { UNSTATED_LENGTH = 4 }; // SCSI-1
    uint8_t reply[SENSE_REPLY_BYTES];
    unsigned length = command[4] ? command[4] : UNSTATED_LENGTH;
    sense_reply(drive->sense, reply);
    send_reply(drive, reply, length < sizeof reply ? length : sizeof reply);
    return SENSE_NONE;
}

static enum sense read_sectors(struct drive *drive, const uint8_t *command)
{
    int32_t lba = address_lba_of_read(command);
    enum sense sense = reader_check(toc_of(drive), lba);
    if (sense != SENSE_NONE)
        return sense;
    player_stop(&drive->player, SENSE_NONE);
    drive->owes_end_of_play = false;
    reader_start(&drive->reader, lba, field_sector_count(command));
    drive->awaited = AWAITS_SECTORS;
    return SENSE_NONE;
}

static enum sense mode_select(struct drive *drive, const uint8_t *command)
{
    if (command[4] > 0)
        bus_receive_parameters(&drive->bus, command[4], drive->command->answer_time);
    return SENSE_NONE;
}

// No mode can be changed, so only the list's SCSI-1 header is checked.
void command_take_parameters(struct drive *drive)
{
    const uint8_t *header = drive->bus.parameters;
    int room = drive->bus.command[4] - BUS_PARAMETER_BYTES;
    bool valid = room >= 0 && header[0] == 0 && header[3] <= room;
    command_finish(drive, valid ? SENSE_NONE : SENSE_BAD_PARAMETER_LIST);
}

// A data track's pregap passes, since the table of contents gives it to the track before.
static enum sense check_audio(const struct disc_toc *toc, int32_t lba)
{
    const struct disc_track *track = disc_track_at(toc, lba);
    if (!track)
        return SENSE_PAST_THE_END;
    return track->control & DISC_CONTROL_DATA && lba >= track->lba ? SENSE_NOT_AUDIO : SENSE_NONE;
}

static enum sense audio_search(struct drive *drive, const uint8_t *command)
{
    int32_t lba = player_resume_point(&drive->player);
    enum sense sense = address_decode(toc_of(drive), command, &lba);
    if (sense == SENSE_NONE)
        sense = check_audio(toc_of(drive), lba);
    if (sense != SENSE_NONE)
        return sense;
    player_search(&drive->player, lba, field_then_play(command));
    drive->owes_end_of_play = false;
    drive->awaited = AWAITS_SEARCH;
    return SENSE_NONE;
}

static enum sense play(struct drive *drive, const uint8_t *command)
{
    enum play_mode mode = field_play_mode(command);
    if (mode > PLAY_SAME_MODE)
        return SENSE_BAD_PARAMETER;
    int32_t end = toc_of(drive)->leadout;
    enum sense sense = address_decode(toc_of(drive), command, &end);
    if (sense == SENSE_NONE && drive->player.state == PLAYER_STOPPED)
        sense = check_audio(toc_of(drive), player_resume_point(&drive->player));
    if (sense != SENSE_NONE)
        return sense;

    if (mode == PLAY_SAME_MODE)
        mode = drive->last_play_mode;
    drive->last_play_mode = mode;
    player_play(&drive->player, end, mode);
    drive->owes_end_of_play = mode == PLAY_THEN_STATUS;
    if (mode == PLAY_REPEAT || mode == PLAY_THEN_STATUS) {
        drive->awaited = AWAITS_END_OF_PLAY;
        trace_end(&drive->trace, "playing, and busy meanwhile");
    }
    return SENSE_NONE;
}

static enum sense pause_play(struct drive *drive, const uint8_t *command)
{
    (void)command;
    if (drive->player.state == PLAYER_STOPPED)
        return SENSE_NOT_PLAYING;
    player_pause(&drive->player);
    drive->owes_end_of_play = false;
    return SENSE_NONE;
}

static enum sense read_subcode_q(struct drive *drive, const uint8_t *command)
{
    (void)command;
    drive->awaited = AWAITS_Q_FRAME;
    return SENSE_NONE;
}

void command_send_q(struct drive *drive)
{
    static const uint8_t states[] = {
        [PLAYER_PLAYING] = 0, [PLAYER_PAUSED] = 2, [PLAYER_STOPPED] = 3};
    enum sense sense = mechanism_check_ready(&drive->mechanism);
    if (sense != SENSE_NONE) {
        command_finish(drive, sense);
        return;
    }
    struct subcode_q q = subcode_q_at(drive->mechanism.disc, drive->mechanism.position);
    uint8_t reply[10] = {states[drive->player.state], q.control_and_mode, q.track, q.index};
    memcpy(&reply[4], q.relative, sizeof q.relative);
    memcpy(&reply[7], q.absolute, sizeof q.absolute);
    unsigned length = drive->bus.command[1];
    send_reply(drive, reply, length > 0 && length < sizeof reply ? length : sizeof reply);
}

static enum sense put_track_start(const struct disc_toc *toc, uint8_t bcd, uint8_t *reply)
{
    int index;
    enum sense sense = address_find_track(toc, bcd, &index);
    if (sense != SENSE_NONE)
        return sense;
    if (index < toc->track_count) {
        address_put_msf(reply, toc->tracks[index].lba + DISC_LBA_TO_MSF);
        reply[3] = toc->tracks[index].control;
    } else if (bcd == ADDRESS_LEADOUT_TRACK) {
        address_put_msf(reply, toc->leadout + DISC_LBA_TO_MSF);
    } else {
        return SENSE_BAD_PARAMETER;
    }
    return SENSE_NONE;
}

static enum sense read_toc(struct drive *drive, const uint8_t *command)
{
    const struct disc_toc *toc = toc_of(drive);
    uint8_t reply[4] = {0};
    enum sense sense = SENSE_NONE;

    if (command[1] == TOC_TRACK_NUMBERS) {
        reply[0] = address_bcd(toc->tracks[0].number);
        reply[1] = address_bcd(toc->tracks[toc->track_count - 1].number);
    } else if (command[1] == TOC_LEADOUT) {
        sense = put_track_start(toc, ADDRESS_LEADOUT_TRACK, reply);
    } else if (command[1] == TOC_TRACK_START) {
        sense = put_track_start(toc, command[2], reply);
    } else {
        sense = SENSE_BAD_PARAMETER;
    }
    if (sense == SENSE_NONE)
        send_reply(drive, reply, sizeof reply);
    return sense;
}

static enum sense reject(struct drive *drive, const uint8_t *command)
{
    (void)drive;
    (void)command;
    return SENSE_BAD_COMMAND;
}

// clang-format off
static const struct command commands[] = {
    {0x00,  6, NEEDS_DISC, US(108), US(135),  test_unit_ready, describe_test_unit_ready},
    {0x03,  6, ALWAYS,     US(300), US(182),  request_sense,   describe_request_sense},
    {0x08,  6, NEEDS_DISC, US(130), US(690),  read_sectors,    describe_read},
    {0x15,  6, ALWAYS,     US(300), US(182),  mode_select,     describe_mode_select},
    {0xD8, 10, NEEDS_DISC, US(178), US(200),  audio_search,    describe_audio_search},
    {0xD9, 10, NEEDS_DISC, US(185), US(550),  play,            describe_play},
    {0xDA, 10, NEEDS_DISC, US(200), US(200),  pause_play,      describe_pause},
    {0xDD, 10, NEEDS_DISC, US(242), US(1000), read_subcode_q,  describe_read_subcode_q},
    {0xDE, 10, NEEDS_DISC, US(260), US(182),  read_toc,        describe_read_toc},
};

// An unknown opcode's length comes from its SCSI group. Without one it is refused at once.
static const struct command
    unknown_of_6  = {0,  6, ALWAYS, US(300), US(425), reject, describe_unknown},
    unknown_of_10 = {0, 10, ALWAYS, US(300), US(425), reject, describe_unknown},
    unknown_of_1  = {0,  1, ALWAYS, 0,       US(425), reject, describe_unknown};
// clang-format on

static const struct command *find_command(uint8_t opcode)
{
    for (size_t i = 0; i < sizeof commands / sizeof commands[0]; i++)
        if (commands[i].opcode == opcode)
            return &commands[i];
    unsigned group = opcode >> 5;
    if (group == 0)
        return &unknown_of_6;
    return group == 1 || group == 2 || group == 6 ? &unknown_of_10 : &unknown_of_1;
}

void command_begin(struct drive *drive)
{
    const struct command *command = drive->command = find_command(drive->bus.command[0]);
    drive->has_been_used = true;
    if (command->length > 1)
        bus_receive_arguments(&drive->bus, command->length - 1, command->decode_time);
    else
        command_run(drive);
}

void command_run(struct drive *drive)
{
    const struct command *command = drive->command;
    trace_begin(&drive->trace, command->describe, drive->bus.command);

    enum sense sense = SENSE_NONE;
    if (command->need == NEEDS_DISC)
        sense = mechanism_check_ready(&drive->mechanism);
    if (sense == SENSE_NONE)
        sense = command->run(drive, drive->bus.command);
    drive->sense = SENSE_NONE;
    if (drive->awaited == AWAITS_NOTHING && drive->bus.phase == BUS_WORKING)
        command_finish(drive, sense);
}
