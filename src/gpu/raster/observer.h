/* Tells a checker or a debug view what each polygon does to each pixel. */
#ifndef GPU_RASTER_OBSERVER_H
#define GPU_RASTER_OBSERVER_H

#include "gpu/polygon.h"

enum pixel_outcome {
    OUTCOME_WRITTEN,
    OUTCOME_BLENDED,
    OUTCOME_DEPTH_FAILED,
    OUTCOME_STENCIL_FAILED,
    OUTCOME_ALPHA_FAILED,
    OUTCOME_SAME_ID,
    OUTCOME_MASKED, /* a shadow mask is hidden here, and marks the stencil */
    OUTCOME_NOT_MASKED,
    OUTCOME_COUNT,
};

struct pixel_event {
    const struct polygon *polygon;
    int x, y;
    enum pixel_outcome outcome;
    bool under; /* it went to the layer beneath an edge pixel */
    uint32_t depth24;
    uint32_t stored_depth24;  /* of the top layer, before this pixel */
    uint32_t color;           /* after shading; 0 if it did not get that far */
    int32_t texcoord_12_4[2]; /* likewise */
};

/* Both functions or neither. Rows come in order, and in each row the polygons in drawing order. */
struct raster_observer {
    /* The whole span, drawn or not, on screen or not. Its pixels follow. */
    void (*span)(void *data, const struct polygon *polygon, int y, int first, int last);
    void (*pixel)(void *data, const struct pixel_event *event);
    void *data;
};

#endif
