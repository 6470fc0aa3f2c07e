#include "sim/run/outputs.h"

#include "sim/cli.h"
#include "sim/host_files.h"
#include "sim/run/result_file.h"

static void check(const struct options *options, const struct volume *volume, const char *path)
{
    const char *const inputs[] = {options->image, options->bios,    options->card,
                                  options->save,  options->compare, options->resume};
    if (!path)
        return;
    bool is_input = volume && volume_uses(volume, path);
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        is_input |= inputs[i] && host_same_file(inputs[i], path);
    for (int i = 0; i < options->replay_count; i++)
        is_input |= host_same_file(options->replays[i], path);
    if (is_input)
        fail("%s: this run reads that file, so it will not write over it", path);
    result_file_check(path);
}

void outputs_check(const struct options *options, const struct volume *volume)
{
    const char *const paths[] = {options->screenshot, options->wav,      options->record,
                                 options->difference, options->snapshot, options->waves};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++)
        check(options, volume, paths[i]);
    for (int i = 0; i < options->dump_count; i++)
        check(options, volume, options->dumps[i].path);
}
