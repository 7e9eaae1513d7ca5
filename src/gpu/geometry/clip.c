#include "gpu/geometry/clip.h"

#include <string.h>

struct plane {
    int axis;
    int sign;
};

static bool is_outside(const struct clip_vertex *vertex, struct plane plane)
{
    int32_t w = vertex->position[AXIS_W];
    int32_t coordinate = vertex->position[plane.axis];
    return plane.sign > 0 ? coordinate > w : coordinate < wrap32(-(int64_t)w);
}

static bool must_go(const struct clip_vertex *vertex, struct plane plane)
{
    return !vertex->inherited && is_outside(vertex, plane);
}

static inline bool crosses(const struct outline *outline, struct plane plane)
{
    for (int i = 0; i < outline->count; i++)
        if (must_go(outline->vertices[i], plane))
            return true;
    return false;
}

static int64_t distance_to(const struct clip_vertex *vertex, struct plane plane)
{
    return wrap32(vertex->position[AXIS_W] - (int64_t)plane.sign * vertex->position[plane.axis]);
}

static int32_t part_way(int64_t from, int64_t to, int64_t numerator, int64_t denominator)
{
    return wrap32(from + wrap32(to - from) * numerator / denominator);
}

/* A cut always runs from outside to inside. False if a 32-bit wrap makes the divisor zero. */
static bool add_cut(struct outline *outline, const struct clip_vertex *outside,
                    const struct clip_vertex *inside, struct plane plane)
{
    int64_t part = distance_to(outside, plane);
    int64_t whole = wrap32(part - distance_to(inside, plane));
    if (whole == 0)
        return false;

    struct clip_vertex *cut = &outline->cuts[outline->cut_count++];
    *cut = (struct clip_vertex){.cut = true};
    for (int i = 0; i < 4; i++)
        cut->position[i] = part_way(outside->position[i], inside->position[i], part, whole);
    for (int i = 0; i < 3; i++)
        cut->color_5_12[i] = part_way(outside->color_5_12[i], inside->color_5_12[i], part, whole);
    for (int i = 0; i < 2; i++)
        cut->texcoord_12_4[i] =
            wrap16(part_way(outside->texcoord_12_4[i], inside->texcoord_12_4[i], part, whole));
    cut->position[plane.axis] = wrap32(product(plane.sign, cut->position[AXIS_W]));
    outline->vertices[outline->count++] = cut;
    return true;
}

/* Rule C4: a start that is cut away passes to where the outline next comes back inside. */
static int next_start(int old_start, int old_count, const int *successor)
{
    for (int step = 0; step < old_count; step++) {
        int candidate = successor[(old_start + step) % old_count];
        if (candidate >= 0)
            return candidate;
    }
    return 0;
}

static bool clip_to_plane(struct outline *outline, struct plane plane)
{
    const struct clip_vertex *old[POLYGON_MAX_VERTICES];
    int successor[POLYGON_MAX_VERTICES]; /* new place of each, or of the cut that follows it */
    int count = outline->count;
    memcpy(old, outline->vertices, sizeof old);
    outline->count = 0;
    for (int i = 0; i < count; i++) {
        if (!must_go(old[i], plane)) {
            successor[i] = outline->count;
            outline->vertices[outline->count++] = old[i];
            continue;
        }
        const struct clip_vertex *before = old[i > 0 ? i - 1 : count - 1];
        const struct clip_vertex *after = old[i + 1 < count ? i + 1 : 0];
        if (!is_outside(before, plane) && !add_cut(outline, old[i], before, plane))
            return false;
        successor[i] = is_outside(after, plane) ? -1 : outline->count;
        if (successor[i] >= 0 && !add_cut(outline, old[i], after, plane))
            return false;
    }
    outline->start = next_start(outline->start, count, successor);
    return outline->count > 0 && outline->count <= POLYGON_MAX_VERTICES;
}

bool clip_outline(struct outline *outline, bool far_clip)
{
    outline->start = outline->cut_count = 0;
    if (!far_clip && crosses(outline, (struct plane){AXIS_Z, +1}))
        return false;

    UNROLLED
    for (int axis = AXIS_Z; axis >= AXIS_X; axis--) {
        UNROLLED
        for (int sign = +1; sign >= -1; sign -= 2) {
            const struct plane plane = {axis, sign};
            if (crosses(outline, plane) && !clip_to_plane(outline, plane))
                return false;
        }
        for (int i = 0; i < outline->cut_count; i++)
            for (int c = 0; c < 3; c++)
                outline->cuts[i].color_5_12[c] |= CLIP_COLOR_FRACTION;
    }
    return true;
}

bool survives_clipping(const struct clip_vertex *corners, int count, bool far_clip)
{
    struct outline outline;
    outline.count = count;
    for (int i = 0; i < count; i++)
        outline.vertices[i] = &corners[i];
    return clip_outline(&outline, far_clip);
}
