/* File names, including those typed on a system that is laxer about them than this one. */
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

static inline bool is_same_file(struct file_identity a, struct file_identity b)
{
    return a.exists && b.exists && a.device == b.device && a.inode == b.inode;
}

/* Ignores letter case. */
bool path_has_suffix(const char *path, const char *suffix);

/* The folder part, with its last slash; empty if there is none. */
const char *path_folder(struct arena *arena, const char *path);

/* The last component, less its last extension. */
const char *path_stem(struct arena *arena, const char *path);

const char *path_absolute(struct arena *arena, const char *path);

/* Finds a name relative to a folder from path_folder(). If it is not there as written,
   backslashes, letter case and the spelling of accents are forgiven. NULL if it is not found. */
const char *path_find(struct arena *arena, const char *folder, const char *name);

/* A folder that is read only once, and only if a name is not there as written. Start with its
   path, from path_folder(), and the rest zero. */
struct folder {
    const char *path;
    bool listed;
    const char **names;
    size_t count;
};

/* As path_find(), for one component. */
const char *folder_find(struct arena *arena, struct folder *folder, const char *name);

/* The names in a folder, sorted. */
size_t path_list(struct arena *arena, const char *folder, const char ***names);

#endif
