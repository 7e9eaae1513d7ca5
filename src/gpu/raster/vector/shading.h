/* The third stage: ../shading.h with one pixel in each lane. */
#ifndef GPU_RASTER_VECTOR_SHADING_H
#define GPU_RASTER_VECTOR_SHADING_H

#include "gpu/raster/vector/chunk.h"
#include "gpu/raster/vector/color.h"

/* Six bits each. Doubling alpha and adding one lets it share the shift of the other channels. */
struct vertex_colors {
    pairs red_blue, green_alpha;
};

/* Where a polygon's vertex colours come from. */
struct tint {
    const struct spans *spans;
    bool flat;
    struct vertex_colors first; /* of its first vertex */
};

INLINE struct tint tint_of(const struct pass *pass)
{
    const int32_t *color9 = pass->polygon->vertices[0].color9;
    int32_t alpha = 2 * (int32_t)attr_alpha(pass->polygon->attr) + 1;
    return (struct tint){pass->spans,
                         pass->flat_color,
                         {(pairs)lanes_of(pack_halves(color9[0] >> 3, color9[2] >> 3)),
                          (pairs)lanes_of(pack_halves(color9[1] >> 3, alpha))}};
}

INLINE struct vertex_colors vertex_colors_of(const struct tint *tint, const struct chunk *chunk)
{
    if (tint->flat)
        return tint->first;
    lanes green = (lanes)(span_values(tint->spans, chunk, PAIR_GREEN_W) >> 3) & 0xFFFF;
    return (struct vertex_colors){span_values(tint->spans, chunk, PAIR_RED_BLUE) >> 3,
                                  (pairs)(green | ((lanes)tint->first.green_alpha & ~0xFFFF))};
}

INLINE lanes plain_colors(struct vertex_colors vertex)
{
    /* Halves alpha again. */
    return colors_from_pairs(vertex.red_blue, (pairs){0}) |
           (lanes)(vertex.green_alpha * (pairs)lanes_of(pack_halves(256, 128)) & 0xFF00);
}

INLINE lanes modulate(lanes texels, struct vertex_colors vertex)
{
    /* (X + 1)(V + 1) - 1 is X(V + 1) + V. */
    return colors_from_pairs(
        (red_and_blue(texels) * (vertex.red_blue + 1) + vertex.red_blue) >> 6,
        (green_and_alpha(texels) * (vertex.green_alpha + 1) + vertex.green_alpha) >> 6);
}

INLINE lanes decal(lanes texels, lanes vertex)
{
    lanes cover = alphas_of(texels);
    lanes colors = pick(cover == ALPHA_OPAQUE, texels, mix_colors(texels, cover, vertex, 31, 5));
    return with_alphas(pick(cover == 0, vertex, colors), alphas_of(vertex));
}

INLINE lanes toon(const struct vector_frame *frame, struct vertex_colors vertex,
                  const lanes *texels)
{
    bool highlight = frame_enables(&frame->scalar, DISP_HIGHLIGHT);
    lanes red = (lanes)vertex.red_blue & CHANNEL_MAX;
    lanes table = gather(frame->toon_colors, red >> 1);
    vertex.red_blue = highlight ? in_both_halves(red) : red_and_blue(table);
    vertex.green_alpha = (pairs)((lanes)vertex.green_alpha & ~0xFFFF) |
                         (highlight ? (pairs)red : green_and_alpha(table));
    lanes colors = texels ? modulate(*texels, vertex) : plain_colors(vertex);
    if (!highlight)
        return colors;
    const pairs most = (pairs){0} + CHANNEL_MAX;
    return colors_from_pairs(pairs_min(red_and_blue(colors + table), most),
                             pairs_min(green_and_alpha(colors + table), most));
}

/* Modulating with opaque white changes nothing. */
INLINE bool is_neutral(const struct pass *pass)
{
    const int32_t *color9 = pass->polygon->vertices[0].color9;
    return pass->flat_color && (color9[0] & color9[1] & color9[2]) >> 3 == CHANNEL_MAX &&
           attr_alpha(pass->polygon->attr) == ALPHA_OPAQUE;
}

INLINE void shade_chunks(const struct pass *pass, bool textured)
{
    const struct tint tint = tint_of(pass);
    enum polygon_mode mode = attr_mode(pass->polygon->attr);
    uint32_t alpha = attr_alpha(pass->polygon->attr);
    struct chunk *chunk = pass->chunks;
    if (mode == POLYGON_TOON) {
        for (; chunk < pass->end; chunk++)
            chunk->color =
                toon(pass->frame, vertex_colors_of(&tint, chunk), textured ? &chunk->color : NULL);
    } else if (!textured) {
        for (; chunk < pass->end; chunk++)
            chunk->color = plain_colors(vertex_colors_of(&tint, chunk));
    } else if (mode != POLYGON_MODULATE) {
        for (; chunk < pass->end; chunk++)
            chunk->color = decal(chunk->color, plain_colors(vertex_colors_of(&tint, chunk)));
    } else if (!is_neutral(pass)) {
        for (; chunk < pass->end; chunk++)
            chunk->color = modulate(chunk->color, vertex_colors_of(&tint, chunk));
    }
    /* A wireframe is opaque, even where its texture is not. */
    for (chunk = pass->chunks; alpha == 0 && chunk < pass->end; chunk++)
        chunk->color = with_alphas(chunk->color, lanes_of(ALPHA_OPAQUE));
}

#endif
