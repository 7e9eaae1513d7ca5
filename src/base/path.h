/* File names, including those typed on a system that is laxer about them than this one. */
#ifndef BASE_PATH_H
#define BASE_PATH_H

#include <stdbool.h>

#include "base/arena.h"

bool path_exists(const char *path);
bool path_is_folder(const char *path);
bool paths_are_one_file(const char *a, const char *b);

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

/* The names in a folder, sorted. */
size_t path_list(struct arena *arena, const char *folder, const char ***names);

#endif
