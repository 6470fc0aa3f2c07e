#include "sim/debug/waves.h"

#include <stdlib.h>
#include <string.h>

#include "sim/cli.h"
#include "sim/debug/fst.h"

enum { HALF_CLOCK_PICOSECONDS = 1000000000000 / MASTER_CLOCK_HZ / 2 };

struct waves {
    const struct machine *machine;
    struct fst *fst;
    uint8_t clock; // the model's own clocks fall with no evaluation, and always read 0
    size_t count;
    struct fst_signal signals[];
};

struct waves *waves_open(const char *path, const struct machine *machine)
{
    size_t most = 1;
    for (const struct rondo_soc_signal *signal = rondo_soc_signals; signal->path; signal++)
        most++;
    struct waves *waves = allocate(sizeof *waves + most * sizeof *waves->signals);
    waves->machine = machine;
    waves->signals[waves->count++] = (struct fst_signal){"clk_i", 1, &waves->clock};
    for (const struct rondo_soc_signal *signal = rondo_soc_signals; signal->path; signal++) {
        if (strcmp(signal->path, "clk_i") != 0 && strcmp(signal->path, "helper_clk_i") != 0)
            waves->signals[waves->count++] = (struct fst_signal){
                signal->path, signal->bits, (const uint8_t *)machine->soc + signal->offset};
    }
    waves->fst = fst_open(path, "rondo_soc", waves->signals, waves->count);
    return waves;
}

void waves_sample(struct waves *waves)
{
    uint64_t time = waves->machine->state.clocks * 2 * HALF_CLOCK_PICOSECONDS;
    waves->clock = 1;
    fst_sample(waves->fst, time, waves->count);
    waves->clock = 0;
    fst_sample(waves->fst, time + HALF_CLOCK_PICOSECONDS, 1);
}

void waves_close(struct waves *waves)
{
    fst_close(waves->fst);
    free(waves);
}
