#include "gpu/raster/shadow_mask.h"

#include <string.h>

#include "gpu/raster/depth_test.h"
#include "gpu/raster/shading.h"

void shadow_mask_span(const struct raster_frame *frame, struct span *span)
{
    struct pixel_store *store = frame->store;
    const struct polygon *polygon = span->polygon;
    uint8_t *stencil = store->stencil[span->y % 2];
    /* Consecutive masks add up, even across rows and frames. */
    if (!store->in_mask)
        memset(stencil, 0, SCREEN_WIDTH);

    unsigned alpha = attr_alpha(polygon->attr);
    if ((alpha ? alpha : ALPHA_OPAQUE) <= alpha_threshold(frame->registers))
        return;

    for (const struct span_part *part = span->parts; part < span->parts + PART_COUNT; part++) {
        for (int x = part->begin; x < part->end; x++) {
            int at = pixel_index(x, span->y);
            uint32_t depth24 = span_seek(span, x);
            if (!depth_test_layer(polygon, depth24, &store->top, at))
                stencil[x] = STENCIL_TOP;
            if (store->top.flags[at] & PIXEL_EDGE &&
                !depth_test_layer(polygon, depth24, &store->under, at))
                stencil[x] |= STENCIL_UNDER;
        }
    }
}
