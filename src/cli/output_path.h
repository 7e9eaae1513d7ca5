/* Turns -o into the name of each file. */
#ifndef CLI_OUTPUT_PATH_H
#define CLI_OUTPUT_PATH_H

#include "base/path.h"
#include "cli/arguments.h"

/* Start with the arguments, and the rest zero. */
struct output_paths {
    const struct arguments *arguments;
    struct arena arena;
    const char **taken; /* by earlier jobs */
    size_t taken_count;
    struct file_identity *inputs; /* of the command line, once an output is found to exist */
};

bool output_is_folder(const char *output);

/* Whether several inputs would all go to one place. */
bool output_is_shared(const struct arguments *arguments);

/* The job's path, with {frame} still in it. NULL if an earlier job has it. */
const char *output_claim(struct output_paths *paths, struct context *context, const char *input,
                         const char *extension);

bool output_has_frame(const char *path);

/* Replaces {frame}, and creates the folders that -o implies. NULL on an error, or if the file is
   one that the job reads. */
const char *output_for_frame(struct output_paths *paths, struct context *context,
                             const struct settings *settings, const char *path, size_t frame);

#endif
