/* File names and their parts. */
#ifndef BASE_PATH_H
#define BASE_PATH_H

#include <stdbool.h>
#include <sys/types.h>

#include "base/arena.h"

bool path_exists(const char *path);
bool path_is_folder(const char *path);

/* Which regular file a path leads to. All zero if it leads to none. */
struct file_identity {
    bool exists;
    dev_t device;
    ino_t inode;
};

struct file_identity path_identity(const char *path);

/* Orders identities, for qsort() and bsearch(). */
int compare_identities(const void *a, const void *b);

/* Ignores letter case. */
bool path_has_suffix(const char *path, const char *suffix);

/* The folder part, with its last slash; empty if there is none. */
const char *path_folder(struct arena *arena, const char *path);

/* The last component, less its last extension. */
const char *path_stem(struct arena *arena, const char *path);

const char *path_absolute(struct arena *arena, const char *path);

#endif
