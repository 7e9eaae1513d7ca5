/* What writing a frame as PNG costs, beside libpng with its default settings. */
#ifndef TESTS_BENCH_PNG_COST_H
#define TESTS_BENCH_PNG_COST_H

#include "gpu/raster/engine.h"

struct png_cost {
    double microseconds;
    double time_ratio, size_ratio; /* ours over libpng's */
};

struct png_cost png_cost_of(const struct raster_engine *engine);

#endif
