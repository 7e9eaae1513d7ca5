/* Times another renderer on the same scene. docs/performance.md describes the protocol. */
#ifndef TESTS_BENCH_PEER_H
#define TESTS_BENCH_PEER_H

#include "bench/sample.h"
#include "scene/scene.h"

/* One round. */
bool peer_time(struct context *context, const char *program, const struct scene *scene,
               struct sample *sample);

#endif
