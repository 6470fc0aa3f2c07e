// Leaves the track files in the scratch folder, and each target's first inputs in a folder there.
#include <sys/stat.h>

#include "tests/disc/sample.h"
#include "tests/disc/seeds.h"

TEST(write_seeds)
{
    for (int parser = 0; parser < PARSERS; parser++) {
        struct seeds seeds = make_seeds(parser);
        mkdir(scratch_path(probe_target(parser)), 0777);
        for (size_t i = 0; i < seeds.count; i++) {
            char *name = format_text("%s/%d-%zu", probe_target(parser), parser, i);
            append_bytes(name, &(uint8_t){parser}, 1);
            append_bytes(name, seeds.inputs[i].data, seeds.inputs[i].size);
        }
    }
}
