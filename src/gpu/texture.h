/* Texel look-up in the seven formats. There is no filtering. */
#ifndef GPU_TEXTURE_H
#define GPU_TEXTURE_H

#include "gpu/color.h"
#include "gpu/registers.h"

/* The modes of a tex4x4 block. */
enum { TEX4X4_THREE_COLORS, TEX4X4_HALFWAY, TEX4X4_FOUR_COLORS, TEX4X4_EIGHTHS };

struct sampler {
    const struct gpu_vram *vram;
    uint32_t teximage;
    uint32_t address, palette_address;
    uint32_t width, height;
    enum texture_format format;
};

static inline uint32_t texture_byte(const struct gpu_vram *vram, uint32_t address)
{
    return vram->texture[address % TEXTURE_VRAM_BYTES];
}

/* The address is even. */
static inline uint32_t texture_half(const struct gpu_vram *vram, uint32_t address)
{
    return load_le16(&vram->texture[address % TEXTURE_VRAM_BYTES]);
}

static inline uint32_t direct_color(uint32_t half)
{
    return color_from_rgb15(half, half & RGB15_OPAQUE ? ALPHA_OPAQUE : 0);
}

struct sampler sampler_for(const struct gpu_vram *vram, uint32_t teximage, uint32_t palette_base);

/* The colour word at texture coordinates, after clamping, repeating or flipping. */
uint32_t sampler_fetch(const struct sampler *sampler, int32_t s_12_4, int32_t t_12_4);

/* Where that texel comes from. */
struct texel_trace {
    uint32_t s, t;               /* after wrapping */
    uint32_t address;            /* of its first byte */
    uint32_t descriptor_address; /* tex4x4 only */
    uint32_t palette_address;
    unsigned palette_bytes; /* the 2 or 4 that decide its colour; 0 if direct or transparent */
};

struct texel_trace sampler_trace(const struct sampler *sampler, int32_t s_12_4, int32_t t_12_4);

#endif
