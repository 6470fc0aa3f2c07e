// `rondo mkdisc`: masters a bootable disc as a cue sheet and one bin file.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "firmware/disc/boot_record.h"
#include "firmware/disc/bytes.h"
#include "firmware/disc/raw_sector.h"
#include "firmware/disc/text.h"
#include "sim/cli.h"
#include "sim/commands/commands.h"
#include "sim/host_files.h"
#include "sim/output_file.h"

// It opens both files, which is how a later run knows that it may replace them.
#define MARK "REM Mastered by rondo mkdisc"

enum {
    PROGRAM_RECORD = 2,
    GAP_SECTORS = 150, // a drive needs this much on each side of a change of track type
    MIN_DATA_SECTORS = 450,
    BOOT_RECORD_ADDRESS = 0x3000,
    PROGRAM_START = 0x2200, // above the stack
    PROGRAM_END = 0xE000,
    CD_RAM_BANKS = 8,
    MAX_PIECES = 1024,
};

// A file in the data track.
struct piece {
    const char *path;
    int handle;
    uint64_t size;
    int32_t record; // 0 until it is placed
};

struct master {
    struct piece program;
    struct piece boot_code;
    struct piece data[MAX_PIECES];
    int data_count;
    const char *audio[DISC_MAX_TRACKS - 1];
    int audio_count;
    int load;
    int entry; // 0 for the default
    uint8_t mprs[BOOT_MPRS];
    const char *name;

    const char *cue_path;
    char *bin_path;
    struct output_file *bin;
    int32_t sectors; // written so far
};

static void set_program(void *settings, const char *value)
{
    ((struct master *)settings)->program.path = value;
}

static void set_boot_code(void *settings, const char *value)
{
    ((struct master *)settings)->boot_code.path = value;
}

static void set_load(void *settings, const char *value)
{
    ((struct master *)settings)->load =
        (int)parse_number(value, 16, PROGRAM_START, PROGRAM_END - 1, "--load");
}

static void set_entry(void *settings, const char *value)
{
    ((struct master *)settings)->entry =
        (int)parse_number(value, 16, PROGRAM_START, PROGRAM_END - 1, "--entry");
}

static void set_mprs(void *settings, const char *value)
{
    struct master *master = settings;
    for (int i = 0; i < BOOT_MPRS; i++) {
        const char *bank = value + 2 * i;
        if (*bank < '0' || *bank >= '0' + CD_RAM_BANKS || bank[1] != (i < BOOT_MPRS - 1 ? ',' : 0))
            fail("--mpr: \"%s\" is not five banks from 0 to 7, such as 0,1,2,3,4", value);
        master->mprs[i] = (uint8_t)(*bank - '0');
    }
}

static void set_name(void *settings, const char *value)
{
    if (strlen(value) > BOOT_NAME_BYTES)
        fail("--name: \"%s\" is longer than %d bytes", value, BOOT_NAME_BYTES);
    ((struct master *)settings)->name = value;
}

static void add_data(void *settings, const char *value)
{
    struct master *master = settings;
    if (master->data_count == MAX_PIECES)
        fail("--data: there are more than %d files; join some", MAX_PIECES);
    struct piece *piece = &master->data[master->data_count++];
    const char *at = strrchr(value, '@');
    piece->path = value;
    if (at && isdigit((unsigned char)at[1]) && access(value, F_OK)) {
        piece->path = strndup(value, (size_t)(at - value));
        piece->record =
            (int32_t)parse_number(at + 1, 10, PROGRAM_RECORD, DISC_MAX_SECTORS, "--data's record");
    }
}

static void add_audio(void *settings, const char *value)
{
    struct master *master = settings;
    if (master->audio_count == DISC_MAX_TRACKS - 1)
        fail("--audio: a disc has at most %d audio tracks besides its data", DISC_MAX_TRACKS - 1);
    master->audio[master->audio_count++] = value;
}

static const struct cli_option options[] = {
    {"--program", "FILE", "what the BIOS loads and runs; it starts at record 2", set_program},
    {"--load", "HEX", "where it is loaded (4000)", set_load},
    {"--entry", "HEX", "where it starts (the load address)", set_entry},
    {"--mpr", "A,B,C,D,E", "the banks of CD RAM in MPR2-6 (0,1,2,3,4)", set_mprs},
    {"--boot-code", "FILE", "run this from the boot record, at 3090, and load nothing",
     set_boot_code},
    {"--name", "TEXT", "the disc's name, up to 22 bytes", set_name},
    {"--data", "FILE[@RECORD]", "add a file, at the next record or at this one", add_data},
    {"--audio", "FILE", "add a WAV or FLAC file as an audio track", add_audio},
    {0},
};

static void check_is_not_output(const struct master *master, const char *path)
{
    if (host_same_file(path, master->bin_path) || host_same_file(path, master->cue_path))
        fail("%s: the disc would be written over this input; give the disc another name", path);
}

