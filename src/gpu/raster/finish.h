/* The passes over a drawn frame, in the order that they run. None changes a depth or an ID. */
#ifndef GPU_RASTER_FINISH_H
#define GPU_RASTER_FINISH_H

#include "gpu/raster/pixel.h"

enum { MARKED_COVERAGE = 16, FOG_STEP_BITS = 17, DENSITY_FULL = 128 };

void mark_edges(const struct raster_frame *frame, int y);
void apply_fog(const struct raster_frame *frame, int y);
void apply_antialiasing(const struct raster_frame *frame, int y);

static inline uint32_t fog_table_entry(const struct gpu_registers *registers, int index)
{
    return bit_field(registers->fog_table[clamp_int(index, 0, 31)], 0, 7);
}

/* From 0 to 128. */
uint32_t fog_density(const struct gpu_registers *registers, uint32_t depth24);

#endif
