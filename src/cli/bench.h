/* --bench: times the two engines on one scene. */
#ifndef CLI_BENCH_H
#define CLI_BENCH_H

#include <stdio.h>

#include "check/console.h"

/* Draws every frame so many times from reset, without checks, and prints the medians. */
void bench_scene(FILE *out, const char *input, struct scene *scene, struct console *console,
                 size_t runs);

#endif
