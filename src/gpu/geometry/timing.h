/* Bus cycles that the geometry engine takes, with its units working side by side. */
#ifndef GPU_GEOMETRY_TIMING_H
#define GPU_GEOMETRY_TIMING_H

#include "gpu/geometry/assembly.h"

/* A frame at full rate, less the time that the swap itself takes. */
enum { GEOMETRY_CYCLE_BUDGET = 560190 - 325 };

/* All zero at the start of a frame. */
struct geometry_clock {
    int64_t now;
    int64_t vertex_unit_free;
    int64_t setup_start, setup_end; /* of the latest polygon */
    unsigned open_slots;            /* bit n: a vertex may start in slot n of that set-up */
    int lighting_debt;
};

void clock_command(struct geometry_clock *clock, uint8_t opcode, enum matrix_mode mode,
                   uint32_t attr);

/* Follows the clock_command() of the vertex that completed the polygon. */
void clock_polygon(struct geometry_clock *clock, const struct assembled *polygon, bool strip);

#endif
