/* Draws a span one pixel at a time. This is the definition that any faster span must equal. */
#ifndef GPU_RASTER_SPAN_SCALAR_H
#define GPU_RASTER_SPAN_SCALAR_H

#include "gpu/raster/span.h"

/* Only masks and shadows use the row's stencil line. */
void span_draw_scalar(const struct raster_frame *frame, const struct polygon *polygon,
                      struct edge chains[2], int y, uint8_t *stencil);

#endif
