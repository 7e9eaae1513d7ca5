/* The third stage: ../shading.h with one pixel in each lane. */
#ifndef GPU_RASTER_VECTOR_SHADING_H
#define GPU_RASTER_VECTOR_SHADING_H

#include "gpu/raster/vector/chunk.h"
#include "gpu/raster/vector/color.h"

/* Six bits each. Doubling alpha and adding one lets it share the shift of the other channels. */
struct vertex_colors {
    pairs red_blue, green_alpha;
};

INLINE struct vertex_colors vertex_colors_of(const struct spans *spans, const struct chunk *chunk,
                                             uint32_t alpha)
{
    lanes green = (lanes)(span_values(spans, chunk, PAIR_GREEN_W) >> 3) & 0xFFFF;
    return (struct vertex_colors){span_values(spans, chunk, PAIR_RED_BLUE) >> 3,
                                  (pairs)(green | lanes_of((2 * alpha + 1) << 16))};
}

INLINE lanes plain_colors(struct vertex_colors vertex, uint32_t alpha)
{
    return with_alphas(colors_from_pairs(vertex.red_blue, vertex.green_alpha), lanes_of(alpha));
}

INLINE lanes modulate(lanes texels, struct vertex_colors vertex)
{
    /* (X + 1)(V + 1) - 1 is X(V + 1) + V. */
    return colors_from_pairs(
        (red_and_blue(texels) * (vertex.red_blue + 1) + vertex.red_blue) >> 6,
        (green_and_alpha(texels) * (vertex.green_alpha + 1) + vertex.green_alpha) >> 6);
}

INLINE lanes decal(lanes texels, lanes vertex, uint32_t alpha)
{
    lanes cover = alphas_of(texels);
    lanes colors = pick(cover == ALPHA_OPAQUE, texels, mix_colors(texels, cover, vertex, 31, 5));
    return with_alphas(pick(cover == 0, vertex, colors), lanes_of(alpha));
}

INLINE lanes toon(const struct pass *pass, const struct chunk *chunk, uint32_t alpha, bool textured)
{
    bool highlight = frame_enables(&pass->frame->scalar, DISP_HIGHLIGHT);
    lanes red = (lanes)span_values(pass->spans, chunk, PAIR_RED_BLUE) >> 3 & CHANNEL_MAX;
    lanes table = gather(pass->frame->toon_colors, red >> 1);
    lanes base = highlight ? red | shift_left(red, 8) | shift_left(red, 16) : table;
    lanes doubled = with_alphas(base, lanes_of(2 * alpha + 1));
    lanes colors =
        textured ? modulate(chunk->texel,
                            (struct vertex_colors){red_and_blue(doubled), green_and_alpha(doubled)})
                 : with_alphas(base, lanes_of(alpha));
    if (!highlight)
        return colors;
    const pairs most = (pairs){0} + CHANNEL_MAX;
    return colors_from_pairs(pairs_min(red_and_blue(colors + table), most),
                             pairs_min(green_and_alpha(colors + table), most));
}

INLINE void shade_chunks(const struct pass *pass, bool textured)
{
    const struct spans *spans = pass->spans;
    enum polygon_mode mode = attr_mode(pass->polygon->attr);
    uint32_t alpha = attr_alpha(pass->polygon->attr);
    struct chunk *chunk = pass->chunks;
    if (mode == POLYGON_TOON) {
        for (; chunk < pass->end; chunk++)
            chunk->color = toon(pass, chunk, alpha, textured);
    } else if (!textured) {
        for (; chunk < pass->end; chunk++)
            chunk->color = plain_colors(vertex_colors_of(spans, chunk, alpha), alpha);
    } else if (mode == POLYGON_MODULATE) {
        for (; chunk < pass->end; chunk++)
            chunk->color = modulate(chunk->texel, vertex_colors_of(spans, chunk, alpha));
    } else {
        for (; chunk < pass->end; chunk++)
            chunk->color =
                decal(chunk->texel, plain_colors(vertex_colors_of(spans, chunk, 0), 0), alpha);
    }
    /* A wireframe is opaque, even where its texture is not. */
    for (chunk = pass->chunks; alpha == 0 && chunk < pass->end; chunk++)
        chunk->color = with_alphas(chunk->color, lanes_of(ALPHA_OPAQUE));
}

#endif
