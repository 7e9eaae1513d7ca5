/* The command line. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/options.h"

struct arguments {
    enum action action;
    const char *output; /* NULL if no picture is wanted */
    struct settings settings;
    char **inputs;
    size_t input_count;
};

/* If it fails without an error in the context, getopt has printed one. */
bool arguments_parse(struct context *context, int argc, char **argv, struct arguments *arguments);

#endif
