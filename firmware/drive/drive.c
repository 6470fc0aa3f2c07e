#include "firmware/drive/drive.h"

#include <string.h>

#include "firmware/drive/port.h"
#include "gen/drive_regs.h"

void drive_start(struct drive *drive, bool fast)
{
    memset(drive, 0, sizeof *drive);
    drive->mechanism.fast = fast;
    drive->last_play_mode = PLAY_ONCE;
    bus_init(&drive->bus);
    frames_init(&drive->frames);
    reader_init(&drive->reader, &drive->mechanism, &drive->read_ahead, &drive->bus);
    player_init(&drive->player, &drive->mechanism, &drive->read_ahead);
    trace_init(&drive->trace);
}

static void stop_head(struct drive *drive, enum sense outcome)
{
    player_stop(&drive->player, outcome);
    reader_stop(&drive->reader, outcome);
    drive->owes_end_of_play = false;
}

void drive_open_lid(struct drive *drive)
{
    uint32_t key = port_lock();
    stop_head(drive, SENSE_LID_OPEN);
    mechanism_set_lid(&drive->mechanism, true, NULL);
    port_unlock(key);
}

void drive_close_lid(struct drive *drive, struct disc *disc)
{
    drive_open_lid(drive);
    uint32_t key = port_lock();
    mechanism_set_lid(&drive->mechanism, false, disc);
    port_unlock(key);
}

static void on_reset(struct drive *drive)
{
    stop_head(drive, SENSE_NONE);
    mechanism_stop(&drive->mechanism);
    bus_reset(&drive->bus);
    drive->awaited = AWAITS_NOTHING;
    drive->sense = SENSE_NONE;
    trace_end(&drive->trace, "cut short by a reset");
    trace_event(&drive->trace, "reset");
}

static void on_abort(struct drive *drive)
{
    if (drive->awaited == AWAITS_SECTORS)
        reader_stop(&drive->reader, SENSE_NONE);
    drive->awaited = AWAITS_NOTHING;
    trace_end(&drive->trace, "aborted");
}

static void finish_read(struct drive *drive)
{
    if (reader_is_finished(&drive->reader))
        command_finish(drive, drive->reader.outcome);
}

static void on_bus(struct drive *drive, enum bus_event event)
{
    switch (event) {
    case BUS_NO_EVENT:
        break;
    case BUS_GOT_OPCODE:
        command_begin(drive);
        break;
    case BUS_GOT_COMMAND:
        command_run(drive);
        break;
    case BUS_GOT_PARAMETERS:
        command_take_parameters(drive);
        break;
    case BUS_SECTOR_TAKEN:
        reader_sector_taken(&drive->reader);
        finish_read(drive);
        break;
    case BUS_ABORTED:
        on_abort(drive);
        break;
    case BUS_RELEASED:
        trace_end_with_status(&drive->trace);
        break;
    }
}

// The status goes out whether or not the host is still waiting for it.
static void report_end_of_play(struct drive *drive)
{
    if (drive->player.state != PLAYER_STOPPED)
        return;
    drive->owes_end_of_play = false;
    trace_begin(&drive->trace, describe_end_of_play, drive->bus.command);
    command_finish(drive, drive->player.outcome);
}

static void answer_host(struct drive *drive)
{
    switch (drive->awaited) {
    case AWAITS_NOTHING:
        if (drive->owes_end_of_play && bus_is_free(&drive->bus))
            report_end_of_play(drive);
        break;
    case AWAITS_SECTORS:
        finish_read(drive);
        break;
    case AWAITS_SEARCH:
        if (!drive->player.searching)
            command_finish(drive, drive->player.outcome);
        break;
    case AWAITS_END_OF_PLAY:
        report_end_of_play(drive);
        break;
    case AWAITS_Q_FRAME:
        command_send_q(drive);
        break;
    }
}

static void on_frame(struct drive *drive)
{
    bool reading = drive->awaited == AWAITS_SECTORS;
    const struct sector *sector =
        reading ? reader_frame(&drive->reader) : player_frame(&drive->player);
    answer_host(drive);
    mechanism_frame(&drive->mechanism, reading || drive->player.state == PLAYER_PLAYING);
    frames_queue(&drive->frames, &drive->mechanism, sector,
                 !reading && drive->player.mode != PLAY_MUTED);
    trace_keep_time(&drive->trace);
}

void drive_service(struct drive *drive)
{
    uint32_t events = port_read(DRIVE_EVENTS);
    if (events & DRIVE_EVENT_RESET)
        on_reset(drive);
    if (events & DRIVE_EVENT_STEP_DONE)
        on_bus(drive, bus_step_done(&drive->bus));
    if (events & DRIVE_EVENT_SELECT)
        on_bus(drive, bus_selected(&drive->bus, (uint8_t)(events >> DRIVE_SELECT_ID_SHIFT)));
    if (events & DRIVE_EVENT_FRAME)
        on_frame(drive);
}

bool drive_wants_fetch(const struct drive *drive)
{
    return read_ahead_wants_fetch(&drive->read_ahead);
}

void drive_fetch(struct drive *drive)
{
    read_ahead_fetch(&drive->read_ahead, drive->mechanism.disc);
}

// This ends even with a source slower than the disc, since a dry ring stops until it is full.
void drive_catch_up(struct drive *drive)
{
    while (drive_wants_fetch(drive))
        drive_fetch(drive);
}
