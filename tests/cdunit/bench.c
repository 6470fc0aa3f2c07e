#include "tests/cdunit/bench.h"

enum {
    ACK_TO_REQ_FALL = 23, // clocks: 1.1 us
    RELEASE_TO_REQ = 17,  // 0.8 us
};

struct cd_unit *unit;
uint64_t now;

static uint32_t sample_phase;
static struct {
    const uint8_t *bytes;
    size_t left;
    unsigned waited;
} drive;

static void drive_clock(void)
{
    if (unit->scsi_req_i) {
        if ((unit->scsi_ack_o || drive.waited) && ++drive.waited == ACK_TO_REQ_FALL) {
            unit->scsi_req_i = 0;
            drive.waited = 0;
            drive.left--;
        }
    } else if (drive.left && !unit->scsi_ack_o && ++drive.waited == RELEASE_TO_REQ) {
        unit->scsi_data_i = *drive.bytes++;
        unit->scsi_req_i = 1;
        drive.waited = 0;
    }
}

void drive_offer(enum phase phase, const uint8_t *bytes, size_t count)
{
    unit->scsi_bsy_i = (phase & CD_BUS_BSY) != 0;
    unit->scsi_msg_i = (phase & CD_BUS_MSG) != 0;
    unit->scsi_cd_i = (phase & CD_BUS_CD) != 0;
    unit->scsi_io_i = (phase & CD_BUS_IO) != 0;
    unit->scsi_req_i = 0;
    drive.bytes = bytes;
    drive.left = count;
    drive.waited = 0;
}

size_t drive_bytes_left(void)
{
    return drive.left;
}

void run_clocks(uint64_t count)
{
    for (; count; count--) {
        sample_phase += SAMPLE_HZ;
        unit->sample_i = sample_phase >= MASTER_HZ;
        if (unit->sample_i)
            sample_phase -= MASTER_HZ;
        cd_unit_tick(unit);
        drive_clock();
        now++;
    }
}

void run_cycles(uint64_t count)
{
    run_clocks(count * CYCLE);
}

void run_us(double microseconds)
{
    run_clocks((uint64_t)(microseconds * MASTER_HZ / 1e6));
}

double us_since(uint64_t start)
{
    return (double)(now - start) * 1e6 / MASTER_HZ;
}

void run_sample(void)
{
    run_clocks((MASTER_HZ - sample_phase + SAMPLE_HZ - 1) / SAMPLE_HZ);
}

void reset_unit(void)
{
    unit->rst_i = 1;
    run_clocks(64);
    unit->rst_i = 0;
}

void power_on(void)
{
    unit = cd_unit_new();
    unit->super_ram_i = 1;
    unit->arcade_i = 1;
    reset_unit();
}

static struct access bus_cycle(uint8_t bank, uint16_t offset, bool write, uint8_t data)
{
    unit->addr_i = (uint32_t)bank << 13 | offset;
    unit->write_i = write;
    unit->wdata_i = data;
    unit->strobe_i = 1;
    cd_unit_eval(unit);
    struct access access = {.outside = unit->mem_select_o, .outside_address = unit->mem_addr_o};
    run_clocks(1);
    unit->strobe_i = 0;
    run_clocks(1);
    access.data = unit->rdata_o;
    run_clocks(1);
    return access;
}

struct access read_bank(uint8_t bank, uint16_t offset)
{
    return bus_cycle(bank, offset, false, 0);
}

struct access write_bank(uint8_t bank, uint16_t offset, uint8_t data)
{
    return bus_cycle(bank, offset, true, data);
}

uint8_t get(uint16_t offset)
{
    return read_bank(BANK_IO, offset).data;
}

void put(uint16_t offset, uint8_t data)
{
    write_bank(BANK_IO, offset, data);
}

double await(uint16_t offset, uint8_t mask, uint8_t wanted, double limit_us)
{
    uint64_t start = now;
    while ((get(offset) & mask) != wanted) {
        if (us_since(start) > limit_us)
            fail_msg("$%04X & $%02X is not $%02X after %g us", offset, mask, wanted, limit_us);
    }
    return us_since(start);
}

uint8_t handshake(void)
{
    await(CD_BUS, CD_BUS_REQ, CD_BUS_REQ, 5);
    uint8_t data = get(CD_DATA);
    uint8_t enables = get(CD_IRQ_ENABLE);
    put(CD_IRQ_ENABLE, enables | CD_ACK);
    await(CD_BUS, CD_BUS_REQ, 0, 5);
    put(CD_IRQ_ENABLE, enables);
    return data;
}

uint8_t *random_bytes(size_t count)
{
    uint8_t *bytes = test_allocate(count);
    random_fill(bytes, count);
    return bytes;
}
