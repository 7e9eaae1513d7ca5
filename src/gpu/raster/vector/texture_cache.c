#include "gpu/raster/vector/texture_cache.h"

#include <string.h>

enum { MAX_PROBES = 4 };

void texture_cache_clear(struct texture_cache *cache)
{
    memset(cache->keys, 0, sizeof cache->keys);
    cache->used_texels = 0;
}

static void describe_axis(struct bound_texture *texture, unsigned axis, uint32_t size)
{
    bool repeat = texture->sampler.teximage & TEXIMAGE_REPEAT_S << axis;
    bool flip = repeat && texture->sampler.teximage & TEXIMAGE_FLIP_S << axis;
    texture->least |= (repeat ? UINT32_C(0x8000) : 0) << 16 * axis;
    texture->greatest |= (repeat ? 0x7FFF : size - 1) << 16 * axis;
    texture->flip_bit |= (flip ? size : 0) << 16 * axis;
    texture->last |= (size - 1) << 16 * axis;
}

struct bound_texture *texture_cache_bind(struct texture_cache *cache, const struct gpu_vram *vram,
                                         const struct polygon *polygon)
{
    uint64_t key = (uint64_t)polygon->palette_base << 32 |
                   bit_field(polygon->teximage, 0, TEXIMAGE_TEXGEN_SHIFT);
    size_t place = (size_t)(key * UINT64_C(0x9E3779B97F4A7C15) >> 57) % CACHED_TEXTURES;
    for (int probe = 1; probe < MAX_PROBES && cache->keys[place] && cache->keys[place] != key;
         probe++)
        place = (place + 1) % CACHED_TEXTURES;

    struct bound_texture *texture = &cache->textures[place];
    if (cache->keys[place] != key) {
        cache->keys[place] = key;
        *texture = (struct bound_texture){
            .sampler = sampler_for(vram, polygon->teximage, polygon->palette_base)};
        describe_axis(texture, 0, texture->sampler.width);
        describe_axis(texture, 1, texture->sampler.height);
    }
    return texture;
}

/* Decoding a texel costs about a quarter of what the copy saves on each sample. By waiting until
   the samples would have paid for the copy, a frame loses at most what the copy costs. Direct
   colours are read from video memory about as fast as from a copy. */
bool texture_cache_admits(struct texture_cache *cache, struct bound_texture *texture,
                          size_t samples)
{
    size_t texels = (size_t)texture->sampler.width * texture->sampler.height;
    texture->samples += samples;
    if (texture->sampler.format == TEXTURE_DIRECT || 4 * texture->samples < texels ||
        texels > CACHED_TEXELS - cache->used_texels)
        return false;
    texture->colors = &cache->colors[cache->used_texels];
    cache->used_texels += texels;
    return true;
}
