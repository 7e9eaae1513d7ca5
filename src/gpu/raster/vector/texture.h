/* The second stage: texture coordinates, and the texels that they lead to. */
#ifndef GPU_RASTER_VECTOR_TEXTURE_H
#define GPU_RASTER_VECTOR_TEXTURE_H

#include "gpu/raster/vector/chunk.h"
#include "gpu/raster/vector/texel.h"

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
        s_t ^= (pairs)((s_t & flip_bit) != 0);
        chunk->texel = pairs_dot(s_t & last, strides);
    }
}

static void decode_texture(const struct sampler *sampler, uint32_t *colors)
{
    for (int texel = 0; texel < (int)(sampler->width * sampler->height); texel += LANES)
        lanes_store(&colors[texel], decode_texels(sampler, lane_numbers() + texel));
}

INLINE void fetch_texels(const struct pass *pass, struct bound_texture *texture)
{
    find_texels(pass, texture);
    if (!texture->colors &&
        texture_cache_admits(pass->frame->textures, texture, LANES * (pass->end - pass->chunks)))
        decode_texture(&texture->sampler, texture->colors);

    const uint32_t *colors = texture->colors;
    if (colors) {
        for (struct chunk *chunk = pass->chunks; chunk < pass->end; chunk++)
            chunk->texel = gather(colors, chunk->texel);
    } else {
        for (struct chunk *chunk = pass->chunks; chunk < pass->end; chunk++)
            chunk->texel = decode_texels(&texture->sampler, chunk->texel);
    }
}

#endif
