#include "check/corners.h"

#include <string.h>

const struct corner *corners_add(struct corners *corners, const struct geometry_engine *engine,
                                 const int32_t clip[4])
{
    struct corner *corner = &corners->latest[corners->sent++ % 4];
    memcpy(corner->clip, clip, sizeof corner->clip);
    matrix_transform(&engine->matrices.position, engine->position, corner->eye);
    memcpy(corner->texcoord_12_4, engine->texcoords.current_12_4, sizeof corner->texcoord_12_4);
    return corner;
}

struct figure corners_figure(const struct corners *corners, enum primitive primitive)
{
    struct figure figure = {.count = nominal_size(primitive)};
    for (int i = 0; i < figure.count; i++) {
        /* A strip's quad is sent in zigzag order. */
        int sent = primitive == PRIMITIVE_QUAD_STRIP && i >= 2 ? i ^ 1 : i;
        figure.corners[i] = &corners->latest[(corners->sent + (unsigned)(sent - figure.count)) % 4];
    }
    return figure;
}

bool figure_is_clipped(const struct figure *figure)
{
    for (int i = 0; i < figure->count; i++) {
        const int32_t *clip = figure->corners[i]->clip;
        for (int axis = 0; axis < 3; axis++)
            if (clip[axis] > clip[AXIS_W] || clip[axis] < -(int64_t)clip[AXIS_W])
                return true;
    }
    return false;
}

bool figure_is_lost_at_far_plane(const struct figure *figure, uint32_t attr)
{
    bool crosses = false;
    for (int i = 0; i < figure->count; i++)
        crosses |= figure->corners[i]->clip[AXIS_Z] > figure->corners[i]->clip[AXIS_W];
    if (!crosses || attr & ATTR_FAR_CLIP)
        return false;
    struct clip_vertex vertices[4] = {0};
    for (int i = 0; i < figure->count; i++)
        memcpy(vertices[i].position, figure->corners[i]->clip, sizeof figure->corners[i]->clip);
    return survives_clipping(vertices, figure->count, true);
}
