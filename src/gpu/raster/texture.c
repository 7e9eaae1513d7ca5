#include "gpu/raster/texture.h"

struct sampler sampler_for(const struct gpu_vram *vram, uint32_t teximage, uint32_t palette_base)
{
    enum texture_format format = teximage_format(teximage);
    return (struct sampler){.vram = vram,
                            .teximage = teximage,
                            .address = teximage_address(teximage),
                            .palette_address = palette_base * palette_unit(format),
                            .width = teximage_width(teximage),
                            .height = teximage_height(teximage),
                            .format = format};
}

static uint32_t wrap_coordinate(int32_t texel, uint32_t size, bool repeat, bool flip)
{
    if (!repeat)
        return (uint32_t)clamp_int(texel, 0, (int)size - 1);
    uint32_t bits = (uint32_t)texel;
    return (flip && bits & size ? ~bits : bits) & (size - 1);
}

static uint32_t palette_entry(const struct sampler *sampler, uint32_t index)
{
    uint32_t address = (sampler->palette_address + 2 * index) % PALETTE_ADDRESS_SPACE;
    return load_le16(&sampler->vram->palette[address]);
}

static uint32_t paletted(const struct sampler *sampler, uint32_t index, uint32_t alpha)
{
    return color_from_rgb15(palette_entry(sampler, index), alpha);
}

static uint32_t keyed(const struct sampler *sampler, uint32_t texel, unsigned bits)
{
    uint32_t byte = texture_byte(sampler->vram, sampler->address + texel * bits / 8);
    uint32_t index = bit_field(byte, texel * bits % 8, bits);
    bool transparent = index == 0 && sampler->teximage & TEXIMAGE_TRANSPARENT_ZERO;
    return paletted(sampler, index, transparent ? 0 : ALPHA_OPAQUE);
}

/* Blocks mix their first two colours at 5 bits, before widening. */
static uint32_t mixed(const struct sampler *sampler, uint32_t first, int first_eighths)
{
    uint32_t a = palette_entry(sampler, first);
    uint32_t b = palette_entry(sampler, first + 1);
    unsigned channels[3];
    for (unsigned c = 0; c < 3; c++)
        channels[c] = (unsigned)(rgb15_channel(a, c) * first_eighths +
                                 rgb15_channel(b, c) * (8 - first_eighths)) /
                      8;
    return color_from_rgb15(rgb15(channels[0], channels[1], channels[2]), ALPHA_OPAQUE);
}

static uint32_t compressed(const struct sampler *sampler, uint32_t s, uint32_t t)
{
    uint32_t address =
        (sampler->address + t / 4 * sampler->width + s / 4 * 4 + t % 4) % TEXTURE_VRAM_BYTES;
    /* Slot 1 is busy with descriptors, so blocks that lie there read as zero. */
    uint32_t row = address / TEXTURE_SLOT_BYTES == 1 ? 0 : texture_byte(sampler->vram, address);
    uint32_t code = bit_field(row, 2 * (s % 4), 2);
    uint32_t descriptor = texture_half(sampler->vram, tex4x4_descriptor_address(address));
    uint32_t first = 2 * bit_field(descriptor, 0, 14);
    uint32_t mode = descriptor >> 14;

    if (code == 3 && (mode == TEX4X4_THREE_COLORS || mode == TEX4X4_HALFWAY))
        return 0;
    if (code == 2 && mode == TEX4X4_HALFWAY)
        return mixed(sampler, first, 4);
    if (code >= 2 && mode == TEX4X4_EIGHTHS)
        return mixed(sampler, first, code == 2 ? 5 : 3);
    return paletted(sampler, first + code, ALPHA_OPAQUE);
}

uint32_t sampler_fetch(const struct sampler *sampler, int32_t s_12_4, int32_t t_12_4)
{
    uint32_t teximage = sampler->teximage;
    uint32_t s = wrap_coordinate(s_12_4 >> 4, sampler->width, teximage & TEXIMAGE_REPEAT_S,
                                 teximage & TEXIMAGE_FLIP_S);
    uint32_t t = wrap_coordinate(t_12_4 >> 4, sampler->height, teximage & TEXIMAGE_REPEAT_T,
                                 teximage & TEXIMAGE_FLIP_T);
    uint32_t texel = t * sampler->width + s;
    uint32_t byte;
    switch (sampler->format) {
    case TEXTURE_A3I5:
        byte = texture_byte(sampler->vram, sampler->address + texel);
        return paletted(sampler, bit_field(byte, 0, 5), 4 * (byte >> 5) + (byte >> 6));
    case TEXTURE_A5I3:
        byte = texture_byte(sampler->vram, sampler->address + texel);
        return paletted(sampler, bit_field(byte, 0, 3), byte >> 3);
    case TEXTURE_PAL4:
        return keyed(sampler, texel, 2);
    case TEXTURE_PAL16:
        return keyed(sampler, texel, 4);
    case TEXTURE_PAL256:
        return keyed(sampler, texel, 8);
    case TEXTURE_TEX4X4:
        return compressed(sampler, s, t);
    default:
        return direct_color(texture_half(sampler->vram, sampler->address + 2 * texel));
    }
}
