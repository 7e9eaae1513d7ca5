/* From clip coordinates to screen position and depth. */
#ifndef GPU_GEOMETRY_VIEWPORT_H
#define GPU_GEOMETRY_VIEWPORT_H

#include "gpu/geometry/clip.h"

#define VIEWPORT_FULL_SCREEN UINT32_C(0xBFFF0000)

struct viewport {
    uint32_t left, top, width, height;
};

struct viewport viewport_from_param(uint32_t param);

/* Sets the screen position, and cuts w to 24 bits for good. */
void viewport_transform(const struct viewport *viewport, struct clip_vertex *vertex);

int32_t z_depth24(int32_t z, int32_t w);

#endif
