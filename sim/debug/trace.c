// Follows the CPU from instruction to instruction.
#include <inttypes.h>
#include <stdio.h>

#include "sim/cli.h"
#include "sim/debug/trace_parts.h"
#include "sim/machine/memories.h"

struct tracer *tracer_new(const struct machine *machine, unsigned kinds)
{
    if (!(kinds & ~TRACE_DRIVE))
        return NULL;
    struct tracer *tracer = allocate(sizeof *tracer);
    *tracer = (struct tracer){machine, kinds, .selected = {-1, -1}};
    return tracer;
}

void trace_begin(const struct tracer *tracer, const char *kind)
{
    const struct machine_state *state = &tracer->machine->state;
    printf("%-4s %5" PRId64 " %3d %3u  ", kind, state->frames, state->raster.line,
           state->raster.dot);
}

static void print_instruction(const struct tracer *tracer)
{
    const struct instruction *instruction = &tracer->instruction;
    char text[INSTRUCTION_TEXT_SIZE], flags[] = "NVTBDIZC";
    disassemble(instruction->bytes, instruction->pc, text);
    for (int bit = 0; bit < 8; bit++) {
        if (!(instruction->p << bit & 0x80))
            flags[bit] = '-';
    }
    trace_begin(tracer, "cpu");
    printf("%02X:%04X  %-23s A=%02X X=%02X Y=%02X S=%02X %s\n", instruction->physical >> BANK_SHIFT,
           instruction->pc, text, instruction->a, instruction->x, instruction->y, instruction->s,
           flags);
}

static void begin_instruction(struct tracer *tracer)
{
    const struct rondo_soc *soc = tracer->machine->soc;
    const struct instruction previous = tracer->instruction;
    tracer->instruction = (struct instruction){.physical = soc->bus_addr_o,
                                               .pc = soc->trace_pc_o,
                                               .a = soc->trace_a_o,
                                               .x = soc->trace_x_o,
                                               .y = soc->trace_y_o,
                                               .s = soc->trace_s_o,
                                               .p = soc->trace_p_o,
                                               .bytes = {bus_read_data(tracer->machine)},
                                               .length = 1};
    if (tracer->kinds & TRACE_BIOS)
        trace_bios(tracer, &previous);
}

// Operands are taken from the bus too, since they may lie in the next bank.
void tracer_read(struct tracer *tracer)
{
    const struct rondo_soc *soc = tracer->machine->soc;
    struct instruction *instruction = &tracer->instruction;
    unsigned offset = soc->bus_addr_o & BANK_OFFSETS;
    if (soc->trace_fetch_o) {
        begin_instruction(tracer);
    } else if (instruction->length &&
               instruction->length < instruction_length(*instruction->bytes) &&
               offset == ((instruction->pc + instruction->length) & BANK_OFFSETS)) {
        instruction->bytes[instruction->length++] = bus_read_data(tracer->machine);
    } else {
        return;
    }
    if (tracer->kinds & TRACE_CPU && instruction->length == instruction_length(*instruction->bytes))
        print_instruction(tracer);
}

void tracer_write(struct tracer *tracer)
{
    if (tracer->kinds & TRACE_VDC)
        trace_vdc(tracer);
}
