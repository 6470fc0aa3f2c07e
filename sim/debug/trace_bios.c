// A program's calls of the System Card, and its jumps that miss the jump table.
#include <stdio.h>
#include <string.h>

#include "gen/helper_regs.h"
#include "gen/pce_regs.h"
#include "sim/debug/trace_parts.h"

enum { JSR = 0x20, JMP = 0x4C, JMP_INDIRECT = 0x6C, JMP_INDEXED = 0x7C };
enum { CARRY = 1, ROM_BANKS = 0x40 };

// In work RAM.
enum { AL = 0xF8, CL = 0xFC, CH = 0xFD, DL = 0xFE, STACK = 0x100 };
enum { BIOS_RAM_START = 0xEC, BIOS_RAM_END = 0x2D0 };

// The BIOS may run a block transfer from its own RAM or from the stack.
static bool is_bios_code(uint32_t physical)
{
    uint32_t in_ram = physical - (BANK_WORK_RAM << BANK_SHIFT);
    return physical >> BANK_SHIFT < ROM_BANKS ||
           (in_ram >= BIOS_RAM_START && in_ram < BIOS_RAM_END);
}

static void print_value(const struct tracer *tracer, const char *name, int length)
{
    const struct instruction *cpu = &tracer->instruction;
    const uint8_t *ram = tracer->machine->soc->ram;
    printf(" %.*s=", length, name);
    if (*name == 'C') {
        printf("%d", cpu->p & CARRY);
    } else if (length == 1) {
        printf("%02X", *name == 'A' ? cpu->a : *name == 'X' ? cpu->x : cpu->y);
    } else if (length == 2) {
        const uint8_t *pair = &ram[AL + 2 * (*name - 'a')];
        if (name[1] == 'x')
            printf("%02X", pair[1]);
        printf("%02X", pair[name[1] == 'h']);
    } else {
        printf("%02X%02X%02X", ram[CL], ram[CH], ram[DL]);
    }
}

static void print_values(const struct tracer *tracer, const char *names)
{
    while (*names) {
        int length = (int)strcspn(names, " ");
        print_value(tracer, names, length);
        names += length + (names[length] == ' ');
    }
}

static void enter(struct tracer *tracer, const struct bios_call *call,
                  const struct instruction *from)
{
    trace_begin(tracer, "bios");
    printf("%s", call->name);
    print_values(tracer, call->arguments);
    printf(" from %02X:%04X\n", from->physical >> BANK_SHIFT, from->pc);

    const uint8_t *stack = tracer->machine->soc->ram + STACK;
    uint8_t s = tracer->instruction.s;
    uint16_t return_pc = (stack[(uint8_t)(s + 2)] << 8 | stack[(uint8_t)(s + 1)]) + 1;
    if (*call->results && tracer->call_count < MOST_NESTED_CALLS)
        tracer->calls[tracer->call_count++] = (struct open_call){call, s, return_pc};
}

// A call whose place on the stack is gone has returned, or, like CD_EXEC, never will.
static void close_calls(struct tracer *tracer)
{
    const struct instruction *now = &tracer->instruction;
    while (tracer->call_count && now->s > tracer->calls[tracer->call_count - 1].s) {
        const struct open_call *open = &tracer->calls[--tracer->call_count];
        if (now->pc != open->return_pc)
            continue;
        trace_begin(tracer, "bios");
        printf("%s ->", open->call->name);
        print_values(tracer, open->call->results);
        putchar('\n');
    }
}

static void warn_of_jump(struct tracer *tracer, const struct instruction *from)
{
    const struct instruction *to = &tracer->instruction;
    bool *warned = &tracer->warned_of[to->physical & BANK_OFFSETS];
    if (*warned)
        return;
    *warned = true;
    trace_begin(tracer, "bios");
    printf(
        "warning: %02X:%04X jumps to %02X:%04X, past the jump table, where System Cards differ\n",
        from->physical >> BANK_SHIFT, from->pc, to->physical >> BANK_SHIFT, to->pc);
}

static void land(struct tracer *tracer, const struct instruction *jump)
{
    const struct bios_call *call = bios_call_at(tracer->instruction.physical);
    if (call)
        enter(tracer, call, jump);
    else if (tracer->instruction.physical >> BANK_SHIFT < ROM_BANKS)
        warn_of_jump(tracer, jump);
}

static bool is_jump(const struct instruction *instruction)
{
    uint8_t opcode = *instruction->bytes;
    return opcode == JSR || opcode == JMP || opcode == JMP_INDIRECT || opcode == JMP_INDEXED;
}

// An interrupt's handler runs deeper in the stack than the jump's target does.
static bool has_landed(const struct instruction *jump, const struct instruction *now)
{
    return jump->length && now->s == (uint8_t)(jump->s - (*jump->bytes == JSR ? 2 : 0));
}

void trace_bios(struct tracer *tracer, const struct instruction *previous)
{
    const struct instruction *now = &tracer->instruction;
    if (!(tracer->machine->soc->mode & CONSOLE_SUPER_RAM))
        return; // a HuCard has no BIOS
    if (!is_bios_code(now->physical))
        close_calls(tracer);

    struct instruction *jump = &tracer->jump;
    if (is_jump(previous) && !is_bios_code(previous->physical)) {
        if (!has_landed(previous, now)) {
            *jump = *previous;
            return;
        }
        land(tracer, previous);
    } else if (has_landed(jump, now)) {
        land(tracer, jump);
        jump->length = 0;
    }
}
