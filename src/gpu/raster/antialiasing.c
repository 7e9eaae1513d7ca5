#include "gpu/raster/finish.h"

static uint32_t cover(uint32_t top, uint32_t under, uint32_t coverage)
{
    if (coverage == 0)
        return under;
    uint32_t mix = color_mix(top, coverage + 1, under, COVERAGE_FULL - coverage, 5);
    /* Over nothing, the edge fades out instead of taking on a colour. */
    return color_alpha(under) == 0 ? color_with_alpha(top, color_alpha(mix)) : mix;
}

void apply_antialiasing(const struct raster_frame *frame, int y)
{
    struct layer *top = &frame->store->top;
    const struct layer *under = &frame->store->under;
    for (int at = pixel_index(0, y); at < pixel_index(SCREEN_WIDTH, y); at++) {
        if (top->flags[at] & PIXEL_EDGE)
            top->color[at] = cover(top->color[at], under->color[at],
                                   bit_field(top->flags[at], PIXEL_COVERAGE_SHIFT, 5));
    }
}
