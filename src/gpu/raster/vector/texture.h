/* The second stage: texture coordinates, and the texels that they lead to. */
#ifndef GPU_RASTER_VECTOR_TEXTURE_H
#define GPU_RASTER_VECTOR_TEXTURE_H

#include "gpu/raster/vector/chunk.h"
#include "gpu/raster/vector/decoding.h"

INLINE void find_texels(const struct pass *pass, const struct bound_texture *texture)
{
    const pairs least = (pairs)lanes_of(texture->least);
    const pairs greatest = (pairs)lanes_of(texture->greatest);
    const pairs flip_bit = (pairs)lanes_of(texture->flip_bit);
    const pairs last = (pairs)lanes_of(texture->last);
    const pairs strides = (pairs)lanes_of(pack_halves(1, (int32_t)texture->sampler.width));
    for (struct chunk *chunk = pass->chunks; chunk < pass->end; chunk++) {
        pairs s_t = (pairs)((signed_pairs)span_values(pass->spans, chunk, PAIR_S_T) >> 4);
        s_t = pairs_min(pairs_max(s_t, least), greatest);
        s_t ^= (pairs)((signed_pairs)(s_t & flip_bit) > 0);
        chunk->color = pairs_dot(s_t & last, strides);
    }
}

/* One by one, in place: a gather instruction is no faster, and on some processors much slower. */
INLINE void look_up_texels(const struct pass *pass, const uint32_t *colors)
{
    for (struct chunk *chunk = pass->chunks; chunk < pass->end; chunk++) {
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            chunk->each_color[lane] = colors[chunk->each_color[lane]];
    }
}

INLINE void sample_texels(const struct pass *pass, const struct sampler sampler)
{
    struct chunk *chunk = pass->chunks;
    if (sampler.format == TEXTURE_DIRECT) {
        for (; chunk < pass->end; chunk++)
            chunk->color = direct_colors(texel_data(&sampler, chunk->color, 16));
    } else if (sampler.format == TEXTURE_TEX4X4) {
        for (; chunk < pass->end; chunk++)
            chunk->color = compressed_texels(&sampler, chunk->color);
    } else {
        unsigned bits = format_texel_bits(sampler.format);
        for (; chunk < pass->end; chunk++)
            chunk->color = paletted_colors(&sampler, texel_data(&sampler, chunk->color, bits));
    }
}

INLINE void fetch_texels(const struct pass *pass, struct bound_texture *texture)
{
    find_texels(pass, texture);
    if (!texture->colors &&
        texture_cache_admits(pass->frame->textures, texture, LANES * (pass->end - pass->chunks)))
        decode_texture(&texture->sampler, texture->colors);
    if (texture->colors)
        look_up_texels(pass, texture->colors);
    else
        sample_texels(pass, texture->sampler);
}

#endif
