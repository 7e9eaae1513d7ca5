/* The first half of a shadow volume: marks the stencil where the volume is hidden. */
#ifndef GPU_RASTER_SHADOW_MASK_H
#define GPU_RASTER_SHADOW_MASK_H

#include "gpu/raster/span.h"

static inline bool is_shadow_mask(uint32_t attr)
{
    return attr_mode(attr) == POLYGON_SHADOW && attr_id(attr) == 0;
}

/* Every polygon that is active in a row does this to the row's stencil line, before its pixels. */
void stencil_enter(uint8_t *stencil, bool *in_mask, const struct polygon *polygon);

void shadow_mask_span(const struct raster_frame *frame, struct span *span, uint8_t *stencil);

#endif
