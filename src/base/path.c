#include "base/path.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "c-strcase.h"
#include "dirname.h"

bool path_exists(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0;
}

bool path_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

struct file_identity path_identity(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return (struct file_identity){0};
    return (struct file_identity){true, status.st_dev, status.st_ino};
}

int compare_identities(const void *a, const void *b)
{
    const struct file_identity *first = a;
    const struct file_identity *second = b;
    if (first->device != second->device)
        return first->device < second->device ? -1 : 1;
    return (first->inode > second->inode) - (first->inode < second->inode);
}

bool path_has_suffix(const char *path, const char *suffix)
{
    size_t length = strlen(path);
    size_t suffix_length = strlen(suffix);
    return length >= suffix_length && c_strcasecmp(path + length - suffix_length, suffix) == 0;
}

const char *path_folder(struct arena *arena, const char *path)
{
    return arena_strndup(arena, path, (size_t)(last_component(path) - path));
}

const char *path_stem(struct arena *arena, const char *path)
{
    const char *name = last_component(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name ? arena_strndup(arena, name, (size_t)(dot - name)) : name;
}

/* Only the folder is resolved: a link's own name says where its siblings are. */
const char *path_absolute(struct arena *arena, const char *path)
{
    char *folder = realpath(arena_printf(arena, "%s.", path_folder(arena, path)), NULL);
    if (!folder || strcmp(path, "-") == 0) {
        free(folder);
        return path;
    }
    const char *resolved = arena_adopt(arena, folder, strlen(folder));
    return arena_printf(arena, "%s/%s", resolved[1] ? resolved : "", last_component(path));
}
