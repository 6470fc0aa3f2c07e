// `rondo saves`: the entries of a backup RAM file.
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "sim/backup_entries.h"
#include "sim/cli.h"
#include "sim/commands/commands.h"
#include "sim/host_files.h"
#include "sim/run/result_file.h"
#include "sim/run/save_file.h"

#define USAGE                                                                                      \
    "rondo saves list SAVE | export SAVE ENTRY FILE | import SAVE FILE | delete SAVE ENTRY"

struct job {
    struct save_file save;
    uint8_t memory[BACKUP_BYTES];
    bool force;
};

static void open_save(struct job *job, const char *path, bool may_be_new)
{
    static const uint8_t empty[BACKUP_BYTES] = BACKUP_EMPTY;
    if (!may_be_new && access(path, F_OK))
        fail("%s: %s", path, strerror(errno));
    save_file_read(&job->save, path);
    memcpy(job->memory, job->save.exists ? job->save.contents : empty, BACKUP_BYTES);
    const char *fault = backup_check(job->memory);
    if (fault)
        fail("%s: %s", path, fault);
}

static int write_save(struct job *job)
{
    return save_file_update(&job->save, (struct blob){job->memory, BACKUP_BYTES}) ? 0
                                                                                  : EXIT_BAD_INPUT;
}

// A name is tried first, as it may consist of digits.
static uint8_t *find_entry(struct job *job, const char *wanted)
{
    uint8_t *named = NULL, *numbered = NULL;
    int number = 1;
    for (uint8_t *entry = NULL; (entry = backup_next(job->memory, entry)); number++) {
        char name[BACKUP_NAME_TEXT_BYTES], digits[16];
        backup_entry_name(entry, name);
        snprintf(digits, sizeof digits, "%d", number);
        if (!strcmp(name, wanted) && named)
            fail("%s: two entries are called \"%s\"; give one's number", job->save.path, wanted);
        named = strcmp(name, wanted) ? named : entry;
        numbered = strcmp(digits, wanted + (*wanted == '#')) ? numbered : entry;
    }
    if (!named && !numbered)
        fail("%s: there is no entry \"%s\"; `rondo saves list` shows them", job->save.path, wanted);
    return named ? named : numbered;
}

static int list(struct job *job, char **words)
{
    (void)words;
    int number = 1;
    for (uint8_t *entry = NULL; (entry = backup_next(job->memory, entry)); number++) {
        char name[BACKUP_NAME_TEXT_BYTES];
        backup_entry_name(entry, name);
        printf("%2d  ID %04X  %4zu bytes  %s%s\n", number, backup_entry_id(entry),
               backup_entry_size(entry) - BACKUP_HEAD_BYTES, name,
               backup_entry_is_intact(entry) ? "" : "  (wrong checksum)");
    }
    printf("%zu bytes free\n", backup_free_bytes(job->memory));
    return 0;
}

static int export(struct job *job, char **words)
{
    const uint8_t *entry = find_entry(job, words[0]);
    if (host_same_file(job->save.path, words[1]))
        fail("%s: the entry would be written over its own save", words[1]);
    if (!job->force && !access(words[1], F_OK))
        fail("%s: it exists; choose another name or add --force", words[1]);
    result_file_write(words[1], (struct blob){entry, backup_entry_size(entry)});
    return 0;
}

static int import(struct job *job, char **words)
{
    uint8_t entry[BACKUP_BYTES];
    FILE *file = fopen(words[0], "rb");
    if (!file)
        fail("%s: %s", words[0], strerror(errno));
    size_t size = fread(entry, 1, sizeof entry, file);
    fclose(file);
    if (size < BACKUP_HEAD_BYTES || size != backup_entry_size(entry))
        fail("%s: not an entry, as `rondo saves export` writes them", words[0]);
    if (!backup_entry_is_intact(entry))
        fail("%s: the entry's checksum is wrong", words[0]);

    uint8_t *same = backup_find(job->memory, entry);
    if (same && !job->force)
        fail("%s: it has an entry of that name; --force replaces it", job->save.path);
    if (same)
        backup_remove(job->memory, same);
    if (!backup_append(job->memory, entry))
        fail("%s: the entry needs %zu bytes, and %zu are free", job->save.path,
             size - BACKUP_HEAD_BYTES, backup_free_bytes(job->memory));
    return write_save(job);
}

static int delete (struct job *job, char **words)
{
    backup_remove(job->memory, find_entry(job, words[0]));
    return write_save(job);
}

static void set_force(void *job, const char *value)
{
    (void)value;
    ((struct job *)job)->force = true;
}

int command_saves(int count, char **words)
{
    static const struct cli_option options[] = {
        {"--force", NULL, "replace a file on export, or an entry on import", set_force}, {0}};
    static const struct cli_command command = {USAGE, options, 2, 4};
    static const struct {
        const char *name;
        int operands;
        int (*run)(struct job *job, char **words);
    } actions[] = {
        {"list", 2, list}, {"export", 4, export}, {"import", 3, import}, {"delete", 3, delete}};

    struct job job = {0};
    count = cli_parse(&command, count, words, &job);
    for (size_t i = 0; i < sizeof actions / sizeof *actions; i++) {
        if (!strcmp(words[0], actions[i].name) && count == actions[i].operands) {
            open_save(&job, words[1], actions[i].run == import);
            return actions[i].run(&job, words + 2);
        }
    }
    fail("usage: " USAGE);
}
