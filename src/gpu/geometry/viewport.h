/* From clip coordinates to screen position. */
#ifndef GPU_GEOMETRY_VIEWPORT_H
#define GPU_GEOMETRY_VIEWPORT_H

#include "gpu/geometry/clip.h"

struct viewport {
    uint32_t left, top, width, height;
};

struct viewport viewport_from_param(uint32_t param);

/* From here on only 24 bits of w count. */
static inline uint32_t w24_of(const struct clip_vertex *vertex)
{
    return bit_field(vertex->position[AXIS_W], 0, 24);
}

static inline struct screen_point viewport_transform(const struct viewport *viewport,
                                                     const struct clip_vertex *vertex)
{
    uint32_t w = w24_of(vertex);
    if (w == 0)
        return (struct screen_point){0, 0};
    /* The divider is 32 bits wide, so a large w gives up a bit. */
    unsigned shift = w > 0xFFFF;
    uint32_t across = (w + (uint32_t)vertex->position[AXIS_X]) >> shift;
    uint32_t down = (w - (uint32_t)vertex->position[AXIS_Y]) >> shift;
    uint32_t whole = 2 * (w >> shift);
    return (struct screen_point){
        (int16_t)bit_field(viewport->left + across * viewport->width / whole, 0, 9),
        (int16_t)bit_field(viewport->top + down * viewport->height / whole, 0, 8)};
}

#endif
