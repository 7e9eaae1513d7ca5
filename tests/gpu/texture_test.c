#include "gpu/raster/shading.h"
#include "gpu/texture.h"
#include "support/rig.h"

/* Entry n is red n. */
static void fill_palette(void)
{
    for (size_t i = 0; i < 32; i++)
        store_le16(&rig.vram.palette[2 * i], (uint32_t)i);
}

TestSuite(texture, .init = fill_palette);

static uint32_t fetch(enum texture_format format, uint32_t bits, int s, int t)
{
    struct sampler sampler =
        sampler_for(&rig.vram, (uint32_t)format << TEXIMAGE_FORMAT_SHIFT | bits, 0);
    return sampler_fetch(&sampler, 16 * s, 16 * t);
}

Test(texture, each_format_reads_the_same_bytes_its_own_way)
{
    store_le16(rig.vram.texture, 0x80A6);
    EXPECT_INT(fetch(TEXTURE_A3I5, 0, 0, 0), color_pack(13, 0, 0, 22));
    EXPECT_INT(fetch(TEXTURE_A5I3, 0, 0, 0), color_pack(13, 0, 0, 20));
    EXPECT_INT(fetch(TEXTURE_PAL4, 0, 1, 0), color_pack(3, 0, 0, 31));
    EXPECT_INT(fetch(TEXTURE_PAL16, 0, 1, 0), color_pack(21, 0, 0, 31));
    EXPECT_INT(fetch(TEXTURE_DIRECT, 0, 0, 0), color_pack(13, 11, 0, 31));
    EXPECT_INT(fetch(TEXTURE_PAL256, 0, 2, 0), color_pack(0, 0, 0, 31));
    EXPECT_INT(fetch(TEXTURE_PAL256, TEXIMAGE_TRANSPARENT_ZERO, 2, 0), 0);
}

Test(texture, tex4x4_mixes_before_it_widens)
{
    static const int32_t reds[4][2] = {{5, -1}, {25, -1}, {5, 7}, {19, 31}};
    store_le16(&rig.vram.palette[2], 25);
    rig.vram.texture[0] = 2 | 3 << 2;
    for (uint32_t mode = 0; mode < 4; mode++) {
        store_le16(&rig.vram.texture[TEXTURE_SLOT_BYTES], mode << 14);
        for (int s = 0; s < 2; s++)
            EXPECT_INT(fetch(TEXTURE_TEX4X4, 0, s, 0),
                       reds[mode][s] < 0 ? 0 : color_pack(reds[mode][s], 0, 0, 31));
    }
    EXPECT_INT(tex4x4_descriptor_address(0x40010), 0x30008);
}

static struct texel_trace trace(enum texture_format format, uint32_t bits, int s, int t)
{
    struct sampler sampler =
        sampler_for(&rig.vram, (uint32_t)format << TEXIMAGE_FORMAT_SHIFT | bits, 1);
    return sampler_trace(&sampler, 16 * s, 16 * t);
}

Test(texture, a_trace_names_the_bytes_that_decide_a_texel)
{
    rig.vram.texture[9] = 0x53;
    struct texel_trace texel = trace(TEXTURE_PAL16, TEXIMAGE_REPEAT, 11, 2);
    EXPECT_INT(texel.s, 3);
    EXPECT_INT(texel.address, 9);
    EXPECT_INT(texel.palette_address, 16 + 2 * 5);
    EXPECT_INT(texel.palette_bytes, 2);
    EXPECT_INT(trace(TEXTURE_PAL16, TEXIMAGE_TRANSPARENT_ZERO, 0, 0).palette_bytes, 0);
    EXPECT_INT(trace(TEXTURE_DIRECT, 0, 1, 1).address, 18);

    store_le16(&rig.vram.texture[TEXTURE_SLOT_BYTES + 4], TEX4X4_EIGHTHS << 14 | 2);
    texel = trace(TEXTURE_TEX4X4, 0, 0, 5);
    EXPECT_INT(texel.descriptor_address, TEXTURE_SLOT_BYTES + 4);
    EXPECT_INT(texel.palette_address, 16 + 8);
    EXPECT_INT(texel.palette_bytes, 4);
}

static int32_t column_at(uint32_t bits, int s)
{
    for (uint8_t i = 0; i < 8; i++)
        rig.vram.texture[i] = i;
    return (int32_t)color_channel(fetch(TEXTURE_PAL256, bits, s, 0), 0) / 2;
}

Test(texture, clamp_repeat_and_flip)
{
    const uint32_t flip = TEXIMAGE_REPEAT_S | TEXIMAGE_FLIP_S;
    const int32_t columns[] = {
        column_at(0, -3),   column_at(TEXIMAGE_FLIP_S, 9), column_at(TEXIMAGE_REPEAT_S, -3),
        column_at(flip, 9), column_at(flip, -3),           column_at(flip, 17)};
    EXPECT_INTS(columns, 0, 7, 5, 6, 2, 1);
}

Test(texture, modulate_decal_toon_and_highlight)
{
    const uint32_t vertex = color_pack(40, 20, 63, 15);
    const uint32_t texel = color_pack(31, 63, 0, 10);
    rig.registers.toon_table[20] = rgb15(20, 1, 0);
    EXPECT_INT(shade(&rig.registers, POLYGON_MODULATE, vertex, &texel), color_pack(20, 20, 0, 5));
    EXPECT_INT(shade(&rig.registers, POLYGON_DECAL, vertex, &texel), color_pack(35, 32, 41, 15));
    EXPECT_INT(shade(&rig.registers, POLYGON_TOON, vertex, NULL), color_pack(41, 3, 0, 15));
    rig.registers.disp3dcnt = DISP_HIGHLIGHT;
    EXPECT_INT(shade(&rig.registers, POLYGON_TOON, vertex, NULL), color_pack(63, 43, 40, 15));
}
