/* Decodes a whole texture into colour words, row by row. Each colour is worked out only once. */
#ifndef GPU_RASTER_VECTOR_DECODING_H
#define GPU_RASTER_VECTOR_DECODING_H

#include "gpu/raster/vector/texel.h"

INLINE void expand_data(const struct sampler *sampler, const uint32_t *table, unsigned bits,
                        uint32_t *colors)
{
    const uint8_t *memory = sampler->vram->texture;
    uint32_t end = sampler->address + sampler->width * sampler->height * bits / 8;
    for (uint32_t address = sampler->address; address < end; address += 4) {
        uint32_t word = load_le32(&memory[address % TEXTURE_VRAM_BYTES]);
        UNROLLED
        for (unsigned bit = 0; bit < 32; bit += bits)
            *colors++ = table[bit_field(word, bit, bits)];
    }
}

INLINE void decode_paletted(const struct sampler *sampler, uint32_t *colors)
{
    unsigned bits = format_texel_bits(sampler->format);
    uint32_t table[256];
    for (int datum = 0; datum < 1 << bits; datum += LANES)
        lanes_store(&table[datum], paletted_colors(sampler, lane_numbers() + datum));
    if (bits == 2)
        expand_data(sampler, table, 2, colors);
    else if (bits == 4)
        expand_data(sampler, table, 4, colors);
    else
        expand_data(sampler, table, 8, colors);
}

/* The colours of the block's four codes lie a vector apart. */
INLINE void expand_block(const struct sampler *sampler, uint32_t block, const uint32_t *table,
                         uint32_t *colors)
{
    size_t width = sampler->width;
    uint32_t address = (sampler->address + 4 * block) % TEXTURE_VRAM_BYTES;
    uint32_t codes =
        address / TEXTURE_SLOT_BYTES == 1 ? 0 : load_le32(&sampler->vram->texture[address]);
    size_t s = 4 * (size_t)block & (width - 1);
    colors += 4 * (4 * (size_t)block - s) + s;
    UNROLLED
    for (unsigned i = 0; i < 16; i++)
        colors[i / 4 * width + i % 4] = table[LANES * (size_t)bit_field(codes, 2 * i, 2)];
}

INLINE void decode_compressed(const struct sampler *sampler, uint32_t *colors)
{
    uint32_t block_count = sampler->width * sampler->height / 16;
    for (uint32_t first = 0; first < block_count; first += LANES) {
        lanes address = lanes_of(sampler->address + 4 * first) + 4 * lane_numbers();
        lanes descriptor = block_descriptors(sampler, address & (TEXTURE_VRAM_BYTES - 1));
        uint32_t table[4 * LANES];
        UNROLLED
        for (size_t code = 0; code < 4; code++)
            lanes_store(&table[LANES * code], block_colors(sampler, descriptor, lanes_of(code)));
        for (uint32_t i = 0; i < LANES && first + i < block_count; i++)
            expand_block(sampler, first + i, &table[i], colors);
    }
}

/* For any format but the direct one. */
static void decode_texture(const struct sampler *sampler, uint32_t *colors)
{
    const struct sampler copy = *sampler; /* which the stores cannot be suspected of changing */
    if (copy.format == TEXTURE_TEX4X4)
        decode_compressed(&copy, colors);
    else
        decode_paletted(&copy, colors);
}

#endif
