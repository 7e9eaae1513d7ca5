/* Writes a translucent pixel into one layer. */
#ifndef GPU_RASTER_BLENDING_H
#define GPU_RASTER_BLENDING_H

#include "gpu/raster/pixel.h"

/* A polygon never blends over its own ID, and a shadow never falls on its own caster. */
static inline bool refuses_blend(uint32_t stored_flags, uint32_t attr)
{
    if (stored_flags & PIXEL_TRANSLUCENT)
        return bit_field(stored_flags, PIXEL_TRANSLUCENT_ID_SHIFT, 6) == attr_id(attr);
    return attr_mode(attr) == POLYGON_SHADOW && (stored_flags & PIXEL_OPAQUE_ID) == attr_id(attr);
}

static inline uint32_t blend_colors(uint32_t color, uint32_t stored, bool blending_on)
{
    uint32_t alpha = color_alpha(color);
    uint32_t stored_alpha = color_alpha(stored);
    if (blending_on && stored_alpha != 0)
        color = color_mix(color, alpha + 1, stored, 31 - alpha, 5);
    return color_with_alpha(color, alpha > stored_alpha ? alpha : stored_alpha);
}

static inline void blend_pixel(struct layer *layer, int at, uint32_t attr, uint32_t color,
                               uint32_t depth24, bool blending_on)
{
    uint32_t flags = layer->flags[at];
    if (refuses_blend(flags, attr))
        return;
    layer->color[at] = blend_colors(color, layer->color[at], blending_on);
    if (attr & ATTR_TRANSLUCENT_DEPTH)
        layer->depth24[at] = depth24;
    /* Fog stays only if the polygon has it too. */
    flags &= ~(PIXEL_TRANSLUCENT_TAG | (~attr & PIXEL_FOG));
    layer->flags[at] = flags | PIXEL_TRANSLUCENT | attr_id(attr) << PIXEL_TRANSLUCENT_ID_SHIFT;
}

#endif