static void check_replaceable(const char *path, uint64_t mark_at)
{
    uint64_t size = 0;
    const char *cause;
    char mark[sizeof MARK] = "";
    int handle = host_files.open(NULL, path, &size, &cause);
    if (handle < 0)
        return;
    host_files.read(NULL, handle, mark_at, mark, sizeof mark - 1);
    host_files.close(NULL, handle);
    if (size && strcmp(mark, MARK) != 0)
        fail("%s: it exists and mkdisc did not write it; remove it or choose another name", path);
}

static void name_outputs(struct master *master, const char *cue_path)
{
    if (!path_has_suffix(cue_path, ".cue"))
        fail("%s: the output's name must end in .cue", cue_path);
    for (const char *at = path_name(cue_path); *at; at++)
        if ((unsigned char)*at < ' ' || *at == '"' || *at == '\\')
            fail("%s: a cue sheet cannot name a file with quotes, backslashes or controls",
                 cue_path);
    master->cue_path = cue_path;
    master->bin_path = allocate(strlen(cue_path) + 1);
    sprintf(master->bin_path, "%.*s.bin", (int)(path_suffix(cue_path) - cue_path), cue_path);
}

static void open_piece(const struct master *master, struct piece *piece)
{
    const char *cause;
    check_is_not_output(master, piece->path);
    piece->handle = host_files.open(NULL, piece->path, &piece->size, &cause);
    if (piece->handle < 0)
        fail("%s: %s", piece->path, cause);
    if (!piece->size)
        fail("%s: the file is empty", piece->path);
    if (piece->size / DISC_DATA_BYTES > DISC_MAX_SECTORS)
        fail("%s: the file is larger than a CD", piece->path);
}

static void read_piece(const struct piece *piece, uint64_t offset, uint8_t *record)
{
    uint64_t left = piece->size - offset;
    if (!host_files.read(NULL, piece->handle, offset, record,
                         left < DISC_DATA_BYTES ? left : DISC_DATA_BYTES))
        fail("%s: the file cannot be read", piece->path);
}

static int32_t records_of(const struct piece *piece)
{
    return (int32_t)((piece->size + DISC_DATA_BYTES - 1) / DISC_DATA_BYTES);
}

static int compare_records(const void *one, const void *other)
{
    return ((const struct piece *)one)->record - ((const struct piece *)other)->record;
}

// Leaves the data files in the order of their records.
static void place_pieces(struct master *master)
{
    if (master->boot_code.path)
        open_piece(master, &master->boot_code);
    if (master->program.path)
        open_piece(master, &master->program);
    master->program.record = PROGRAM_RECORD;
    const struct piece *previous = &master->program;
    for (struct piece *piece = master->data; piece < master->data + master->data_count; piece++) {
        open_piece(master, piece);
        if (!piece->record)
            piece->record = previous->record + records_of(previous);
        previous = piece;
    }
    qsort(master->data, (size_t)master->data_count, sizeof *master->data, compare_records);
    previous = &master->program;
    for (struct piece *piece = master->data; piece < master->data + master->data_count; piece++) {
        int32_t end = previous->record + records_of(previous);
        if (piece->record < end)
            fail("%s: record %d is taken by %s, which fills records %d to %d", piece->path,
                 piece->record, previous->path, previous->record, end - 1);
        previous = piece;
    }
}

static void describe_program(const struct master *master, uint8_t *record)
{
    int records = records_of(&master->program);
    if (master->load + records * DISC_DATA_BYTES > PROGRAM_END)
        fail("%s: its %d records do not fit between %04X and DFFF; move part of it to --data",
             master->program.path, records, master->load);
    put_big(record + BOOT_PROGRAM_RECORD_AT, 3, PROGRAM_RECORD);
    record[BOOT_PROGRAM_RECORDS_AT] = (uint8_t)records;
    put_little(record + BOOT_LOAD_AT, 2, (uint32_t)master->load);
    put_little(record + BOOT_ENTRY_AT, 2, (uint32_t)(master->entry ? master->entry : master->load));
}

static void embed_boot_code(const struct master *master, uint8_t *record)
{
    int entry = master->entry ? master->entry - BOOT_RECORD_ADDRESS : BOOT_CODE_AT;
    if (master->boot_code.size > DISC_DATA_BYTES - BOOT_CODE_AT)
        fail("%s: boot code has room for %d bytes", master->boot_code.path,
             DISC_DATA_BYTES - BOOT_CODE_AT);
    if (entry < BOOT_CODE_AT || entry >= DISC_DATA_BYTES)
        fail("--entry: boot code lies between 3090 and 37FF");
    read_piece(&master->boot_code, 0, record + BOOT_CODE_AT);
    put_little(record + BOOT_ENTRY_AT, 2, (uint32_t)entry);
}

