/* The three passes of ../finish.h, a vector at a time. */
#ifndef GPU_RASTER_VECTOR_FINISH_H
#define GPU_RASTER_VECTOR_FINISH_H

#include "gpu/raster/finish.h"
#include "gpu/raster/vector/color.h"
#include "gpu/raster/vector/kernels.h"

INLINE lanes stands_before(const struct layer *top, int at, int other)
{
    lanes difference = lanes_load(&top->flags[at]) ^ lanes_load(&top->flags[other]);
    return ((difference & PIXEL_OPAQUE_ID) != 0) &
           (lanes_load(&top->depth24[at]) < lanes_load(&top->depth24[other]));
}

/* Rule C3. */
INLINE void give_way(struct pixel_store *store, int at, lanes candidates)
{
    candidates &= has_bits(lanes_load(&store->top.flags[at]), PIXEL_LOWER_BORDER) &
                  ~has_bits(lanes_load(&store->top.flags[at + PLANE_STRIDE]), PIXEL_UPPER_BORDER);
    if (any(candidates))
        store_where(&store->top.color[at],
                    candidates & has_bits(lanes_load(&store->under.flags[at]), PIXEL_UPPER_BORDER),
                    lanes_load(&store->under.color[at]));
}

INLINE void mark_edge_lanes(const struct vector_frame *frame, int at)
{
    struct layer *top = &frame->scalar.store->top;
    lanes flags = lanes_load(&top->flags[at]);
    lanes edge = has_bits(flags, PIXEL_EDGE);
    lanes marked = edge & (stands_before(top, at, at - 1) | stands_before(top, at, at + 1) |
                           stands_before(top, at, at - PLANE_STRIDE) |
                           stands_before(top, at, at + PLANE_STRIDE));
    if (!frame_enables(&frame->scalar, DISP_ANTIALIAS))
        give_way(frame->scalar.store, at, edge & ~marked);
    if (!any(marked))
        return;
    lanes colors = gather(frame->edge_colors, (flags & PIXEL_OPAQUE_ID) >> 3);
    store_where(&top->color[at], marked, colors | (lanes_load(&top->color[at]) & ~COLOR_RGB_MASK));
    store_where(&top->flags[at], marked,
                (flags & ~PIXEL_COVERAGE) | MARKED_COVERAGE << PIXEL_COVERAGE_SHIFT);
}

struct fog {
    lanes start, color;
    lanes kept; /* the bits of a colour that fog leaves alone */
    unsigned shift;
    const uint32_t *steps;
};

INLINE struct fog fog_of(const struct vector_frame *frame)
{
    const struct gpu_registers *registers = frame->scalar.registers;
    return (struct fog){
        .start = lanes_of(512 * bit_field(registers->fog_offset, 0, 15)),
        .color = lanes_of(color_from_rgb15(registers->fog_color, attr_alpha(registers->fog_color))),
        .kept = lanes_of(registers->disp3dcnt & DISP_FOG_ALPHA_ONLY ? COLOR_RGB_MASK : 0),
        .shift = bit_field(registers->disp3dcnt, DISP_FOG_SHIFT_SHIFT, 4),
        .steps = frame->fog_steps};
}

INLINE lanes fog_densities(const struct fog *fog, lanes depth24)
{
    lanes position = shift_left(lanes_max(depth24 - fog->start, lanes_of(0)) >> 2, fog->shift);
    lanes index = (lanes)pairs_min((pairs)shift_right(position, FOG_STEP_BITS),
                                   (pairs)lanes_of(FOG_STEP_COUNT - 1));
    /* Neighbours mostly lie in the same step of the table. */
    lanes step =
        any(index != index[0]) ? gather(fog->steps, index) : lanes_of(fog->steps[index[0]]);
    lanes part = position & ((1 << FOG_STEP_BITS) - 1);
    lanes density = (step & 0xFFFF) + (high_half(step) * part >> FOG_STEP_BITS);
    return density - (density == DENSITY_FULL - 1);
}

INLINE void fog_lanes(const struct fog *fog, struct layer *layer, int at, lanes mask)
{
    mask &= has_bits(lanes_load(&layer->flags[at]), PIXEL_FOG);
    if (!any(mask))
        return;
    lanes colors = lanes_load(&layer->color[at]);
    lanes density = mask & fog_densities(fog, lanes_load(&layer->depth24[at]));
    lanes fogged = mix_colors(fog->color, density, colors, DENSITY_FULL, 7);
    lanes_store(&layer->color[at], (colors & fog->kept) | (fogged & ~fog->kept));
}

INLINE void antialias_lanes(struct pixel_store *store, int at)
{
    lanes flags = lanes_load(&store->top.flags[at]);
    lanes edge = has_bits(flags, PIXEL_EDGE);
    lanes coverage = flags >> PIXEL_COVERAGE_SHIFT & COVERAGE_FULL;
    lanes top = lanes_load(&store->top.color[at]);
    lanes under = lanes_load(&store->under.color[at]);
    lanes mix = mix_colors(top, coverage + 1, under, 32, 5);
    mix = pick(alphas_of(under) == 0, with_alphas(top, alphas_of(mix)), mix);
    lanes_store(&store->top.color[at], pick(edge, pick(coverage == 0, under, mix), top));
}

/* Lists the vectors of a row that hold an edge pixel, and returns their number. */
INLINE int find_edges(const struct layer *top, int y, int found[SCREEN_WIDTH / LANES])
{
    int count = 0;
    UNROLLED
    for (int x = 0; x < SCREEN_WIDTH; x += LANES) {
        found[count] = pixel_index(x, y);
        count += any(has_bits(lanes_load(&top->flags[pixel_index(x, y)]), PIXEL_EDGE));
    }
    return count;
}

static void finish_rows(const struct vector_frame *frame, struct rows rows)
{
    struct pixel_store *store = frame->scalar.store;
    const uint32_t enabled = frame->scalar.registers->disp3dcnt;
    const struct fog fog = fog_of(frame);
    for (int y = rows.begin; y < rows.end; y++) {
        int edges[SCREEN_WIDTH / LANES];
        int count = enabled & DISP_KEEPS_UNDER ? find_edges(&store->top, y, edges) : 0;
        for (int i = 0; enabled & DISP_EDGE_MARK && i < count; i++)
            mark_edge_lanes(frame, edges[i]);
        if (enabled & DISP_FOG) {
            for (int x = 0; x < SCREEN_WIDTH; x += LANES)
                fog_lanes(&fog, &store->top, pixel_index(x, y), ~lanes_of(0));
            for (int i = 0; i < count; i++)
                fog_lanes(&fog, &store->under, edges[i],
                          has_bits(lanes_load(&store->top.flags[edges[i]]), PIXEL_EDGE));
        }
        for (int i = 0; enabled & DISP_ANTIALIAS && i < count; i++)
            antialias_lanes(store, edges[i]);
    }
}

#endif
