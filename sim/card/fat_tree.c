#include "sim/card/fat_tree.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/disc/text.h"
#include "sim/cli.h"

struct fat_node *fat_new_root(void)
{
    struct fat_node *root = allocate(sizeof *root);
    root->path = allocate(1);
    root->is_folder = true;
    return root;
}

void fat_free_tree(struct fat_node *node)
{
    while (node) {
        struct fat_node *next = node->next;
        fat_free_tree(node->children);
        free(node->path);
        free(node->bytes);
        free(node->host_path);
        free(node);
        node = next;
    }
}

struct fat_node *fat_child(const struct fat_node *folder, const char *name)
{
    uint32_t hash = text_name_hash(name);
    struct fat_node *child = folder->children;
    while (child && (child->name_hash != hash || !text_same_name(path_name(child->path), name)))
        child = child->next;
    return child;
}

struct fat_node *fat_add_child(struct fat_node *folder, const char *name, bool is_folder)
{
    if (!folder->is_folder || fat_child(folder, name))
        fail("%s/%s: the card already has a file of that name", folder->path, name);
    struct fat_node **link = &folder->children;
    while (*link)
        link = &(*link)->next;
    struct fat_node *child = *link = allocate(sizeof *child);
    child->parent = folder;
    child->is_folder = is_folder;
    child->name_hash = text_name_hash(name);
    child->path = allocate(strlen(folder->path) + strlen(name) + 2);
    sprintf(child->path, "%s/%s", folder->path, name);
    return child;
}

struct fat_node *fat_make_folders(struct fat_node *root, const char *path, size_t length)
{
    struct fat_node *folder = root;
    char *names = memcpy(allocate(length + 1), path, length);
    for (char *rest = names, *name; (name = strtok_r(rest, "/", &rest));) {
        struct fat_node *child = fat_child(folder, name);
        folder = child ? child : fat_add_child(folder, name, true);
    }
    free(names);
    return folder;
}

char *fat_legal_name(const char *name)
{
    char *legal = allocate(strlen(name) + 1);
    char *end = legal;
    while (*name) {
        uint32_t character = text_next(&name, TEXT_UTF8);
        bool is_trimmed =
            (character == ' ' && (end == legal || !*name)) || (character == '.' && !*name);
        bool is_reserved = character < 0x80 && strchr("\"*/:<>?\\|\x7F", (int)character);
        bool is_legal = character >= ' ' && character < TEXT_INVALID && !is_reserved && !is_trimmed;
        end = text_put(end, is_legal ? character : '_');
    }
    return legal;
}
