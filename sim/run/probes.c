#include "sim/run/probes.h"

#include <stdlib.h>

#include "sim/cli.h"
#include "sim/debug/waves.h"

static void on_bus_write(struct machine *machine)
{
    struct session *session = machine->user;
    const struct options *options = &session->options;
    if (machine->soc->mem_wdata_o == options->until_value && options->until_offset >= 0 &&
        bus_work_ram_offset(machine) == options->until_offset)
        machine->stop = session->reached = true;
    if (session->tracer)
        tracer_write(session->tracer);
}

static void on_bus_read(struct machine *machine)
{
    tracer_read(((struct session *)machine->user)->tracer);
}

static void on_clock(struct machine *machine)
{
    waves_sample(((struct session *)machine->user)->waves);
}

void probes_attach(struct session *session)
{
    const struct options *options = &session->options;
    struct machine *machine = session->machine;
    int64_t frame = machine->state.frames;
    bool watching = frame >= options->first_watched && frame <= options->last_watched;

    if (watching && !session->tracer)
        session->tracer = tracer_new(machine, options->traces);
    if (!watching) {
        free(session->tracer);
        session->tracer = NULL;
    }
    if (watching && options->waves && !session->waves)
        session->waves = waves_open(options->waves, machine);

    machine->on_bus_write = session->tracer || options->until_offset >= 0 ? on_bus_write : NULL;
    machine->on_bus_read = session->tracer ? on_bus_read : NULL;
    machine->on_clock = watching && session->waves ? on_clock : NULL;
}

void probes_close(struct session *session)
{
    if (session->waves)
        waves_close(session->waves);
    else if (session->options.waves)
        warn_user("%s: not written, since the run had none of the frames that --during names",
                  session->options.waves);
}
