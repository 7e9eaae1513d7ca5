/* The last stage: the alpha test, then opaque and translucent writes to the two layers. */
#ifndef GPU_RASTER_VECTOR_WRITING_H
#define GPU_RASTER_VECTOR_WRITING_H

#include "gpu/raster/vector/chunk.h"
#include "gpu/raster/vector/color.h"

/* One position of a layer in each lane. */
struct pixels {
    lanes color, depth24, flags;
};

INLINE struct pixels load_pixels(const struct layer *layer, int at)
{
    return (struct pixels){lanes_load(&layer->color[at]), lanes_load(&layer->depth24[at]),
                           lanes_load(&layer->flags[at])};
}

INLINE void store_pixels(struct layer *layer, int at, struct pixels pixels)
{
    lanes_store(&layer->color[at], pixels.color);
    lanes_store(&layer->depth24[at], pixels.depth24);
    lanes_store(&layer->flags[at], pixels.flags);
}

INLINE struct pixels pick_pixels(lanes mask, struct pixels if_set, struct pixels if_clear)
{
    return (struct pixels){pick(mask, if_set.color, if_clear.color),
                           pick(mask, if_set.depth24, if_clear.depth24),
                           pick(mask, if_set.flags, if_clear.flags)};
}

/* The edge, border and coverage fields. Coverage steps with each write, not with each column. */
INLINE lanes part_flags(struct spans *spans, const struct chunk *chunk, lanes written)
{
    int slot = chunk->slot;
    lanes in_left = chunk->position < slot_value(spans->middle, slot);
    lanes in_right = ~(chunk->position < slot_value(spans->right, slot));
    lanes flags = slot_value(spans->flags[PART_MIDDLE], slot);
    if (!any(in_left | in_right))
        return flags;
    flags = pick(in_left, slot_value(spans->flags[PART_LEFT], slot), flags);
    flags = pick(in_right, slot_value(spans->flags[PART_RIGHT], slot), flags);

    lanes own_half = shift_right(in_left, 16) | shift_left(in_right, 16);
    lanes steps = slot_value(spans->coverage_steps, slot) & own_half & written;
    lanes after = slot_value(spans->coverage_levels, slot) + running_sum(steps);
    spans->coverage_levels[slot] = after[LANES - 1];
    pairs coverage =
        pairs_min((pairs)((after - steps) & own_half) >> 5, (pairs){0} + COVERAGE_FULL);
    return flags ^ pairs_dot(coverage, (pairs){0} + 1) << PIXEL_COVERAGE_SHIFT;
}

INLINE void write_opaque_chunks(const struct pass *pass, bool keeps_under)
{
    struct pixel_store *store = pass->store;
    const lanes polygon_flags = lanes_of(opaque_flags_of(pass->polygon));
    for (const struct chunk *chunk = pass->chunks; chunk < pass->end; chunk++) {
        int at = chunk->at;
        lanes opaque = chunk->color >= ALPHA_OPAQUE << 24;
        lanes to_top = chunk->to_top & opaque;
        struct pixels fresh = {chunk->color, chunk->depth24, polygon_flags};
        struct pixels top = load_pixels(&store->top, at);
        if (keeps_under) {
            lanes to_under = chunk->to_under & opaque;
            fresh.flags |= part_flags(pass->spans, chunk, to_top | to_under);
            lanes changes = to_under | (to_top & has_bits(fresh.flags, PIXEL_EDGE));
            store_pixels(&store->under, at,
                         pick_pixels(changes, pick_pixels(to_under, fresh, top),
                                     load_pixels(&store->under, at)));
        }
        store_pixels(&store->top, at, pick_pixels(to_top, fresh, top));
    }
}

/* What a polygon's translucent writes have in common. */
struct blender {
    lanes tag;         /* its translucent ID, as flags */
    lanes kept_flags;  /* those that survive the write */
    lanes caster;      /* for a shadow, its ID as an opaque ID; otherwise no ID at all */
    lanes least_alpha; /* of a stored pixel that shows through */
    bool writes_depth;
};

INLINE struct blender blender_for(uint32_t attr, bool blending_on)
{
    return (struct blender){
        .tag = lanes_of(PIXEL_TRANSLUCENT | attr_id(attr) << PIXEL_TRANSLUCENT_ID_SHIFT),
        .kept_flags = lanes_of(~(PIXEL_TRANSLUCENT_TAG | (~attr & PIXEL_FOG))),
        .caster = lanes_of(attr_mode(attr) == POLYGON_SHADOW ? attr_id(attr) : UINT32_MAX),
        .least_alpha = lanes_of(blending_on ? 1 : ALPHA_OPAQUE + 1),
        .writes_depth = attr & ATTR_TRANSLUCENT_DEPTH};
}

INLINE void blend_into(struct layer *layer, const struct blender *blender,
                       const struct chunk *chunk, lanes mask)
{
    int at = chunk->at;
    lanes flags = lanes_load(&layer->flags[at]);
    lanes refused = ((flags & PIXEL_TRANSLUCENT_TAG) == blender->tag) |
                    ((flags & (PIXEL_TRANSLUCENT | PIXEL_OPAQUE_ID)) == blender->caster);
    mask &= ~refused;

    lanes stored = lanes_load(&layer->color[at]);
    lanes alpha = alphas_of(chunk->color);
    lanes stored_alpha = alphas_of(stored);
    lanes color = pick(stored_alpha < blender->least_alpha, chunk->color,
                       mix_colors(chunk->color, alpha + 1, stored, 32, 5));
    color = with_alphas(color, (lanes)pairs_max((pairs)alpha, (pairs)stored_alpha));

    if (blender->writes_depth)
        store_where(&layer->depth24[at], mask, chunk->depth24);
    lanes_store(&layer->color[at], pick(mask, color, stored));
    lanes_store(&layer->flags[at], pick(mask, (flags & blender->kept_flags) | blender->tag, flags));
}

INLINE void blend_chunks(const struct pass *pass, bool keeps_under)
{
    const struct raster_frame *frame = &pass->frame->scalar;
    const struct blender blender =
        blender_for(pass->polygon->attr, frame_enables(frame, DISP_BLEND));
    const lanes threshold = lanes_of(alpha_threshold(frame->registers));
    for (const struct chunk *chunk = pass->chunks; chunk < pass->end; chunk++) {
        lanes alpha = alphas_of(chunk->color);
        lanes translucent = (alpha > threshold) & (alpha < ALPHA_OPAQUE);
        lanes to_top = chunk->to_top & translucent;
        blend_into(&pass->store->top, &blender, chunk, to_top);
        if (!keeps_under)
            continue;
        /* What lies under an edge is tinted too, with no depth test of its own. */
        lanes to_under = (chunk->to_under & translucent) | (to_top & chunk->under_open);
        if (any(to_under))
            blend_into(&pass->store->under, &blender, chunk, to_under);
    }
}

INLINE void write_chunks(const struct pass *pass, bool textured, bool keeps_under)
{
    uint32_t alpha = attr_alpha(pass->polygon->attr);
    bool solid = alpha == 0 || alpha == ALPHA_OPAQUE;
    if (solid && keeps_under)
        write_opaque_chunks(pass, true);
    else if (solid)
        write_opaque_chunks(pass, false);

    if (!solid || (textured && format_has_alpha(teximage_format(pass->polygon->teximage))))
        blend_chunks(pass, keeps_under);
}

#endif
