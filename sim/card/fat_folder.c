// FAT directory entries. Every file has a long name, and a short one that nobody is meant to use.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "firmware/disc/bytes.h"
#include "firmware/disc/text.h"
#include "sim/card/fat_tree.h"
#include "sim/cli.h"

enum {
    ENTRY_BYTES = 32,
    MAX_ENTRIES = 65536,
    UNITS_PER_ENTRY = 13,
    MAX_NAME_UNITS = 255,
    LAST_LONG_ENTRY = 0x40,
    FIXED_DATE = (2020 - 1980) << 9 | 1 << 5 | 1, // so that runs repeat exactly
};

enum { IS_LABEL = 0x08, IS_LONG_NAME = 0x0F, IS_FOLDER = 0x10, IS_FILE = 0x20 };

// Offsets in an entry.
enum {
    ATTRIBUTES = 11,
    CHECKSUM = 13,
    CREATED = 16,
    CLUSTER_HIGH = 20,
    MODIFIED = 24,
    CLUSTER_LOW = 26,
    SIZE = 28,
};

struct long_name {
    int length;
    uint16_t units[MAX_NAME_UNITS + 2];
};

static struct long_name long_name_of(const struct fat_node *node)
{
    struct long_name name = {0};
    for (const char *next = path_name(node->path); *next;) {
        uint32_t character = text_next(&next, TEXT_UTF8);
        if (character > 0xFFFF) {
            name.units[name.length++] = (uint16_t)(0xD800 + ((character - 0x10000) >> 10));
            character = 0xDC00 + (character & 0x3FF);
        }
        name.units[name.length++] = (uint16_t)character;
        if (name.length > MAX_NAME_UNITS)
            fail("%s: the name is too long for FAT", node->path);
    }
    return name;
}

static int long_entries(const struct long_name *name)
{
    return (name->length + UNITS_PER_ENTRY - 1) / UNITS_PER_ENTRY;
}

uint32_t fat_folder_size(const struct fat_node *folder)
{
    uint32_t entries = folder->parent ? 2 : 1; // "." and "..", or the label
    for (const struct fat_node *child = folder->children; child; child = child->next) {
        struct long_name name = long_name_of(child);
        entries += (uint32_t)long_entries(&name) + 1;
    }
    if (entries > MAX_ENTRIES)
        fail("%s: there are more files than a FAT folder holds", folder->path);
    return entries * ENTRY_BYTES;
}

// Opening a file matches short names too, so one must not be a neighbour's long name.
static void make_short_name(const struct fat_node *node, unsigned *serial, char *short_name)
{
    char suffix[4] = "";
    const char *dot = path_suffix(node->path);
    for (int i = 0; *dot && i < 3 && isalnum((unsigned char)dot[i + 1]); i++)
        suffix[i] = (char)toupper((unsigned char)dot[i + 1]);
    char stem[9];
    char whole[13];
    do {
        snprintf(stem, sizeof stem, "R~%u", ++*serial % 1000000);
        snprintf(whole, sizeof whole, "%s%s%s", stem, *suffix ? "." : "", suffix);
    } while (fat_child(node->parent, whole));
    snprintf(short_name, FAT_SHORT_NAME_BYTES + 1, "%-8s%-3s", stem, suffix);
}

static uint8_t *put_long_name(uint8_t *entry, const struct fat_node *node, const char *short_name)
{
    static const uint8_t unit_at[UNITS_PER_ENTRY] = {1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};
    struct long_name name = long_name_of(node);
    uint8_t checksum = 0;
    for (int i = 0; i < FAT_SHORT_NAME_BYTES; i++)
        checksum = (uint8_t)((checksum << 7 | checksum >> 1) + short_name[i]);
    for (int part = long_entries(&name); part; part--, entry += ENTRY_BYTES) {
        entry[0] = (uint8_t)(part | (part == long_entries(&name) ? LAST_LONG_ENTRY : 0));
        entry[ATTRIBUTES] = IS_LONG_NAME;
        entry[CHECKSUM] = checksum;
        for (int i = 0, at = (part - 1) * UNITS_PER_ENTRY; i < UNITS_PER_ENTRY; i++, at++)
            put_little(entry + unit_at[i], 2, at <= name.length ? name.units[at] : 0xFFFF);
    }
    return entry;
}

static uint8_t *put_entry(uint8_t *entry, const char *short_name, uint8_t attributes,
                          uint32_t cluster, uint32_t size)
{
    memcpy(entry, short_name, FAT_SHORT_NAME_BYTES);
    entry[ATTRIBUTES] = attributes;
    put_little(entry + CREATED, 2, FIXED_DATE);
    put_little(entry + MODIFIED, 2, FIXED_DATE);
    put_little(entry + CLUSTER_HIGH, 2, cluster >> 16);
    put_little(entry + CLUSTER_LOW, 2, cluster);
    put_little(entry + SIZE, 4, size);
    return entry + ENTRY_BYTES;
}

void fat_fill_folder(struct fat_node *folder)
{
    const struct fat_node *parent = folder->parent;
    uint8_t *entry = folder->bytes = allocate(folder->size);
    if (parent) {
        entry = put_entry(entry, ".          ", IS_FOLDER, folder->first_cluster, 0);
        entry = put_entry(entry, "..         ", IS_FOLDER,
                          parent->parent ? parent->first_cluster : 0, 0);
    } else {
        entry = put_entry(entry, FAT_LABEL, IS_LABEL, 0, 0);
    }
    unsigned serial = 0;
    for (const struct fat_node *child = folder->children; child; child = child->next) {
        char short_name[FAT_SHORT_NAME_BYTES + 1];
        make_short_name(child, &serial, short_name);
        entry = put_long_name(entry, child, short_name);
        entry = put_entry(entry, short_name, child->is_folder ? IS_FOLDER : IS_FILE,
                          child->first_cluster, child->is_folder ? 0 : child->size);
    }
}
