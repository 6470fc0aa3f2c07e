#include "sim/board/sdram_chip.h"

#include <string.h>

#include "sim/cli.h"

// In ns, under the data sheet's names.
enum {
    T_POWER_UP = 100000,
    T_RCD = 20,
    T_RP = 20,
    T_RAS = 44,
    T_RAS_MAX = 120000,
    T_RC = 66,
    T_RRD = 15,
    T_WR = 15,
    T_RFC = 66,
    T_REF = 64000000,
    T_CK_AT_LATENCY_2 = 10,
    MRD_CLOCKS = 2,
    A10 = 1 << 10,
    COLUMNS = 512,
};

static void require(struct sdram_chip *chip, bool condition, const char *complaint)
{
    if (!condition && !chip->complaint)
        chip->complaint = complaint;
}

static void require_since(struct sdram_chip *chip, double then, double least, const char *complaint)
{
    require(chip, chip->now - then > least - 0.001, complaint);
}

static void require_idle(struct sdram_chip *chip)
{
    require(chip, chip->all_precharged, "power-up: the banks were not precharged");
    for (int i = 0; i < SDRAM_BANKS; i++) {
        require(chip, !chip->banks[i].open, "a bank is open at a refresh or mode load");
        require_since(chip, chip->banks[i].precharged, T_RP, "tRP");
    }
}

static void load_mode(struct sdram_chip *chip, const struct sdram_pins *pins)
{
    require_idle(chip);
    require(chip, chip->refreshes >= 2, "power-up: fewer than two refreshes");
    require(chip, pins->bank == 0 && (pins->address == 0x20 || pins->address == 0x30),
            "a mode that this model does not know");
    chip->latency = pins->address & 0x10 ? 3 : 2;
    require(chip, chip->latency == 3 || chip->period >= T_CK_AT_LATENCY_2, "tCK");
    chip->mode_loaded = chip->now;
}

static void refresh(struct sdram_chip *chip)
{
    require_idle(chip);
    chip->row_refreshed[chip->refreshes++ % SDRAM_ROWS] = chip->refreshed = chip->now;
}

static void precharge(struct sdram_chip *chip, const struct sdram_pins *pins)
{
    chip->all_precharged |= !!(pins->address & A10);
    for (int i = 0; i < SDRAM_BANKS; i++) {
        struct sdram_bank *bank = &chip->banks[i];
        if (i != pins->bank && !(pins->address & A10))
            continue;
        if (bank->open) {
            require_since(chip, bank->activated, T_RAS, "tRAS");
            require(chip, chip->now - bank->activated <= T_RAS_MAX, "tRAS, the longest");
            require_since(chip, bank->written, T_WR, "tWR");
        }
        bank->open = false;
        bank->precharged = chip->now;
    }
}

static void activate(struct sdram_chip *chip, const struct sdram_pins *pins)
{
    struct sdram_bank *bank = &chip->banks[pins->bank];
    require(chip, chip->latency, "power-up: the mode was not loaded");
    require(chip, !bank->open, "the bank is already open");
    require_since(chip, bank->precharged, T_RP, "tRP");
    require_since(chip, bank->activated, T_RC, "tRC");
    for (int i = 0; i < SDRAM_BANKS; i++)
        require_since(chip, chip->banks[i].activated, T_RRD, "tRRD");
    bank->open = true;
    bank->row = pins->address & ~chip->stuck_address;
    bank->activated = chip->now;
}

static void read_or_write(struct sdram_chip *chip, const struct sdram_pins *pins)
{
    struct sdram_bank *bank = &chip->banks[pins->bank];
    require(chip, bank->open, "the bank is closed");
    require_since(chip, bank->activated, T_RCD, "tRCD");
    require(chip, !(pins->address & A10), "an automatic precharge, which this model does not know");
    unsigned column = pins->address & ~chip->stuck_address & (COLUMNS - 1);
    uint8_t *cell = &chip->bytes[((pins->bank * SDRAM_ROWS + bank->row) * COLUMNS + column) * 2];

    if (pins->command == SDRAM_READ) {
        chip->reads[chip->latency].due = true;
        chip->reads[chip->latency].data = (cell[0] | cell[1] << 8) & ~chip->stuck_data;
        return;
    }
    require(chip, pins->dq_driven == 0xFFFF, "a write with no data");
    require(chip, !chip->reads[1].due && !chip->reads[2].due, "a write cuts a read short");
    for (int i = 0; i < 2; i++) {
        if (!(pins->dqm >> i & 1))
            cell[i] = pins->dq >> 8 * i;
    }
    bank->written = chip->now;
}

static void obey(struct sdram_chip *chip, const struct sdram_pins *pins)
{
    require(chip, pins->cke, "a command with the clock disabled");
    require_since(chip, 0, T_POWER_UP, "power-up: a command within 100 us");
    require_since(chip, chip->refreshed, T_RFC, "tRFC");
    require_since(chip, chip->mode_loaded, MRD_CLOCKS * chip->period, "tMRD");
    switch (pins->command) {
    case SDRAM_LOAD_MODE:
        load_mode(chip, pins);
        break;
    case SDRAM_REFRESH:
        refresh(chip);
        break;
    case SDRAM_PRECHARGE:
        precharge(chip, pins);
        break;
    case SDRAM_ACTIVE:
        activate(chip, pins);
        break;
    case SDRAM_BURST_STOP:
        break;
    default:
        read_or_write(chip, pins);
    }
}

struct sdram_chip *sdram_chip_new(double megahertz)
{
    struct sdram_chip *chip = allocate(sizeof *chip);
    chip->bytes = allocate(SDRAM_CHIP_BYTES);
    chip->period = 1000 / megahertz;
    return chip;
}

uint16_t sdram_chip_clock(struct sdram_chip *chip, const struct sdram_pins *pins)
{
    chip->now += chip->period;
    memmove(chip->reads, chip->reads + 1, sizeof chip->reads - sizeof *chip->reads);
    chip->reads[3].due = false;
    if (pins->command < SDRAM_NOP)
        obey(chip, pins);
    require(chip, chip->now - chip->row_refreshed[chip->refreshes % SDRAM_ROWS] <= T_REF, "tREF");

    // The outputs take most of a clock to let go, and DQM silences them two clocks ahead.
    bool driving = chip->reads[0].due;
    require(chip, !pins->dq_driven || !(driving || chip->was_driving), "both ends drive DQ");
    require(chip, !pins->dqm || !chip->reads[2].due, "DQM hides a read");
    chip->was_driving = driving;
    chip->noise = chip->noise * 1664525 + 1013904223;
    return driving ? chip->reads[0].data : chip->noise >> 16;
}
