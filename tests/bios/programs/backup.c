// Carries out the test's script of backup RAM calls and notes what each gives.
#include "tests/bios/programs/backup_script.h"
#include "tests/bios/programs/frame/frame.h"

// Both lie under the backup RAM's own window.
#define data ((uint8_t *)0x8000)
#define script ((struct step *)0x8900)

static uint16_t hash(register const uint8_t *bytes, uint16_t count)
{
    register uint16_t sum = 0;
    for (; count; --count, ++bytes)
        sum = STEP_HASH(sum, *bytes);
    return sum;
}

static void take_step(register const struct step *step)
{
    uint16_t i;
    in.ax = (uint16_t)step->name;
    in.bx = (uint16_t)data;
    in.cx = step->bytes;
    in.dx = step->offset;
    switch (step->entry) {
    case BM_FREE:
        note(CALL(BM_FREE, R_A | R_CX));
        note(out.a ? 0 : out.cx);
        break;
    case BM_READ:
        data[step->bytes < MOST_DATA ? step->bytes : MOST_DATA] = 0xEE;
        note(CALL(BM_READ, R_A | R_CX));
        note(hash(data, out.cx) + out.cx);
        CHECK(data[step->bytes < MOST_DATA ? step->bytes : MOST_DATA], 0xEE);
        break;
    case BM_FILES:
        in.al = (uint8_t)step->offset;
        note(CALL(BM_FILES, R_A | R_AL));
        note(out.a ? out.al : hash(data, sizeof step->name));
        break;
    default:
        for (i = 0; i < step->bytes && i < MOST_DATA; ++i)
            data[i] = step->first_byte + i;
        note(CALL(step->entry, R_A));
        note(0);
    }
}

void run_checks(void)
{
    const struct step *step;
    cd_read(SCRIPT_RECORD, TO_MEMORY_BYTES, (uint16_t)script, MOST_STEPS * sizeof *step);
    for (step = script; step->entry; ++step)
        take_step(step);
}
