/* The passes over a drawn frame, in the order that they run. None changes a depth or an ID. */
#ifndef GPU_RASTER_FINISH_H
#define GPU_RASTER_FINISH_H

#include "gpu/raster/pixel.h"

void mark_edges(const struct raster_frame *frame, int y);
void apply_fog(const struct raster_frame *frame, int y);
void apply_antialiasing(const struct raster_frame *frame, int y);

/* From 0 to 128. */
uint32_t fog_density(const struct gpu_registers *registers, uint32_t depth24);

#endif
