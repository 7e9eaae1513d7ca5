/* Draws a span one pixel at a time. This is the definition that any faster span must equal. */
#ifndef GPU_RASTER_SPAN_SCALAR_H
#define GPU_RASTER_SPAN_SCALAR_H

#include "gpu/raster/span.h"

void span_draw_scalar(const struct raster_frame *frame, struct span *span);

#endif
