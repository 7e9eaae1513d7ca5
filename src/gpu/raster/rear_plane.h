/* The background that every frame starts from. */
#ifndef GPU_RASTER_REAR_PLANE_H
#define GPU_RASTER_REAR_PLANE_H

#include "gpu/raster/pixel.h"

void rear_plane_fill(const struct raster_frame *frame);

#endif
