/* A file that appears whole or not at all: it is written under another name, then renamed. */
#ifndef REPORT_OUTPUT_FILE_H
#define REPORT_OUTPUT_FILE_H

#include <stdio.h>

#include "base/context.h"

/* Only one may be open at a time, since a signal handler has to find it. */
struct output_file {
    const char *name;
    const char *final_path;
    char *temporary_path; /* NULL for standard output, a device or a pipe */
    FILE *stream;         /* NULL once closed */
};

/* Makes fatal signals remove the temporary file, and a size limit an ordinary write error. */
void output_file_catch_signals(void);

/* "-" is standard output. */
bool output_file_open(struct context *context, const char *path, struct output_file *file);
bool output_file_commit(struct context *context, struct output_file *file);
void output_file_discard(struct output_file *file);

/* Discards the file, and reports errno. Returns false. */
bool output_file_fail(struct context *context, struct output_file *file);

/* Creates the missing folders that lead to a path. */
bool output_make_folders(struct context *context, const char *path);

#endif
