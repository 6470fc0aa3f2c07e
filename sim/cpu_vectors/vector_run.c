#include "sim/cpu_vectors/vector_run.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "model/cpu_core.h"
#include "sim/cli.h"

// The B flag is not stored in the processor.
enum { STORED_FLAGS = 0xEF, LONGEST_RESET = 16, CYCLE_TEXT_SIZE = 32 };

struct vector_machine {
    struct cpu_core *cpu;
    char difference[128];
    uint8_t memory[VECTOR_MEMORY_BYTES];
};

struct vector_machine *vector_machine_new(void)
{
    struct vector_machine *machine = allocate(sizeof *machine);
    machine->cpu = cpu_core_new();
    machine->cpu->tick_i = machine->cpu->advance_i = 1;
    return machine;
}

void vector_machine_free(struct vector_machine *machine)
{
    cpu_core_free(machine->cpu);
    free(machine);
}

__attribute__((format(printf, 2, 3))) static bool differs(struct vector_machine *machine,
                                                          const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(machine->difference, sizeof machine->difference, format, values);
    va_end(values);
    return false;
}

// Resets the CPU into the state, answering its reads of the reset vector with the PC.
static void start(struct vector_machine *machine, const struct vector_state *state)
{
    struct cpu_core *cpu = machine->cpu;
    cpu->start_a_i = state->a;
    cpu->start_x_i = state->x;
    cpu->start_y_i = state->y;
    cpu->start_s_i = state->s;
    cpu->start_p_i = state->p & STORED_FLAGS;
    cpu->start_mprs_i = 0;
    for (int i = 0; i < 8; i++)
        cpu->start_mprs_i |= (uint64_t)state->mpr[i] << 8 * i;
    // The vectors leave out what TMA #0 reads: it carries over from the case before.
    cpu->start_mpr_latch_i = cpu->mpr_latch_o;

    cpu->rst_i = 1;
    cpu_core_tick(cpu);
    cpu->rst_i = 0;
    for (int cycle = 0; cycle < LONGEST_RESET && !cpu->fetch_o; cycle++) {
        cpu->rdata_i = cpu->addr_o & 1 ? state->pc >> 8 : state->pc;
        cpu_core_tick(cpu);
    }

    for (uint32_t i = 0; i < state->byte_count; i++) {
        struct vector_byte byte = vector_byte(state, i);
        machine->memory[byte.address] = byte.value;
    }
}

static struct vector_cycle run_cycle(struct vector_machine *machine)
{
    struct cpu_core *cpu = machine->cpu;
    if (cpu->write_o)
        machine->memory[cpu->addr_o] = cpu->wdata_o;
    cpu->rdata_i = machine->memory[cpu->addr_o];
    struct vector_cycle cycle = {cpu->read_o, cpu->write_o, cpu->addr_o, cpu->rdata_i};
    cpu_core_tick(cpu);
    return cycle;
}

static bool same_cycle(struct vector_cycle got, struct vector_cycle expected)
{
    if (got.read != expected.read || got.write != expected.write)
        return false;
    return !(got.read || got.write) ||
           (got.address == expected.address && got.data == expected.data);
}

static const char *describe(struct vector_cycle cycle, char text[CYCLE_TEXT_SIZE])
{
    if (!cycle.read && !cycle.write)
        return "idle";
    snprintf(text, CYCLE_TEXT_SIZE, "%s $%02X at $%06X", cycle.read ? "read" : "write", cycle.data,
             cycle.address);
    return text;
}

static bool cycles_match(struct vector_machine *machine, const struct vector *vector)
{
    for (uint32_t i = 0; i < vector->total_cycles; i++) {
        if (i > 0 && machine->cpu->fetch_o)
            return differs(machine, "took %u cycles, expected %u", i, vector->total_cycles);
        struct vector_cycle got = run_cycle(machine);
        if (i < vector->recorded_cycles && !same_cycle(got, vector_cycle(vector, i))) {
            char texts[2][CYCLE_TEXT_SIZE];
            return differs(machine, "cycle %u is %s, expected %s", i, describe(got, texts[0]),
                           describe(vector_cycle(vector, i), texts[1]));
        }
    }
    if (!machine->cpu->fetch_o)
        return differs(machine, "took more than %u cycles", vector->total_cycles);
    return true;
}

static bool state_matches(struct vector_machine *machine, const struct vector_state *state)
{
    const struct cpu_core *cpu = machine->cpu;
    const struct {
        const char *name;
        unsigned got, expected;
    } registers[] = {
        {"A", cpu->a_o, state->a},
        {"X", cpu->x_o, state->x},
        {"Y", cpu->y_o, state->y},
        {"S", cpu->s_o, state->s},
        {"P", cpu->p_o, state->p & STORED_FLAGS},
        {"PC", cpu->pc_o, state->pc},
    };
    for (size_t i = 0; i < sizeof registers / sizeof *registers; i++) {
        if (registers[i].got != registers[i].expected)
            return differs(machine, "%s is $%02X, expected $%02X", registers[i].name,
                           registers[i].got, registers[i].expected);
    }
    for (int i = 0; i < 8; i++) {
        uint8_t got = cpu->mprs_o >> 8 * i;
        if (got != state->mpr[i])
            return differs(machine, "MPR%d is $%02X, expected $%02X", i, got, state->mpr[i]);
    }
    for (uint32_t i = 0; i < state->byte_count; i++) {
        struct vector_byte byte = vector_byte(state, i);
        if (machine->memory[byte.address] != byte.value)
            return differs(machine, "memory at $%06X is $%02X, expected $%02X", byte.address,
                           machine->memory[byte.address], byte.value);
    }
    return true;
}

const char *vector_run(struct vector_machine *machine, const struct vector *vector)
{
    start(machine, &vector->before);
    if (cycles_match(machine, vector) && state_matches(machine, &vector->after))
        return NULL;
    return machine->difference;
}
