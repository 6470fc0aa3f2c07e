// cpu-vectors: runs a folder of single-step vectors on the CPU's RTL.
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/cli.h"
#include "sim/cpu_vectors/vector_run.h"

#define SUFFIX ".json.bin"

enum { FAILURES_SHOWN_PER_FILE = 3 };

struct tally {
    unsigned long passed, failed;
};

static int is_vector_file(const struct dirent *entry)
{
    size_t length = strlen(entry->d_name);
    return length > strlen(SUFFIX) && strcmp(entry->d_name + length - strlen(SUFFIX), SUFFIX) == 0;
}

static void run_file(struct vector_machine *machine, const char *path, struct tally *tally)
{
    struct vector_file file = vector_file_open(path);
    struct vector vector;
    unsigned failed = 0;
    while (vector_file_next(&file, &vector)) {
        const char *difference = vector_run(machine, &vector);
        if (difference && failed++ < FAILURES_SHOWN_PER_FILE)
            warn_user("%s: %s: %s", path, vector.name, difference);
    }
    if (failed > FAILURES_SHOWN_PER_FILE)
        warn_user("%s: %u more failed", path, failed - FAILURES_SHOWN_PER_FILE);
    tally->passed += file.count - failed;
    tally->failed += failed;
    vector_file_close(&file);
}

int main(int count, char **words)
{
    static const struct cli_command command = {
        .usage = "cpu-vectors DIR", .minimum_operands = 1, .maximum_operands = 1};
    cli_parse(&command, count - 1, words + 1, NULL);
    const char *folder = words[1];

    struct dirent **entries;
    int files = scandir(folder, &entries, is_vector_file, alphasort);
    if (files < 0)
        fail("%s: %s", folder, strerror(errno));
    if (files == 0)
        fail("%s: no *" SUFFIX " file here; if the vectors are in an archive, unpack it", folder);

    struct vector_machine *machine = vector_machine_new();
    struct tally tally = {0};
    for (int i = 0; i < files; i++) {
        char *path = allocate(strlen(folder) + strlen(entries[i]->d_name) + 2);
        sprintf(path, "%s/%s", folder, entries[i]->d_name);
        run_file(machine, path, &tally);
        free(path);
        free(entries[i]);
    }
    free(entries);
    vector_machine_free(machine);

    printf("%lu passed, %lu failed\n", tally.passed, tally.failed);
    return tally.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
