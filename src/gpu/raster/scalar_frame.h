/* Draws a frame as the hardware does: row by row, and one pixel at a time. */
#ifndef GPU_RASTER_SCALAR_FRAME_H
#define GPU_RASTER_SCALAR_FRAME_H

#include "gpu/raster/edge.h"
#include "gpu/raster/pixel.h"

/* Nothing in it passes from one frame to the next. */
struct scalar_workspace {
    struct edge chains[POLYGON_RAM_SIZE][2]; /* in drawing order */
};

void scalar_frame_draw(const struct raster_frame *frame, const struct polygon_list *list,
                       struct scalar_workspace *workspace);

#endif
