/* Runs all the jobs of a command line. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "check/policy.h"
#include "cli/arguments.h"

/* The worst verdict. An error that concerns the whole run is left in the context. */
enum verdict batch_run(struct context *context, struct arguments *arguments);

#endif
