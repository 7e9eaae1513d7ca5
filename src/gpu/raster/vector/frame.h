/* Draws a frame polygon by polygon with vectors. The result is that of ../scalar_frame.c. */
#ifndef GPU_RASTER_VECTOR_FRAME_H
#define GPU_RASTER_VECTOR_FRAME_H

#include "gpu/raster/vector/kernels.h"

/* Nothing in it passes from one frame to the next. */
struct vector_workspace {
    struct stencil_rows stencil;
    struct texture_cache textures;
};

/* Of the top layer, only the colours are sure to be complete afterwards. */
void vector_frame_draw(const struct raster_frame *scalar, const struct polygon_list *list,
                       const struct vector_kernels *kernels, struct vector_workspace *workspace);

#endif
