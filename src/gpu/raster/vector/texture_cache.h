/* The textures of one frame, and decoded copies of those that it uses enough. Nothing outlives the
   frame, as video memory may change before the next. */
#ifndef GPU_RASTER_VECTOR_TEXTURE_CACHE_H
#define GPU_RASTER_VECTOR_TEXTURE_CACHE_H

#include <stddef.h>

#include "gpu/polygon.h"
#include "gpu/texture.h"

enum { CACHED_TEXTURES = 128, CACHED_TEXELS = 1 << 17 };

struct bound_texture {
    struct sampler sampler;
    /* S in the low half and T in the high. A coordinate is clamped between the first two, inverted
       if it has the flip bit, and masked with the last. */
    uint32_t least, greatest, flip_bit, last;
    uint32_t *colors; /* row by row; NULL until it is decoded */
    size_t samples;   /* taken so far from video memory */
};

struct texture_cache {
    uint64_t keys[CACHED_TEXTURES]; /* a hash table, in which 0 is free */
    struct bound_texture textures[CACHED_TEXTURES];
    size_t used_texels;
    uint32_t colors[CACHED_TEXELS];
};

void texture_cache_clear(struct texture_cache *cache);

/* The result lasts until the next call. */
struct bound_texture *texture_cache_bind(struct texture_cache *cache, const struct gpu_vram *vram,
                                         const struct polygon *polygon);

/* Counts samples. True if it has now set texture->colors, which the caller must fill. */
bool texture_cache_admits(struct texture_cache *cache, struct bound_texture *texture,
                          size_t samples);

#endif
