#include "gpu/texture.h"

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

static uint32_t palette_address(const struct sampler *sampler, uint32_t index)
{
    return (sampler->palette_address + 2 * index) % PALETTE_ADDRESS_SPACE;
}

static uint32_t palette_entry(const struct sampler *sampler, uint32_t index)
{
    return load_le16(&sampler->vram->palette[palette_address(sampler, index)]);
}

static uint32_t paletted(const struct sampler *sampler, struct texel_trace *trace, uint32_t index,
                         uint32_t alpha)
{
    trace->palette_address = palette_address(sampler, index);
    trace->palette_bytes = alpha ? 2 : 0;
    return color_from_rgb15(palette_entry(sampler, index), alpha);
}

static uint32_t datum(const struct sampler *sampler, struct texel_trace *trace, unsigned bits)
{
    uint32_t first_bit = (trace->t * sampler->width + trace->s) * bits;
    trace->address = (sampler->address + first_bit / 8) % TEXTURE_VRAM_BYTES;
    if (bits == 16)
        return texture_half(sampler->vram, trace->address);
    return bit_field(texture_byte(sampler->vram, trace->address), first_bit % 8, bits);
}

static uint32_t keyed(const struct sampler *sampler, struct texel_trace *trace, unsigned bits)
{
    uint32_t index = datum(sampler, trace, bits);
    bool transparent = index == 0 && sampler->teximage & TEXIMAGE_TRANSPARENT_ZERO;
    return paletted(sampler, trace, index, transparent ? 0 : ALPHA_OPAQUE);
}

/* Blocks mix their first two colours at 5 bits, before widening. */
static uint32_t mixed(const struct sampler *sampler, struct texel_trace *trace, uint32_t first,
                      int first_eighths)
{
    trace->palette_address = palette_address(sampler, first);
    trace->palette_bytes = 4;
    uint32_t a = palette_entry(sampler, first);
    uint32_t b = palette_entry(sampler, first + 1);
    unsigned channels[3];
    for (unsigned c = 0; c < 3; c++)
        channels[c] = (unsigned)(rgb15_channel(a, c) * first_eighths +
                                 rgb15_channel(b, c) * (8 - first_eighths)) /
                      8;
    return color_from_rgb15(rgb15(channels[0], channels[1], channels[2]), ALPHA_OPAQUE);
}

static uint32_t compressed(const struct sampler *sampler, struct texel_trace *trace)
{
    uint32_t s = trace->s;
    uint32_t t = trace->t;
    uint32_t address =
        (sampler->address + t / 4 * sampler->width + s / 4 * 4 + t % 4) % TEXTURE_VRAM_BYTES;
    trace->address = address;
    trace->descriptor_address = tex4x4_descriptor_address(address);
    /* Slot 1 is busy with descriptors, so blocks that lie there read as zero. */
    uint32_t row = address / TEXTURE_SLOT_BYTES == 1 ? 0 : texture_byte(sampler->vram, address);
    uint32_t code = bit_field(row, 2 * (s % 4), 2);
    uint32_t descriptor = texture_half(sampler->vram, trace->descriptor_address);
    uint32_t first = 2 * bit_field(descriptor, 0, 14);
    uint32_t mode = descriptor >> 14;

    if (code == 3 && (mode == TEX4X4_THREE_COLORS || mode == TEX4X4_HALFWAY))
        return 0;
    if (code == 2 && mode == TEX4X4_HALFWAY)
        return mixed(sampler, trace, first, 4);
    if (code >= 2 && mode == TEX4X4_EIGHTHS)
        return mixed(sampler, trace, first, code == 2 ? 5 : 3);
    return paletted(sampler, trace, first + code, ALPHA_OPAQUE);
}

static uint32_t look_up(const struct sampler *sampler, int32_t s_12_4, int32_t t_12_4,
                        struct texel_trace *trace)
{
    uint32_t teximage = sampler->teximage;
    *trace = (struct texel_trace){
        .s = wrap_coordinate(s_12_4 >> 4, sampler->width, teximage & TEXIMAGE_REPEAT_S,
                             teximage & TEXIMAGE_FLIP_S),
        .t = wrap_coordinate(t_12_4 >> 4, sampler->height, teximage & TEXIMAGE_REPEAT_T,
                             teximage & TEXIMAGE_FLIP_T)};
    uint32_t byte;
    switch (sampler->format) {
    case TEXTURE_A3I5:
        byte = datum(sampler, trace, 8);
        return paletted(sampler, trace, bit_field(byte, 0, 5), 4 * (byte >> 5) + (byte >> 6));
    case TEXTURE_A5I3:
        byte = datum(sampler, trace, 8);
        return paletted(sampler, trace, bit_field(byte, 0, 3), byte >> 3);
    case TEXTURE_PAL4:
        return keyed(sampler, trace, 2);
    case TEXTURE_PAL16:
        return keyed(sampler, trace, 4);
    case TEXTURE_PAL256:
        return keyed(sampler, trace, 8);
    case TEXTURE_TEX4X4:
        return compressed(sampler, trace);
    default:
        return direct_color(datum(sampler, trace, 16));
    }
}

uint32_t sampler_fetch(const struct sampler *sampler, int32_t s_12_4, int32_t t_12_4)
{
    struct texel_trace trace;
    return look_up(sampler, s_12_4, t_12_4, &trace);
}

struct texel_trace sampler_trace(const struct sampler *sampler, int32_t s_12_4, int32_t t_12_4)
{
    struct texel_trace trace;
    look_up(sampler, s_12_4, t_12_4, &trace);
    return trace;
}
