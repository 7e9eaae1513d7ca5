/* Combines vertex colour and texel: modulate, decal, toon and highlight. */
#ifndef GPU_RASTER_SHADING_H
#define GPU_RASTER_SHADING_H

#include "gpu/raster/pixel.h"

static inline uint32_t modulate_channel(uint32_t texel, uint32_t vertex, unsigned channel,
                                        unsigned bits)
{
    return ((color_channel(texel, channel) + 1) * (color_channel(vertex, channel) + 1) - 1) >> bits;
}

static inline uint32_t shade_modulate(uint32_t texel, uint32_t vertex)
{
    return color_pack(modulate_channel(texel, vertex, 0, 6), modulate_channel(texel, vertex, 1, 6),
                      modulate_channel(texel, vertex, 2, 6),
                      modulate_channel(texel, vertex, CHANNEL_ALPHA, 5));
}

static inline uint32_t shade_decal(uint32_t texel, uint32_t vertex)
{
    uint32_t cover = color_alpha(texel);
    if (cover == 0)
        return vertex;
    uint32_t color = cover == ALPHA_OPAQUE ? texel : color_mix(texel, cover, vertex, 31 - cover, 5);
    return color_with_alpha(color, color_alpha(vertex));
}

static inline uint32_t add_highlight(uint32_t color, uint32_t highlight)
{
    uint32_t sum = color + highlight;
    uint32_t overflowed = sum >> 6 & color_pack(1, 1, 1, 0);
    return (sum | overflowed * CHANNEL_MAX) & ~(overflowed << 6);
}

/* The vertex colour carries the polygon's alpha. Without a texture, texel is NULL. */
static inline uint32_t shade(const struct gpu_registers *registers, enum polygon_mode mode,
                             uint32_t vertex, const uint32_t *texel)
{
    if (mode != POLYGON_TOON) {
        if (!texel)
            return vertex;
        return mode == POLYGON_MODULATE ? shade_modulate(*texel, vertex)
                                        : shade_decal(*texel, vertex);
    }
    uint32_t red = color_channel(vertex, 0);
    uint32_t toon = color_from_rgb15(registers->toon_table[red >> 1], 0);
    bool highlight = registers->disp3dcnt & DISP_HIGHLIGHT;
    uint32_t color =
        color_with_alpha(highlight ? color_pack(red, red, red, 0) : toon, color_alpha(vertex));
    if (texel)
        color = shade_modulate(*texel, color);
    return highlight ? add_highlight(color, toon) : color;
}

#endif
