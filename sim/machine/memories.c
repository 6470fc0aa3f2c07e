#include "sim/machine/memories.h"

#include "gen/helper_regs.h"
#include "gen/pce_regs.h"

enum { BANK_BYTES = 0x2000, CD_RAM_OFFSET = 0x200000, CD_RAM_BYTES = 0x40000 };

const char *const memory_names[] = {"ram", "vram", "cdram", "adpcm", "bram", "vram2", NULL};

static size_t work_ram_size(const struct rondo_soc *soc)
{
    return soc->mode & CONSOLE_SUPERGRAFX ? sizeof soc->ram : BANK_BYTES;
}

struct blob memory_contents(const struct machine *machine, enum memory memory)
{
    const struct rondo_soc *soc = machine->soc;
    const struct blob contents[MEMORY_COUNT] = {
        [MEMORY_RAM] = {soc->ram, work_ram_size(soc)},
        [MEMORY_VRAM] = {(const uint8_t *)soc->vram, sizeof soc->vram},
        [MEMORY_CD] = {machine->memory + HELPER_CD_MEMORY_BASE + CD_RAM_OFFSET, CD_RAM_BYTES},
        [MEMORY_ADPCM] = {soc->adpcm_ram, sizeof soc->adpcm_ram},
        [MEMORY_BACKUP] = {soc->backup_ram, sizeof soc->backup_ram},
        [MEMORY_VRAM2] = {(const uint8_t *)soc->vram2, sizeof soc->vram2},
    };
    return contents[memory];
}

int bus_work_ram_offset(const struct machine *machine)
{
    const struct rondo_soc *soc = machine->soc;
    uint32_t offset = soc->bus_addr_o - BANK_WORK_RAM * BANK_BYTES;
    return offset < sizeof soc->ram ? (int)(offset % work_ram_size(soc)) : -1;
}

uint8_t bus_read_data(const struct machine *machine)
{
    if (machine->soc->mem_strobe_o)
        return machine->soc->mem_rdata_i;
    int offset = bus_work_ram_offset(machine);
    return offset < 0 ? 0xFF : machine->soc->ram[offset];
}
