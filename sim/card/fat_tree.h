// The files and folders of a made-up volume, and their FAT directory entries.
#ifndef RONDO_FAT_TREE_H
#define RONDO_FAT_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FAT_SHORT_NAME_BYTES = 11 };

#define FAT_LABEL "RONDO      "

struct fat_node {
    struct fat_node *parent; // NULL for the root
    struct fat_node *children;
    struct fat_node *next;
    char *path; // on the card: "" for the root
    uint32_t name_hash;
    bool is_folder;
    uint32_t size;
    uint8_t *bytes;  // the contents, or a folder's entries
    char *host_path; // where the contents are if `bytes` is NULL

    uint32_t start;         // among the clusters in use, from 0, before they are scattered
    uint32_t first_cluster; // as the FAT numbers it; 0 for an empty file
};

struct fat_node *fat_new_root(void);
void fat_free_tree(struct fat_node *node);

// Finds a name as FAT does, in any letter case.
struct fat_node *fat_child(const struct fat_node *folder, const char *name);

// The name is legal and not yet in the folder.
struct fat_node *fat_add_child(struct fat_node *folder, const char *name, bool is_folder);

// Follows the first `length` bytes of a path, making folders as needed.
struct fat_node *fat_make_folders(struct fat_node *root, const char *path, size_t length);

// The name with '_' for what FAT cannot store, in new memory.
char *fat_legal_name(const char *name);

// fat_folder.c
uint32_t fat_folder_size(const struct fat_node *folder);
void fat_fill_folder(struct fat_node *folder);

// volume.c
struct volume;
struct fat_node *volume_root(struct volume *volume);

#endif
