/* Decides which frames go into which files. */
#ifndef CLI_DESTINATION_H
#define CLI_DESTINATION_H

#include "cli/output_path.h"
#include "report/output_file.h"
#include "report/picture.h"

enum gathering { GATHER_LAST, GATHER_EACH, GATHER_STREAM, GATHER_SHEET };

/* Start with paths.arguments, and the rest zero. */
struct destination {
    struct output_paths paths;
    struct context context; /* for one output, which several jobs may share */
    const struct settings *settings;
    const char *path;
    enum gathering gathering;
    enum picture_format format;
    struct output_file file;
    struct screen *screens;
    size_t screen_count;
    unsigned scale;
};

/* Rejects an -o that cannot hold these inputs, and settles what shared output looks like. */
bool destination_check(struct context *context, struct arguments *arguments);

/* These three leave their errors in destination->context. */
bool destination_begin(struct destination *destination, const char *input,
                       const struct settings *settings, size_t frame_count);
bool destination_add(struct destination *destination, const struct screen *screen, size_t number);
bool destination_finish(struct destination *destination);

/* Drops whatever is unfinished, and makes ready for another output. */
void destination_clear(struct destination *destination);

#endif
