// libFuzzer's entry. FUZZ_TARGET names a group of parsers, and an input's first byte one of them.
#include <stdlib.h>
#include <string.h>

#include "tests/disc/probe.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const char *target;
    if (!target) {
        target = getenv("FUZZ_TARGET");
        probe_load_folder(getenv("FUZZ_FILES"));
    }
    if (size && bytes[0] < PARSERS && !strcmp(probe_target(bytes[0]), target))
        probe(bytes[0], bytes + 1, size - 1);
    return 0;
}
