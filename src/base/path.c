#include "base/path.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unicase.h>
#include <unistr.h>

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

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

size_t path_list(struct arena *arena, const char *folder, const char ***names)
{
    size_t count = 0;
    *names = NULL;
    DIR *stream = opendir(*folder ? folder : ".");
    if (!stream)
        return 0;
    for (struct dirent *entry = readdir(stream); entry; entry = readdir(stream))
        ARENA_APPEND(arena, *names, count,
                     arena_strndup(arena, entry->d_name, strlen(entry->d_name)));
    closedir(stream);
    if (count > 0)
        qsort(*names, count, sizeof **names, compare_names);
    return count;
}

static bool is_ascii(const char *name)
{
    while (*name && !(*name & 0x80))
        name++;
    return !*name;
}

static bool names_alike(const char *a, const char *b)
{
    if (is_ascii(a) && is_ascii(b))
        return c_strcasecmp(a, b) == 0;
    const uint8_t *first = (const uint8_t *)a;
    const uint8_t *second = (const uint8_t *)b;
    int order = 1;
    return !u8_check(first, strlen(a)) && !u8_check(second, strlen(b)) &&
           u8_casecmp(first, strlen(a), second, strlen(b), NULL, UNINORM_NFD, &order) == 0 &&
           order == 0;
}

/* Two near matches are no match. */
const char *folder_find(struct arena *arena, struct folder *folder, const char *name)
{
    const char *path = arena_printf(arena, "%s%s", folder->path, name);
    if (path_exists(path))
        return path;

    if (!folder->listed)
        folder->count = path_list(arena, folder->path, &folder->names);
    folder->listed = true;
    size_t matches = 0;
    for (size_t i = 0; i < folder->count; i++) {
        if (names_alike(folder->names[i], name)) {
            path = arena_printf(arena, "%s%s", folder->path, folder->names[i]);
            matches++;
        }
    }
    return matches == 1 ? path : NULL;
}

const char *path_find(struct arena *arena, const char *folder, const char *name)
{
    const char *path = arena_printf(arena, "%s%s", *name == '/' ? "" : folder, name);
    if (path_exists(path))
        return path;

    static const char separators[] = "/\\";
    path = strspn(name, separators) ? "/" : folder;
    for (name += strspn(name, separators); *name; name += strspn(name, separators)) {
        size_t length = strcspn(name, separators);
        path =
            folder_find(arena, &(struct folder){.path = path}, arena_strndup(arena, name, length));
        name += length;
        if (!path || !*name)
            return path;
        path = arena_printf(arena, "%s/", path);
    }
    return NULL;
}
