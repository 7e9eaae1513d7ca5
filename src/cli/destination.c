#include "cli/destination.h"

#include <string.h>
#include <unistd.h>

#include "base/path.h"

/* A gibibyte in memory, and more than viewers will open. */
enum { MAX_PICTURE_PIXELS = 1 << 28 };

static enum picture_format format_for(const struct settings *settings, const char *output)
{
    enum picture_format by_name = FORMAT_PNG;
    if (path_has_suffix(output, ".rgba"))
        by_name = FORMAT_RGBA;
    else if (path_has_suffix(output, ".rgb555"))
        by_name = FORMAT_RGB555;
    return (enum picture_format)setting_or(settings, SET_FORMAT, (int32_t)by_name);
}

bool destination_check(struct context *context, struct arguments *arguments)
{
    struct settings *settings = &arguments->settings;
    const char *output = arguments->output;
    if (output && strcmp(output, "-") == 0 && arguments->action != ACTION_DISASSEMBLE &&
        isatty(STDOUT_FILENO))
        return FAIL(context, in_file(NULL),
                    "the output is binary and this is a terminal; redirect it, or give -o a file");
    if (!output_is_shared(arguments))
        return true;

    /* Scenes cannot disagree about a file that they share. */
    enum picture_format format =
        infer_value(settings, SET_FORMAT, (int32_t)format_for(settings, output));
    bool sheet = infer_value(settings, SET_SHEET, false);
    if (arguments->action != ACTION_RENDER || output_has_frame(output) ||
        (format == FORMAT_PNG && !sheet))
        return FAIL(
            context, in_file(output),
            "several inputs would overwrite each other here; give -o a folder or a {name}%s",
            arguments->action == ACTION_RENDER && !sheet ? ", or add --sheet" : "");
    return true;
}

static bool choose_gathering(struct destination *destination, const char *input)
{
    const struct settings *settings = destination->settings;
    destination->format = format_for(settings, destination->paths.arguments->output);
    destination->scale = (unsigned)setting_or(settings, SET_SCALE, 1);
    destination->path = output_claim(&destination->paths, &destination->context, input,
                                     picture_format_names[destination->format]);
    if (!destination->path)
        return false;

    if (is_on(settings, SET_SHEET))
        destination->gathering = GATHER_SHEET;
    else if (output_has_frame(destination->path))
        destination->gathering = GATHER_EACH;
    else
        destination->gathering = destination->format == FORMAT_PNG ? GATHER_LAST : GATHER_STREAM;
    return true;
}

static bool open_file(struct destination *destination, size_t frame)
{
    const char *path = output_for_frame(&destination->paths, &destination->context,
                                        destination->settings, destination->path, frame);
    return path && output_file_open(&destination->context, path, &destination->file);
}

bool destination_begin(struct destination *destination, const char *input,
                       const struct settings *settings, size_t frame_count)
{
    destination->settings = settings;
    if (!destination->path && !choose_gathering(destination, input))
        return false;

    struct picture sheet = {NULL, destination->screen_count + frame_count, destination->scale};
    if (destination->gathering == GATHER_SHEET && picture_pixel_count(&sheet) > MAX_PICTURE_PIXELS)
        return FAIL(&destination->context, in_file(destination->path),
                    "a sheet of %zu frames at this scale is too large; lower --scale, or write "
                    "separate files with {frame}",
                    sheet.count);
    return destination->gathering == GATHER_EACH || destination->file.stream ||
           open_file(destination, 0);
}

static bool write_screens(struct destination *destination, const struct screen *screens,
                          size_t count)
{
    struct picture picture = {screens, count, destination->scale};
    return picture_write(destination->file.stream, &picture, destination->format) ||
           output_file_fail(&destination->context, &destination->file);
}

bool destination_add(struct destination *destination, const struct screen *screen, size_t number)
{
    if (destination->gathering == GATHER_STREAM)
        return write_screens(destination, screen, 1);
    if (destination->gathering == GATHER_EACH)
        return open_file(destination, number) && write_screens(destination, screen, 1) &&
               output_file_commit(&destination->context, &destination->file);

    if (destination->gathering == GATHER_LAST)
        destination->screen_count = 0;
    ARENA_APPEND(&destination->context.arena, destination->screens, destination->screen_count,
                 *screen);
    return true;
}

bool destination_finish(struct destination *destination)
{
    if (destination->screen_count > 0 &&
        !write_screens(destination, destination->screens, destination->screen_count))
        return false;
    return !destination->file.stream ||
           output_file_commit(&destination->context, &destination->file);
}

void destination_clear(struct destination *destination)
{
    output_file_discard(&destination->file);
    arena_free(&destination->context.arena);
    *destination = (struct destination){.paths = destination->paths};
}
