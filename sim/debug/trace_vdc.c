// Writes to the video chips.
#include <stdio.h>

#include "gen/helper_regs.h"
#include "gen/pce_regs.h"
#include "sim/debug/trace_parts.h"

enum { ST0 = 0x03, ST1 = 0x13, ST2 = 0x23 };
enum { CHIP_BYTES = 0x400, VPC_BIT = 0x08, SECOND_VDC_BIT = 0x10, VDC_REGISTERS = 32 };

#define NAME(name) [VDC_##name] = #name
static const char *const register_names[VDC_REGISTERS] = {
    NAME(MAWR), NAME(MARR), NAME(VRAM), NAME(CR),   NAME(RCR),  NAME(BXR),
    NAME(BYR),  NAME(MWR),  NAME(HSR),  NAME(HDR),  NAME(VPR),  NAME(VDW),
    NAME(VCR),  NAME(DCR),  NAME(SOUR), NAME(DESR), NAME(LENR), NAME(DVSSR)};

static void write_vdc(struct tracer *tracer, bool second, unsigned port, uint8_t value)
{
    if (port == VDC_SELECT)
        tracer->selected[second] = value % VDC_REGISTERS;
    if (port < VDC_DATA_LOW)
        return;
    int selected = tracer->selected[second];
    const char *name = selected >= 0 && register_names[selected] ? register_names[selected] : "?";
    trace_begin(tracer, second ? "vdc2" : "vdc");
    printf("%s.%s = %02X\n", name, port == VDC_DATA_LOW ? "low" : "high", value);
}

void trace_vdc(struct tracer *tracer)
{
    const struct rondo_soc *soc = tracer->machine->soc;
    unsigned offset = soc->bus_addr_o & BANK_OFFSETS;
    uint8_t value = soc->mem_wdata_o, opcode = *tracer->instruction.bytes;
    if (soc->bus_addr_o >> BANK_SHIFT != BANK_IO || offset >= VCE_CONTROL + CHIP_BYTES)
        return;

    if (offset >= VCE_CONTROL) {
        trace_begin(tracer, "vce");
        printf("%04X = %02X\n", VCE_CONTROL + offset % 8, value);
    } else if (!(soc->mode & CONSOLE_SUPERGRAFX)) {
        write_vdc(tracer, false, offset % 4, value);
    } else if (!(offset & VPC_BIT)) {
        bool is_store = opcode == ST0 || opcode == ST1 || opcode == ST2;
        write_vdc(tracer, is_store ? tracer->stores_to_second : offset & SECOND_VDC_BIT, offset % 4,
                  value);
    } else if (!(offset & SECOND_VDC_BIT)) {
        if (offset % 16 == VPC_STORE_TARGET)
            tracer->stores_to_second = value & 1;
        trace_begin(tracer, "vpc");
        printf("%04X = %02X\n", offset % 16, value);
    }
}
