#include "sim/board/netlist/blif.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/cli.h"

enum { NAME_SLOTS = 1 << 20, MOST_CELLS = 1 << 18 };

struct blif_name {
    const char *text;
    net_t net;
};

static struct blif_name *slot_of(const struct blif *blif, const char *text)
{
    uint32_t hash = 0;
    for (const char *c = text; *c; c++)
        hash = (hash ^ *c) * 16777619;
    for (;; hash++) {
        struct blif_name *name = &blif->names[hash % NAME_SLOTS];
        if (!name->text || !strcmp(name->text, text))
            return name;
    }
}

static net_t add_net(struct blif *blif, const char *text)
{
    struct blif_name *name = slot_of(blif, text);
    if (blif->net_count == NAME_SLOTS / 2)
        fail("the netlist has too many nets");
    if (!name->text)
        *name = (struct blif_name){text, blif->net_count++};
    return name->net;
}

static char *next_word(void)
{
    return strtok(NULL, " \"\n");
}

static void add_entry(struct blif_cell *cell, struct blif_entry entry)
{
    struct blif_entry *entries = realloc(cell->entries, (cell->entry_count + 1) * sizeof entry);
    if (!entries)
        fail("out of memory");
    entries[cell->entry_count++] = entry;
    cell->entries = entries;
}

static void read_cell(struct blif *blif, struct blif_cell *cell)
{
    cell->type = next_word();
    for (char *word; (word = next_word());) {
        const char *pin = strsep(&word, "=");
        add_entry(cell, (struct blif_entry){.name = pin, .net = add_net(blif, word ? word : "")});
    }
}

// The line is kept, since the netlist points into it.
static void read_line(struct blif *blif, char *line)
{
    const char *keyword = strtok(line, " \n");
    if (!keyword || blif->cell_count == MOST_CELLS)
        return;
    if (!strcmp(keyword, ".subckt")) {
        read_cell(blif, &blif->cells[blif->cell_count++]);
    } else if (!strcmp(keyword, ".param") && blif->cell_count) {
        const char *name = next_word();
        add_entry(&blif->cells[blif->cell_count - 1], (struct blif_entry){name, next_word(), 0});
    } else if (!strcmp(keyword, ".conn")) {
        struct blif_cell *wire = &blif->cells[blif->cell_count++];
        wire->type = "wire";
        add_entry(wire, (struct blif_entry){.name = "I", .net = add_net(blif, next_word())});
        add_entry(wire, (struct blif_entry){.name = "O", .net = add_net(blif, next_word())});
    } else if (!strcmp(keyword, ".inputs") || !strcmp(keyword, ".outputs")) {
        for (const char *port; (port = next_word());)
            add_net(blif, port);
    }
}

struct blif blif_read(const char *path)
{
    FILE *file = fopen(path, "r");
    if (!file)
        fail("%s: %s", path, strerror(errno));
    struct blif blif = {.cells = allocate(MOST_CELLS * sizeof *blif.cells),
                        .names = allocate(NAME_SLOTS * sizeof *blif.names)};
    add_net(&blif, "$false");
    add_net(&blif, "$true");
    *slot_of(&blif, "$undef") = (struct blif_name){"$undef", NET_LOW};

    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, file) >= 0; line = NULL, room = 0)
        read_line(&blif, line);
    free(line);
    fclose(file);
    if (blif.cell_count == MOST_CELLS)
        fail("%s: it has too many cells", path);
    return blif;
}

net_t blif_net(const struct blif *blif, const char *name)
{
    const struct blif_name *slot = slot_of(blif, name);
    if (!slot->text)
        fail("the netlist has no net %s", name);
    return slot->net;
}

static const struct blif_entry *find_entry(const struct blif_cell *cell, const char *name)
{
    for (int i = 0; i < cell->entry_count; i++) {
        if (!strcmp(cell->entries[i].name, name))
            return &cell->entries[i];
    }
    return NULL;
}

net_t blif_pin(const struct blif_cell *cell, const char *name, int index)
{
    char full_name[32];
    snprintf(full_name, sizeof full_name, name, index);
    const struct blif_entry *entry = find_entry(cell, full_name);
    return entry ? entry->net : NET_LOW;
}

const char *blif_parameter(const struct blif_cell *cell, const char *name, const char *otherwise)
{
    const struct blif_entry *entry = find_entry(cell, name);
    return entry && entry->text ? entry->text : otherwise;
}

uint64_t blif_number(const struct blif_cell *cell, const char *name, uint64_t otherwise)
{
    const char *digit = blif_parameter(cell, name, NULL);
    if (!digit)
        return otherwise;
    uint64_t number = 0;
    for (; *digit; digit++)
        number = number << 1 | (*digit == '1');
    return number;
}
