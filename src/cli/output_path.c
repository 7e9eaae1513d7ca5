#include "cli/output_path.h"

#include <string.h>

#include "base/path.h"
#include "c-ctype.h"
#include "report/output_file.h"

static const char name_field[] = "{name}";
static const char frame_field[] = "{frame";

bool output_is_folder(const char *output)
{
    return strcmp(output, "-") != 0 && (path_has_suffix(output, "/") || path_is_folder(output));
}

bool output_is_shared(const struct arguments *arguments)
{
    const char *output = arguments->output;
    return output && arguments->input_count > 1 && !output_is_folder(output) &&
           !strstr(output, name_field);
}

static const char *with_name(struct arena *arena, const char *pattern, const char *name)
{
    const char *done = "";
    for (const char *field; (field = strstr(pattern, name_field));
         pattern = field + strlen(name_field))
        done = arena_printf(arena, "%s%.*s%s", done, (int)(field - pattern), pattern, name);
    return arena_printf(arena, "%s%s", done, pattern);
}

const char *output_claim(struct output_paths *paths, struct context *context, const char *input,
                         const char *extension)
{
    struct arena *arena = &paths->arena;
    const char *pattern = paths->arguments->output;
    if (output_is_folder(pattern))
        pattern = arena_printf(arena, "%s%s%s.%s", pattern,
                               path_has_suffix(pattern, "/") ? "" : "/", name_field, extension);
    const char *path =
        with_name(arena, pattern, strcmp(input, "-") == 0 ? "stdin" : path_stem(arena, input));
    if (output_is_shared(paths->arguments))
        return path;

    for (size_t i = 0; i < paths->taken_count; i++) {
        if (strcmp(paths->taken[i], path) == 0) {
            set_error(context, in_file(input),
                      "an earlier input of the same name went to %s; rename one, or run them apart",
                      path);
            return NULL;
        }
    }
    ARENA_APPEND(arena, paths->taken, paths->taken_count, path);
    return path;
}

/* {frame}, or {frame:N} for at least N digits. */
static const char *find_frame_field(const char *path, size_t *length, int *digits)
{
    for (const char *field = path; (field = strstr(field, frame_field)); field++) {
        const char *rest = field + strlen(frame_field);
        bool padded = rest[0] == ':' && c_isdigit(rest[1]);
        *digits = padded ? rest[1] - '0' : 1;
        rest += padded ? 2 : 0;
        *length = (size_t)(rest + 1 - field);
        if (*rest == '}')
            return field;
    }
    return NULL;
}

bool output_has_frame(const char *path)
{
    size_t length;
    int digits;
    return find_frame_field(path, &length, &digits) != NULL;
}

static bool is_among(struct file_identity file, const struct file_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        if (is_same_file(file, path_identity(list->files[i].path)))
            return true;
    return false;
}

static bool is_on_command_line(struct output_paths *paths, struct file_identity file)
{
    const struct arguments *arguments = paths->arguments;
    if (!paths->inputs) {
        paths->inputs = arena_alloc(&paths->arena, arguments->input_count, sizeof *paths->inputs);
        for (size_t i = 0; i < arguments->input_count; i++)
            paths->inputs[i] = path_identity(arguments->inputs[i]);
    }
    for (size_t i = 0; i < arguments->input_count; i++)
        if (is_same_file(file, paths->inputs[i]))
            return true;
    return false;
}

static bool is_an_input(struct output_paths *paths, const struct settings *settings,
                        const char *path)
{
    static const enum setting_id others[] = {SET_ANIMATION, SET_TEXTURE_INDEX, SET_UNDER, SET_OVER};
    struct file_identity file = path_identity(path);
    if (!file.exists)
        return false;
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const char *other = settings->of[others[i]].text;
        if (other && is_same_file(file, path_identity(other)))
            return true;
    }
    return is_on_command_line(paths, file) || is_among(file, &settings->lists) ||
           is_among(file, &settings->textures) || is_among(file, &settings->palettes);
}

const char *output_for_frame(struct output_paths *paths, struct context *context,
                             const struct settings *settings, const char *path, size_t frame)
{
    struct arena *arena = &context->arena;
    size_t length;
    int digits;
    for (const char *field; (field = find_frame_field(path, &length, &digits));)
        path = arena_printf(arena, "%.*s%0*zu%s", (int)(field - path), path, digits, frame,
                            field + length);

    if (strcmp(path, "-") != 0 && is_an_input(paths, settings, path)) {
        set_error(context, in_file(path),
                  "the output would replace an input; choose another place with -o");
        return NULL;
    }
    /* A plain file in a missing folder is more likely a slip than a wish. */
    const char *output = paths->arguments->output;
    bool implies_folders = output_is_folder(output) || strchr(output, '{');
    return !implies_folders || output_make_folders(context, path) ? path : NULL;
}
