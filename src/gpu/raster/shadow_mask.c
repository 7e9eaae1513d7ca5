#include "gpu/raster/shadow_mask.h"

#include <string.h>

#include "gpu/raster/depth_test.h"

static void report_pixel(const struct raster_frame *frame, const struct span *span, int x,
                         uint32_t depth24, bool hidden)
{
    const struct pixel_event event = {.polygon = span->polygon,
                                      .x = x,
                                      .y = span->y,
                                      .outcome = hidden ? OUTCOME_MASKED : OUTCOME_NOT_MASKED,
                                      .depth24 = depth24,
                                      .stored_depth24 =
                                          frame->store->top.depth24[pixel_index(x, span->y)]};
    frame->observer->pixel(frame->observer->data, &event);
}

/* Consecutive masks add up, even across rows and frames. */
void stencil_enter(uint8_t *stencil, bool *in_mask, const struct polygon *polygon)
{
    bool mask = is_shadow_mask(polygon->attr);
    if (mask && !*in_mask)
        memset(stencil, 0, SCREEN_WIDTH);
    *in_mask = mask;
}

void shadow_mask_span(const struct raster_frame *frame, struct span *span, uint8_t *stencil)
{
    const struct pixel_store *store = frame->store;
    const struct polygon *polygon = span->polygon;
    if (fails_alpha_test(polygon->attr, frame->registers))
        return;

    for (const struct span_part *part = span->parts; part < span->parts + PART_COUNT; part++) {
        for (int x = part->begin; x < part->end; x++) {
            int at = pixel_index(x, span->y);
            uint32_t depth24 = span_seek(span, x);
            bool hidden = !depth_test_layer(polygon, depth24, &store->top, at);
            if (frame->observer)
                report_pixel(frame, span, x, depth24, hidden);
            if (hidden)
                stencil[x] = STENCIL_TOP;
            if (under_is_open(frame, at) && !depth_test_layer(polygon, depth24, &store->under, at))
                stencil[x] |= STENCIL_UNDER;
        }
    }
}
