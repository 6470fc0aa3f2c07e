// A file is a row of blocks, each with a type and a length: a header, the changes over one span of
// time after another, the signals' widths, and their names.
#include "sim/debug/fst.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/helper/version.h"
#include "sim/cli.h"
#include "sim/debug/fst_buffer.h"
#include "sim/run/result_file.h"

enum { BLOCK_HEADER, BLOCK_CHANGES, BLOCK_GEOMETRY = 3, BLOCK_HIERARCHY };
enum { TAG_WIRE = 16, TAG_SCOPE = 254, TAG_END_SCOPE = 255 };
enum { PICOSECONDS = -12, WRITER_BYTES = 128, DATE_BYTES = 119, SAMPLES_A_BLOCK = 1 << 15 };

struct track {
    struct fst_buffer changes;
    uint8_t *value;
    uint32_t last_sample;
};

struct fst {
    FILE *file;
    const char *path;
    const struct fst_signal *signals;
    struct track *tracks;
    size_t count;

    struct fst_buffer hierarchy;
    uint64_t scopes, blocks, first_time, time;

    // Of the open block.
    struct fst_buffer start_values, times;
    uint64_t block_time;
    uint32_t samples;
};

static unsigned bytes_of(const struct fst_signal *signal)
{
    return (signal->bits + 7) / 8;
}

static bool bit_of(const uint8_t *value, int bit)
{
    return bit >= 0 && value[bit / 8] >> bit % 8 & 1;
}

static void write_block(struct fst *fst, uint8_t type, struct fst_buffer *body)
{
    struct fst_buffer head = {0};
    fst_put_byte(&head, type);
    fst_put_long(&head, body->size + sizeof(uint64_t));
    fwrite(head.data, 1, head.size, fst->file);
    fwrite(body->data, 1, body->size, fst->file);
    free(head.data);
    free(body->data);
}

static void write_header(struct fst *fst)
{
    static const double byte_order_check = 2.7182818284590452354;
    static const char writer[WRITER_BYTES] = "rondo " RONDO_VERSION, no_date[DATE_BYTES];
    struct fst_buffer body = {0};
    fst_put_long(&body, fst->first_time);
    fst_put_long(&body, fst->time);
    fst_put(&body, &byte_order_check, sizeof byte_order_check);
    fst_put_long(&body, 0); // the writer's memory
    fst_put_long(&body, fst->scopes);
    fst_put_long(&body, fst->count); // names
    fst_put_long(&body, fst->count); // signals
    fst_put_long(&body, fst->blocks);
    fst_put_byte(&body, PICOSECONDS);
    fst_put(&body, writer, sizeof writer);
    fst_put(&body, no_date, sizeof no_date);
    fst_put_byte(&body, 0); // Verilog
    fst_put_long(&body, 0); // no offset to the times
    write_block(fst, BLOCK_HEADER, &body);
}

static void open_scope(struct fst *fst, const char *name, size_t length)
{
    fst_put(&fst->hierarchy, (uint8_t[]){TAG_SCOPE, 0}, 2);
    fst_put(&fst->hierarchy, name, length);
    fst_put(&fst->hierarchy, "\0", 2); // and no module's name
    fst->scopes++;
}

// Leaves and enters scopes to get from one path to another. Returns the latter's last name.
static const char *change_scope(struct fst *fst, const char *from, const char *to)
{
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        shared = from[i] == '.' ? i + 1 : shared;
    for (from += shared; *from; from++) {
        if (*from == '.')
            fst_put_byte(&fst->hierarchy, TAG_END_SCOPE);
    }
    to += shared;
    for (const char *dot; (dot = strchr(to, '.')); to = dot + 1)
        open_scope(fst, to, dot - to);
    return to;
}

static void describe_signals(struct fst *fst, const char *top)
{
    const char *last = "";
    open_scope(fst, top, strlen(top));
    for (size_t i = 0; i < fst->count; last = fst->signals[i++].path) {
        const char *name = change_scope(fst, last, fst->signals[i].path);
        fst_put(&fst->hierarchy, (uint8_t[]){TAG_WIRE, 0}, 2);
        fst_put(&fst->hierarchy, name, strlen(name) + 1);
        fst_put_number(&fst->hierarchy, fst->signals[i].bits);
        fst_put_number(&fst->hierarchy, 0); // not another signal's alias
    }
    change_scope(fst, last, "");
    fst_put_byte(&fst->hierarchy, TAG_END_SCOPE);
}

struct fst *fst_open(const char *path, const char *top, const struct fst_signal *signals,
                     size_t count)
{
    struct fst *fst = allocate(sizeof *fst);
    *fst = (struct fst){result_file_open(path), path, signals,
                        allocate(count * sizeof *fst->tracks), .count = count};
    for (size_t i = 0; i < count; i++)
        fst->tracks[i].value = allocate(bytes_of(&signals[i]));
    describe_signals(fst, top);
    write_header(fst);
    return fst;
}