static void write_sector(struct master *master, const uint8_t *sector)
{
    if (master->sectors == DISC_MAX_SECTORS)
        fail("%s: the disc would be longer than 100 minutes", master->cue_path);
    output_write(master->bin, (uint64_t)master->sectors++ * RAW_SECTOR_BYTES, sector,
                 RAW_SECTOR_BYTES);
}

static void write_record(struct master *master, const uint8_t *record)
{
    _Alignas(uint16_t) uint8_t sector[RAW_SECTOR_BYTES];
    memcpy(sector + RAW_DATA_AT, record, DISC_DATA_BYTES);
    raw_sector_encode(sector, master->sectors);
    write_sector(master, sector);
}

static void write_zeros_until(struct master *master, int32_t end)
{
    static const uint8_t zeros[DISC_DATA_BYTES];
    while (master->sectors < end)
        write_record(master, zeros);
}

static void write_boot_records(struct master *master)
{
    static const uint8_t first[DISC_DATA_BYTES] = MARK;
    uint8_t record[DISC_DATA_BYTES] = {0};
    (master->boot_code.path ? embed_boot_code : describe_program)(master, record);
    memcpy(record + BOOT_MPRS_AT, master->mprs, BOOT_MPRS);
    record[BOOT_OPEN_MODE_AT] = BOOT_OPEN_MODE_QUIET;
    memcpy(record + BOOT_SIGNATURE_AT, BOOT_SIGNATURE, sizeof BOOT_SIGNATURE);
    memcpy(record + BOOT_NAME_AT, master->name, strlen(master->name) + 1);
    write_record(master, first);
    write_record(master, record);
}

static void write_piece(struct master *master, const struct piece *piece)
{
    write_zeros_until(master, piece->record);
    for (uint64_t offset = 0; offset < piece->size; offset += DISC_DATA_BYTES) {
        uint8_t record[DISC_DATA_BYTES] = {0};
        read_piece(piece, offset, record);
        write_record(master, record);
    }
}

static void write_data_track(struct master *master, FILE *cue)
{
    fputs("  TRACK 01 MODE1/2352\n    INDEX 01 00:00:00\n", cue);
    write_boot_records(master);
    write_piece(master, &master->program);
    for (int i = 0; i < master->data_count; i++)
        write_piece(master, &master->data[i]);
    write_zeros_until(master, master->sectors + GAP_SECTORS);
    write_zeros_until(master, MIN_DATA_SECTORS);
}

static void write_index(FILE *cue, int index, int32_t sector)
{
    fprintf(cue, "    INDEX %02d %02d:%02d:%02d\n", index, sector / 75 / 60, sector / 75 % 60,
            sector % 75);
}

static void write_audio_track(struct master *master, FILE *cue, int number, const char *path)
{
    check_is_not_output(master, path);
    struct disc_error error;
    struct disc *sound = disc_open_sound(&host_files, path, &error);
    if (!sound)
        fail("%s", error.message);
    uint8_t sector[DISC_AUDIO_BYTES] = {0};
    fprintf(cue, "  TRACK %02d AUDIO\n", number);
    if (number == 2) {
        write_index(cue, 0, master->sectors);
        for (int i = 0; i < GAP_SECTORS; i++)
            write_sector(master, sector);
    }
    write_index(cue, 1, master->sectors);
    for (int32_t lba = 0; lba < disc_toc(sound)->leadout; lba++) {
        if (!disc_read(sound, lba, sector))
            fail("%s", disc_read_error(sound)->message);
        write_sector(master, sector);
    }
    disc_close(sound);
}

int command_mkdisc(int count, char **words)
{
    static const struct cli_command command = {"rondo mkdisc OUT.cue --program FILE [options]",
                                               options, 1, 1};
    static struct master master = {.load = 0x4000, .mprs = {0, 1, 2, 3, 4}, .name = ""};
    cli_parse(&command, count, words, &master);
    if (!master.program.path && !master.boot_code.path)
        fail("mkdisc needs --program or --boot-code");
    name_outputs(&master, words[0]);
    place_pieces(&master);
    check_replaceable(master.cue_path, 0);
    check_replaceable(master.bin_path, RAW_DATA_AT);

    struct output_file *cue_file = output_begin(master.cue_path);
    master.bin = output_begin(master.bin_path);
    char *text = NULL;
    size_t length = 0;
    FILE *cue = open_memstream(&text, &length);
    if (!cue)
        fail("out of memory");
    fprintf(cue, MARK "\nFILE \"%s\" BINARY\n", path_name(master.bin_path));
    write_data_track(&master, cue);
    for (int i = 0; i < master.audio_count; i++)
        write_audio_track(&master, cue, 2 + i, master.audio[i]);
    fclose(cue);
    output_write(cue_file, 0, text, length);
    output_finish(master.bin);
    output_finish(cue_file);
    free(text);
    return 0;
}
