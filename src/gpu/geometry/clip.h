/* Cuts an outline to the view volume. */
#ifndef GPU_GEOMETRY_CLIP_H
#define GPU_GEOMETRY_CLIP_H

#include "gpu/bits.h"
#include "gpu/polygon.h"

enum { AXIS_X, AXIS_Y, AXIS_Z, AXIS_W };

/* Colour carries 12 more bits through clipping, all ones to begin with. */
enum { CLIP_COLOR_FRACTION = 0xFFF };

struct clip_vertex {
    int32_t position[4];
    int32_t color_5_12[3];
    int16_t texcoord_12_4[2];
    int16_t screen_x, screen_y; /* set by the viewport transform */
    bool cut;                   /* made by clipping */
    bool inherited;             /* taken, as stored, from the strip's previous polygon */
};

/* One plane can turn ten vertices into fifteen. */
enum { OUTLINE_ROOM = POLYGON_MAX_VERTICES * 3 / 2 };

struct outline {
    int count;
    int start; /* where the rasterizer begins to number the vertices (rule C4) */
    struct clip_vertex vertices[OUTLINE_ROOM];
};

/* False if nothing is left. Without far_clip, crossing the far plane drops the whole outline. */
bool clip_outline(struct outline *outline, bool far_clip);

#endif
