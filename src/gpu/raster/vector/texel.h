/* The seven formats of ../texture.c, with one texel in each lane. */
#ifndef GPU_RASTER_VECTOR_TEXEL_H
#define GPU_RASTER_VECTOR_TEXEL_H

#include "gpu/raster/vector/color.h"
#include "gpu/texture.h"

INLINE lanes texel_data(const struct sampler *sampler, lanes texel, unsigned bits)
{
    lanes bit_address = lanes_of(8 * sampler->address) + shift_left(texel, bit_length(bits) - 1);
    return gather_bits(sampler->vram->texture, bit_address & (8 * TEXTURE_VRAM_BYTES - 1), bits);
}

/* As 5-bit channels, a byte each. */
INLINE lanes palette_entries(const struct sampler *sampler, lanes index)
{
    lanes bit_address = lanes_of(8 * sampler->palette_address) + shift_left(index, 4);
    return spread_rgb15(
        gather_bits(sampler->vram->palette, bit_address & (8 * PALETTE_ADDRESS_SPACE - 1), 16));
}

/* What the data of a paletted format stand for. */
INLINE lanes paletted_colors(const struct sampler *sampler, lanes data)
{
    lanes index = data;
    lanes alphas;
    if (sampler->format == TEXTURE_A3I5) {
        index &= 31;
        alphas = (data >> 3 & 28) + (data >> 6);
    } else if (sampler->format == TEXTURE_A5I3) {
        index &= 7;
        alphas = data >> 3;
    } else {
        lanes transparent =
            lanes_of(sampler->teximage & TEXIMAGE_TRANSPARENT_ZERO ? 0 : UINT32_MAX);
        alphas = ~(data == transparent) & ALPHA_OPAQUE;
    }
    return widen_channels(palette_entries(sampler, index), alphas);
}

INLINE lanes block_descriptors(const struct sampler *sampler, lanes address)
{
    lanes descriptor_address = TEXTURE_SLOT_BYTES + (address >> 1 & (TEXTURE_SLOT_BYTES / 2 - 2)) +
                               ((address >= 2 * TEXTURE_SLOT_BYTES) & TEXTURE_SLOT_BYTES / 2);
    return gather_bits(sampler->vram->texture, shift_left(descriptor_address, 3), 16);
}

/* Every code is a mix in eighths: of the block's first two colours, or of one colour alone. */
INLINE lanes block_colors(const struct sampler *sampler, lanes descriptor, lanes code)
{
    lanes first = shift_left(descriptor & 0x3FFF, 1);
    lanes mode = descriptor >> 14;
    lanes mixed = (code > 1) & ((mode == TEX4X4_HALFWAY) | (mode == TEX4X4_EIGHTHS));
    lanes channels = palette_entries(sampler, first + (code & ~mixed));
    if (any(mixed)) {
        lanes eighths = pick(mode == TEX4X4_HALFWAY, lanes_of(4), 9 - code - code);
        channels = mix_colors(channels, pick(mixed, eighths, lanes_of(8)),
                              palette_entries(sampler, first + 1), 8, 3);
    }
    lanes transparent = (code == 3) & (mode <= TEX4X4_HALFWAY);
    return ~transparent & widen_channels(channels, lanes_of(ALPHA_OPAQUE));
}

INLINE lanes compressed_texels(const struct sampler *sampler, lanes texel)
{
    lanes s = texel & lanes_of(sampler->width - 1);
    lanes t = texel >> (bit_length(sampler->width) - 1);
    lanes block_row = (texel >> 2) & lanes_of(-sampler->width);
    lanes address =
        (lanes_of(sampler->address) + block_row + (s & ~3) + (t & 3)) & (TEXTURE_VRAM_BYTES - 1);
    lanes in_slot_1 = (address & -TEXTURE_SLOT_BYTES) == TEXTURE_SLOT_BYTES;
    lanes code = ~in_slot_1 & gather_bits(sampler->vram->texture,
                                          shift_left(address, 3) + shift_left(s & 3, 1), 2);
    return block_colors(sampler, block_descriptors(sampler, address), code);
}

#endif
