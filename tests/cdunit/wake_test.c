// The unit skips most clocks, and has registers with no reset. Neither may show at its ports.
#include "tests/cdunit/bench.h"

#include <string.h>

enum { CYCLES = 400000 };

static bool one_in(uint32_t count)
{
    return random_below(count) == 0;
}

static uint32_t random_address(void)
{
    static const uint32_t areas[][2] = {
        {BANK_IO << 13 | CD_BUS, 0x10},    {BANK_IO << 13 | CD_DATA_AUTO_ACK, 3},
        {BANK_IO << 13 | ADPCM_STATUS, 1}, {BANK_IO << 13 | ARCADE_DATA, 0x100},
        {BANK_ARCADE_PORTS << 13, 0x8000}, {BANK_BACKUP_RAM << 13, 8},
    };
    const uint32_t *area = areas[random_below(COUNT_OF(areas))];
    return area[0] + random_below(area[1]);
}

static void shake_inputs(struct cd_unit *model, unsigned clock)
{
    model->strobe_i = clock % CYCLE == 0 && one_in(20);
    if (model->strobe_i) {
        model->addr_i = random_address();
        model->write_i = one_in(2);
        model->wdata_i = random_bits();
        // Or playback would seldom get going.
        if (model->addr_i == (BANK_IO << 13 | ADPCM_CONTROL) && !one_in(10))
            model->wdata_i = (model->wdata_i & ~(ADPCM_RESET | ADPCM_LOAD_LENGTH)) | ADPCM_PLAY;
    }
    model->scsi_req_i ^= one_in(40);
    model->scsi_io_i ^= one_in(3000);
    model->scsi_cd_i ^= one_in(3000);
    model->scsi_data_i = random_bits();
    model->sample_i = clock % 487 == 0;
    if (model->sample_i) {
        model->left_i = random_bits();
        model->right_i = random_bits();
        model->emphasis_i = one_in(2);
        model->subcode_valid_i = one_in(6);
        model->subcode_i = random_bits();
    }
}

static uint64_t outputs(const struct cd_unit *model, unsigned clock)
{
    const uint32_t ports[] = {
        clock % CYCLE == 1 && !model->write_i ? model->rdata_o : 0,
        model->irq_o,
        model->mem_select_o,
        model->mem_addr_o,
        model->scsi_sel_o,
        model->scsi_ack_o,
        model->scsi_reset_o,
        model->scsi_data_o,
        model->cd_left_o,
        model->cd_right_o,
        model->adpcm_o,
        model->save_changed_o,
    };
    uint64_t hash = 0;
    for (size_t i = 0; i < COUNT_OF(ports); i++)
        hash = hash * 0x100000001B3 + ports[i];
    return hash;
}

// Resets the unit, blanks what memory the traffic reaches, and returns its outputs by clock.
static const uint64_t *trace(struct cd_unit *model, uint64_t seed, bool stay_awake)
{
    model->strobe_i = model->sample_i = 0;
    model->scsi_req_i = model->scsi_io_i = model->scsi_cd_i = 0;
    model->rst_i = model->save_access_i = model->save_write_i = 1;
    model->arcade_i = 1;
    for (unsigned clock = 0; clock < 64; clock++) {
        model->save_addr_i = clock % 8;
        cd_unit_tick(model);
    }
    memset(model->adpcm_ram, 0x35, sizeof model->adpcm_ram);
    model->rst_i = model->save_write_i = 0;
    model->save_access_i = stay_awake; // the helper's reads wake the unit and change nothing
    model->addr_i = model->write_i = model->left_i = model->right_i = model->emphasis_i = 0;

    random_seed(seed);
    uint64_t *hashes = test_allocate(sizeof *hashes * CYCLES * CYCLE);
    for (unsigned clock = 0; clock < CYCLES * CYCLE; clock++) {
        shake_inputs(model, clock);
        cd_unit_tick(model);
        hashes[clock] = outputs(model, clock);
    }
    return hashes;
}

static void assert_same_trace(const uint64_t *one, const uint64_t *other)
{
    for (unsigned clock = 0; clock < CYCLES * CYCLE; clock++) {
        if (one[clock] != other[clock])
            fail_msg("the outputs differ at clock %u", clock);
    }
}

TEST(skipping_clocks_changes_nothing)
{
    assert_same_trace(trace(cd_unit_new(), 1, false), trace(cd_unit_new(), 1, true));
}

TEST(reset_leaves_nothing_of_what_went_before)
{
    struct cd_unit *used = cd_unit_new();
    const uint64_t *first = trace(used, 2, false);
    assert_same_trace(first, trace(used, 2, false));
}
