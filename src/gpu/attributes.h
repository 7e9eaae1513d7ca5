/* Fields of the words that describe a polygon: POLYGON_ATTR, TEXIMAGE_PARAM and colours. */
#ifndef GPU_ATTRIBUTES_H
#define GPU_ATTRIBUTES_H

#include "gpu/bits.h"

enum { ALPHA_OPAQUE = 31, LIGHT_COUNT = 4, LIGHT_NUMBER_SHIFT = 30 };

enum { RGB15_MASK = 0x7FFF, RGB15_WHITE = 0x7FFF, RGB15_OPAQUE = 0x8000 };

static inline uint16_t rgb15(unsigned red, unsigned green, unsigned blue)
{
    return (uint16_t)(red | green << 5 | blue << 10);
}

static inline int rgb15_channel(uint32_t color, unsigned channel)
{
    return (int)bit_field(color, 5 * channel, 5);
}

/* DIF_AMB and SPE_EMI hold two colours with a switch between them. */
enum { DIF_AMB_SETS_COLOR = 1 << 15, SPE_EMI_USES_TABLE = 1 << 15 };

enum polygon_mode { POLYGON_MODULATE, POLYGON_DECAL, POLYGON_TOON, POLYGON_SHADOW };

enum {
    ATTR_LIGHTS = 0xF,
    ATTR_MODE_SHIFT = 4,
    ATTR_MODE = 3 << ATTR_MODE_SHIFT,
    ATTR_SHOW_BACK = 1 << 6,
    ATTR_SHOW_FRONT = 1 << 7,
    ATTR_TRANSLUCENT_DEPTH = 1 << 11,
    ATTR_FAR_CLIP = 1 << 12,
    ATTR_KEEP_DOTS = 1 << 13,
    ATTR_DEPTH_EQUAL = 1 << 14,
    ATTR_FOG = 1 << 15,
    ATTR_ALPHA_SHIFT = 16,
    ATTR_ALPHA = 31 << ATTR_ALPHA_SHIFT,
    ATTR_ID_SHIFT = 24,
};

static inline enum polygon_mode attr_mode(uint32_t attr)
{
    return (enum polygon_mode)bit_field(attr, ATTR_MODE_SHIFT, 2);
}

/* 0 means wireframe. */
static inline unsigned attr_alpha(uint32_t attr)
{
    return bit_field(attr, ATTR_ALPHA_SHIFT, 5);
}

static inline unsigned attr_id(uint32_t attr)
{
    return bit_field(attr, ATTR_ID_SHIFT, 6);
}

enum texture_format {
    TEXTURE_NONE,
    TEXTURE_A3I5,
    TEXTURE_PAL4,
    TEXTURE_PAL16,
    TEXTURE_PAL256,
    TEXTURE_TEX4X4,
    TEXTURE_A5I3,
    TEXTURE_DIRECT,
};

static inline unsigned format_texel_bits(enum texture_format format)
{
    static const uint8_t bits[] = {0, 8, 2, 4, 8, 2, 8, 16};
    return bits[format];
}

/* Whether texels can be partly transparent. */
static inline bool format_has_alpha(enum texture_format format)
{
    return format == TEXTURE_A3I5 || format == TEXTURE_A5I3;
}

enum texgen { TEXGEN_OFF, TEXGEN_TEXCOORD, TEXGEN_NORMAL, TEXGEN_VERTEX };

enum {
    TEXIMAGE_REPEAT_S = 1 << 16,
    TEXIMAGE_REPEAT_T = 1 << 17,
    TEXIMAGE_FLIP_S = 1 << 18,
    TEXIMAGE_FLIP_T = 1 << 19,
    TEXIMAGE_REPEAT = TEXIMAGE_REPEAT_S | TEXIMAGE_REPEAT_T,
    TEXIMAGE_FLIP = TEXIMAGE_FLIP_S | TEXIMAGE_FLIP_T,
    TEXIMAGE_WIDTH_SHIFT = 20,
    TEXIMAGE_HEIGHT_SHIFT = 23,
    TEXIMAGE_FORMAT_SHIFT = 26,
    TEXIMAGE_TRANSPARENT_ZERO = 1 << 29,
    TEXIMAGE_TEXGEN_SHIFT = 30,
};

enum { TEXTURE_MIN_SIDE = 8, TEXTURE_MAX_SIDE = 1024 };

/* The size field for the smallest texture that holds so many texels a side. */
static inline unsigned texture_side_code(unsigned side)
{
    return side ? bit_length((side - 1) / TEXTURE_MIN_SIDE) : 0;
}

static inline unsigned texture_side_for(unsigned side)
{
    return TEXTURE_MIN_SIDE << texture_side_code(side);
}

static inline bool is_texture_side(unsigned side)
{
    return side <= TEXTURE_MAX_SIDE && side == texture_side_for(side);
}

static inline uint32_t teximage_address(uint32_t teximage)
{
    return 8 * bit_field(teximage, 0, 16);
}

static inline unsigned teximage_width(uint32_t teximage)
{
    return TEXTURE_MIN_SIDE << bit_field(teximage, TEXIMAGE_WIDTH_SHIFT, 3);
}

static inline unsigned teximage_height(uint32_t teximage)
{
    return TEXTURE_MIN_SIDE << bit_field(teximage, TEXIMAGE_HEIGHT_SHIFT, 3);
}

static inline enum texture_format teximage_format(uint32_t teximage)
{
    return (enum texture_format)bit_field(teximage, TEXIMAGE_FORMAT_SHIFT, 3);
}

static inline enum texgen teximage_texgen(uint32_t teximage)
{
    return (enum texgen)bit_field(teximage, TEXIMAGE_TEXGEN_SHIFT, 2);
}

/* Bytes of palette memory for each step of PLTT_BASE. */
static inline unsigned palette_unit(enum texture_format format)
{
    return format == TEXTURE_PAL4 ? 8 : 16;
}

#endif
