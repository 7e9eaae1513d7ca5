/* Colours as the rendering engine has them. */
#ifndef GPU_COLOR_H
#define GPU_COLOR_H

#include "gpu/attributes.h"

/* A colour word holds 6-bit red, green and blue and 5-bit alpha, a byte each, red lowest. */
enum { CHANNEL_ALPHA = 3, COLOR_RGB_MASK = 0xFFFFFF, CHANNEL_MAX = 63 };

static inline uint32_t color_pack(uint32_t red, uint32_t green, uint32_t blue, uint32_t alpha)
{
    return red | green << 8 | blue << 16 | alpha << 24;
}

static inline uint32_t color_channel(uint32_t color, unsigned channel)
{
    return color >> 8 * channel & 0xFF;
}

static inline uint32_t color_alpha(uint32_t color)
{
    return color >> 24;
}

static inline uint32_t color_with_alpha(uint32_t color, uint32_t alpha)
{
    return (color & COLOR_RGB_MASK) | alpha << 24;
}

static inline uint32_t widen_channel(uint32_t channel5)
{
    return channel5 ? 2 * channel5 + 1 : 0;
}

static inline uint32_t color_from_rgb15(uint32_t color15, uint32_t alpha)
{
    return color_pack(widen_channel(bit_field(color15, 0, 5)),
                      widen_channel(bit_field(color15, 5, 5)),
                      widen_channel(bit_field(color15, 10, 5)), alpha);
}

/* (a * a_weight + b * b_weight) >> shift in all four channels. The weights sum to 2^shift at most,
   and that to 256 at most, so two channels share each multiplication without a carry. */
static inline uint32_t color_mix(uint32_t a, uint32_t a_weight, uint32_t b, uint32_t b_weight,
                                 unsigned shift)
{
    const uint32_t lanes = 0x00FF00FF;
    uint32_t even = (a & lanes) * a_weight + (b & lanes) * b_weight;
    uint32_t odd = (a >> 8 & lanes) * a_weight + (b >> 8 & lanes) * b_weight;
    return (even >> shift & lanes) | (odd >> shift & lanes) << 8;
}

#endif
