#include "firmware/bios/cd/read.h"
#include "firmware/bios/kernel/transfer.h"

enum { CALL_MEMORY_BYTES = 0x00, CALL_VRAM_BYTES = 0xFE };
enum { ATTEMPTS_A_BASE = 3 };

#define command_block (*(block_number *)(drive_command + 1))

void advance_block(register block_number *block, uint8_t count)
{
    block->low += count;
    if (block->low < count && !++block->middle)
        ++block->high;
}

void prepare_read(void)
{
    register const block_number *base = base_in_use ? record_bases + 1 : record_bases;
    drive_prepare(OP_READ);
    command_block.high = reading.record.high + base->high;
    command_block.middle = reading.record.middle + base->middle;
    if (command_block.middle < reading.record.middle)
        ++command_block.high;
    command_block.low = reading.record.low;
    advance_block(&command_block, base->low);
    drive_command[4] = reading.records;
}

static void store_in_bank(void)
{
    uint8_t callers_bank = map_bank(reading.destination, reading_bank);
    drive_to_memory(reading.address, RECORD_BYTES);
    map_bank(reading.destination, callers_bank);
    reading.address += RECORD_BYTES;
    if (!(reading.address & (PAGE_BYTES - 1))) {
        reading.address -= PAGE_BYTES;
        ++reading_bank;
    }
}

static void store_record(void)
{
    register uint16_t bytes = reading.records == 1 ? reading.bytes_of_last : RECORD_BYTES;
    switch (reading.destination) {
    case TO_MEMORY:
        drive_to_memory(reading.address, bytes);
        reading.address += bytes;
        break;
    case TO_VRAM:
        VDC_CHOOSE(VDC_VRAM);
        drive_to_vram(bytes >> 1);
        if (bytes & 1)
            VDC_PUT(IO(CD_DATA_AUTO_ACK), 0);
        break;
    case TO_ADPCM:
        drive_to_adpcm(RECORD_BYTES);
        break;
    case TO_NOWHERE:
        bytes = 0;
        break;
    default:
        store_in_bank();
    }
    drive_to_nowhere(RECORD_BYTES - bytes);
}

// True if every record came.
static uint8_t attempt(void)
{
    prepare_read();
    if (drive_send())
        return 0;
    while (drive_wait() == PHASE_DATA) {
        store_record();
        advance_block(&reading.record, 1);
        if (!--reading.records) {
            drive_finish();
            return 1;
        }
    }
    if (!drive_finish())
        drive_error = ERROR_DATA;
    return 0;
}

static uint8_t disc_is_damaged(void)
{
    return drive_error == ERROR_DATA || drive_error == ERROR_SEEK || drive_error == ERROR_HEADER;
}

static uint8_t error_may_pass(void)
{
    return disc_is_damaged() || drive_error == ERROR_NOT_READY ||
           drive_error == ERROR_DRIVE_WAS_RESET || drive_error == ERROR_DISC_CHANGED;
}

static uint8_t has_spare_copy(void)
{
    return record_bases[0].low != record_bases[1].low ||
           record_bases[0].middle != record_bases[1].middle ||
           record_bases[0].high != record_bases[1].high;
}

// True if the read failed, and the disc's surface was to blame at least once.
static uint8_t meets_damage(void)
{
    register uint8_t attempts = ATTEMPTS_A_BASE;
    register uint8_t damaged = 0;
    while (!attempt()) {
        damaged |= disc_is_damaged();
        if (!error_may_pass() || !--attempts)
            return damaged;
    }
    return 0;
}

uint8_t read_records(void)
{
    base_in_use = 0;
    if (meets_damage() && has_spare_copy()) {
        base_in_use = 1;
        meets_damage();
    }
    return drive_error;
}

void reading_from_call(uint8_t destination)
{
    reading.record.high = call.cl;
    reading.record.middle = call.ch;
    reading.record.low = call.dl;
    reading.records = call.al;
    reading.bytes_of_last = RECORD_BYTES;
    reading.destination = destination;
    reading.address = call.bx;
}

uint8_t read_as_called(void)
{
    reading_from_call(call.dh);
    if (call.dh == CALL_MEMORY_BYTES || call.dh == CALL_VRAM_BYTES) {
        if (!call.ax)
            return 0;
        ++reading.destination;
        reading.records = (uint8_t)((call.ax - 1) >> 8) / (RECORD_BYTES / 256) + 1;
        reading.bytes_of_last = ((call.ax - 1) & (RECORD_BYTES - 1)) + 1;
    }

    if (reading.destination == TO_VRAM) {
        vram_in_use = 1;
        VDC_WRITE(VDC_MAWR, call.bl, call.bh);
        read_records();
        vram_in_use = 0;
        return drive_error;
    }
    if (reading.destination > LAST_USER_PAGE)
        return ERROR_PARAMETER;
    if (reading.destination >= FIRST_USER_PAGE) {
        reading_bank = call.bl;
        reading.address = PAGE_ADDRESS(call.dh);
    }
    return read_records();
}

uint8_t cd_read(void)
{
    drive_claim();
    return drive_release(read_as_called());
}