// Each signal's changes, and then a table of where they begin.
static void put_changes(struct fst *fst, struct fst_buffer *body)
{
    struct fst_buffer table = {0};
    size_t last_start = body->size;
    fst_put_byte(body, 'Z');
    for (size_t i = 0; i < fst->count; i++) {
        struct track *track = &fst->tracks[i];
        fst_put_number(&table, (body->size - last_start) << 1 | 1);
        last_start = body->size;

        struct fst_buffer packed = fst_pack(&track->changes);
        fst_put_number(body, packed.size < track->changes.size ? track->changes.size : 0);
        fst_move(body, &packed);
        track->changes.size = track->last_sample = 0;
    }
    size_t table_size = table.size;
    fst_move(body, &table);
    fst_put_long(body, table_size);
}

static void close_block(struct fst *fst)
{
    struct fst_buffer body = {0}, packed = fst_pack(&fst->start_values);
    uint64_t unpacked_changes = 0;
    for (size_t i = 0; i < fst->count; i++)
        unpacked_changes += fst->tracks[i].changes.size;
    fst_put_long(&body, fst->block_time);
    fst_put_long(&body, fst->time);
    fst_put_long(&body, unpacked_changes);
    fst_put_number(&body, fst->start_values.size);
    fst_put_number(&body, packed.size);
    fst_put_number(&body, fst->count);
    fst_move(&body, &packed);
    fst_put_number(&body, fst->count);
    put_changes(fst, &body);

    packed = fst_pack(&fst->times);
    size_t packed_size = packed.size;
    fst_move(&body, &packed);
    fst_put_long(&body, fst->times.size);
    fst_put_long(&body, packed_size);
    fst_put_long(&body, fst->samples);
    write_block(fst, BLOCK_CHANGES, &body);
    fst->blocks++;
    fst->samples = fst->times.size = fst->start_values.size = 0;
}

static void note_change(struct fst *fst, size_t index)
{
    const struct fst_signal *signal = &fst->signals[index];
    struct track *track = &fst->tracks[index];
    uint32_t samples_since = fst->samples - track->last_sample;
    track->last_sample = fst->samples;
    memcpy(track->value, signal->value, bytes_of(signal));
    if (signal->bits == 1) {
        fst_put_number(&track->changes, samples_since << 2 | *signal->value << 1);
        return;
    }
    fst_put_number(&track->changes, samples_since << 1);
    for (int bit = (int)signal->bits - 1; bit >= 0; bit -= 8) {
        uint8_t byte = 0;
        for (int i = 0; i < 8; i++)
            byte = byte << 1 | bit_of(signal->value, bit - i);
        fst_put_byte(&track->changes, byte);
    }
}

// A block begins with every value, as text and as a change, since readers differ in which they use.
static void open_block(struct fst *fst, uint64_t time)
{
    fst->block_time = time;
    fst->first_time = fst->blocks ? fst->first_time : time;
    for (size_t i = 0; i < fst->count; i++) {
        for (int bit = (int)fst->signals[i].bits - 1; bit >= 0; bit--)
            fst_put_byte(&fst->start_values, '0' + bit_of(fst->signals[i].value, bit));
        note_change(fst, i);
    }
}

void fst_sample(struct fst *fst, uint64_t time, size_t count)
{
    if (!fst->samples)
        open_block(fst, time);
    for (size_t i = 0; i < count; i++) {
        const struct fst_signal *signal = &fst->signals[i];
        const uint8_t *last = fst->tracks[i].value;
        if (*last != *signal->value ||
            (signal->bits > 8 && memcmp(last, signal->value, bytes_of(signal)) != 0))
            note_change(fst, i);
    }
    fst_put_number(&fst->times, fst->samples ? time - fst->time : time);
    fst->time = time;
    if (++fst->samples == SAMPLES_A_BLOCK)
        close_block(fst);
}

static void write_geometry(struct fst *fst)
{
    struct fst_buffer widths = {0}, body = {0};
    for (size_t i = 0; i < fst->count; i++)
        fst_put_number(&widths, fst->signals[i].bits);
    fst_put_long(&body, widths.size);
    fst_put_long(&body, fst->count);
    fst_move(&body, &widths);
    write_block(fst, BLOCK_GEOMETRY, &body);
}

void fst_close(struct fst *fst)
{
    if (fst->samples)
        close_block(fst);
    write_geometry(fst);
    struct fst_buffer body = {0}, packed = fst_gzip(&fst->hierarchy);
    fst_put_long(&body, fst->hierarchy.size);
    fst_move(&body, &packed);
    write_block(fst, BLOCK_HIERARCHY, &body);
    if (fseek(fst->file, 0, SEEK_SET))
        fail("%s: waveforms need a file, not a pipe", fst->path);
    write_header(fst);
    result_file_close(fst->file, fst->path);

    for (size_t i = 0; i < fst->count; i++) {
        free(fst->tracks[i].value);
        free(fst->tracks[i].changes.data);
    }
    free(fst->tracks);
    free(fst->hierarchy.data);
    free(fst->start_values.data);
    free(fst->times.data);
    free(fst);
}
