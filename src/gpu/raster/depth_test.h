/* Whether a polygon's pixel gets past a stored one. */
#ifndef GPU_RASTER_DEPTH_TEST_H
#define GPU_RASTER_DEPTH_TEST_H

#include "gpu/polygon.h"
#include "gpu/raster/pixel.h"

static inline bool depth_test(const struct polygon *polygon, uint32_t depth24,
                              uint32_t stored_depth24, uint32_t stored_flags)
{
    if (polygon->attr & ATTR_DEPTH_EQUAL) {
        uint32_t margin = polygon->w_depth ? 255 : 512;
        return depth24 - stored_depth24 + margin <= 2 * margin;
    }
    /* A front face wins a tie against an opaque back face. */
    bool wins_ties =
        polygon->front_facing && (stored_flags & (PIXEL_BACK | PIXEL_TRANSLUCENT)) == PIXEL_BACK;
    return depth24 < stored_depth24 + wins_ties;
}

static inline bool depth_test_layer(const struct polygon *polygon, uint32_t depth24,
                                    const struct layer *layer, int at)
{
    return depth_test(polygon, depth24, layer->depth24[at], layer->flags[at]);
}

#endif
