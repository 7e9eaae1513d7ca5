#include "gpu/raster/finish.h"

static bool stands_out(const struct layer *top, int at)
{
    static const int neighbours[] = {-1, +1, -PLANE_STRIDE, +PLANE_STRIDE};
    for (unsigned i = 0; i < COUNT_OF(neighbours); i++) {
        int other = at + neighbours[i];
        if ((top->flags[at] ^ top->flags[other]) & PIXEL_OPAQUE_ID &&
            top->depth24[at] < top->depth24[other])
            return true;
    }
    return false;
}

/* Rule C3: without anti-aliasing, a lower border gives way to an upper border beneath it. */
static bool gives_way(const struct pixel_store *store, int at)
{
    return store->top.flags[at] & PIXEL_LOWER_BORDER &&
           store->under.flags[at] & PIXEL_UPPER_BORDER &&
           !(store->top.flags[at + PLANE_STRIDE] & PIXEL_UPPER_BORDER);
}

void mark_edges(const struct raster_frame *frame, int y)
{
    struct layer *top = &frame->store->top;
    for (int at = pixel_index(0, y); at < pixel_index(SCREEN_WIDTH, y); at++) {
        uint32_t flags = top->flags[at];
        if (!(flags & PIXEL_EDGE))
            continue;
        if (stands_out(top, at)) {
            uint32_t edge_color = frame->registers->edge_color[(flags & PIXEL_OPAQUE_ID) / 8];
            top->color[at] = color_from_rgb15(edge_color, color_alpha(top->color[at]));
            top->flags[at] = (flags & ~PIXEL_COVERAGE) | MARKED_COVERAGE << PIXEL_COVERAGE_SHIFT;
        } else if (!frame_enables(frame, DISP_ANTIALIAS) && gives_way(frame->store, at)) {
            top->color[at] = frame->store->under.color[at];
        }
    }
}
