/* --help and --version. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "base/arena.h"

void print_help(struct arena *arena);
void print_version(void);

#endif
