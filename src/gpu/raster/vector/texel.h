/* The seven formats of ../texture.c, with one texel in each lane. */
#ifndef GPU_RASTER_VECTOR_TEXEL_H
#define GPU_RASTER_VECTOR_TEXEL_H

#include "gpu/raster/texture.h"
#include "gpu/raster/vector/color.h"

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

INLINE lanes keyed_texels(const struct sampler *sampler, lanes texel, unsigned bits)
{
    lanes index = texel_data(sampler, texel, bits);
    lanes first_opaque = lanes_of(sampler->teximage & TEXIMAGE_TRANSPARENT_ZERO ? 1 : 0);
    return widen_channels(palette_entries(sampler, index), (index >= first_opaque) & ALPHA_OPAQUE);
}

/* Every code is a mix in eighths: of the block's first two colours, or of one colour alone. */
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

    lanes descriptor_address = TEXTURE_SLOT_BYTES + (address >> 1 & (TEXTURE_SLOT_BYTES / 2 - 2)) +
                               ((address >= 2 * TEXTURE_SLOT_BYTES) & TEXTURE_SLOT_BYTES / 2);
    lanes descriptor = gather_bits(sampler->vram->texture, shift_left(descriptor_address, 3), 16);
    lanes first = shift_left(descriptor & 0x3FFF, 1);
    lanes mode = descriptor >> 14;

    lanes mixed = (code >= 2) & ((mode == TEX4X4_HALFWAY) | (mode == TEX4X4_EIGHTHS));
    lanes eighths = pick(mode == TEX4X4_HALFWAY, lanes_of(4), 9 - code - code);
    lanes channels =
        mix_colors(palette_entries(sampler, first + (code & ~mixed)),
                   pick(mixed, eighths, lanes_of(8)), palette_entries(sampler, first + 1), 8, 3);
    lanes transparent = (code == 3) & (mode <= TEX4X4_HALFWAY);
    return ~transparent & widen_channels(channels, lanes_of(ALPHA_OPAQUE));
}

/* The colour words of texels, which are numbered row by row. */
static lanes decode_texels(const struct sampler *sampler, lanes texel)
{
    lanes byte;
    switch (sampler->format) {
    case TEXTURE_A3I5:
        byte = texel_data(sampler, texel, 8);
        return widen_channels(palette_entries(sampler, byte & 31), (byte >> 3 & 28) + (byte >> 6));
    case TEXTURE_A5I3:
        byte = texel_data(sampler, texel, 8);
        return widen_channels(palette_entries(sampler, byte & 7), byte >> 3);
    case TEXTURE_PAL4:
        return keyed_texels(sampler, texel, 2);
    case TEXTURE_PAL16:
        return keyed_texels(sampler, texel, 4);
    case TEXTURE_PAL256:
        return keyed_texels(sampler, texel, 8);
    case TEXTURE_TEX4X4:
        return compressed_texels(sampler, texel);
    default:
        return direct_colors(texel_data(sampler, texel, 16));
    }
}

#endif
