#include "support/nitro_builder.h"

#include <string.h>

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Returns where its entries are, for patching. */
static size_t put_dictionary(struct builder *out, const char *const *names, int64_t entry_size)
{
    int64_t count = 0;
    while (names[count])
        count++;
    PUT8(out, 0, count);
    PUT16(out, 0, 8, 8, entry_size, 4 + count * entry_size);
    size_t entries = out->size;
    put_zeros(out, (size_t)(count * entry_size));
    for (int i = 0; i < count; i++) {
        put_text(out, names[i]);
        put_zeros(out, 16 - strlen(names[i]));
    }
    return entries;
}

static void point_here(struct builder *out, size_t field, size_t width, size_t base)
{
    patch(out, field, width, out->size - base);
}

static struct bytes texture_block(void)
{
    struct builder out = {0};
    put_text(&out, "TEX0");
    put_zeros(&out, 0x38);
    point_here(&out, 0x0E, 2, 0);
    size_t textures = put_dictionary(&out, NAMES("red", "blocks"), 8);
    patch(&out, textures, 4, TEXTURE_PAL16 << 26);
    patch(&out, textures + 8, 4, TEXTURE_TEX4X4 << 26);
    point_here(&out, 0x34, 2, 0);
    size_t palettes = put_dictionary(&out, NAMES("blocks_pl", "red_pl"), 4);
    patch(&out, palettes + 4, 2, 1);

    point_here(&out, 0x14, 4, 0);
    for (int i = 0; i < 32; i++)
        PUT8(&out, 0x11);
    point_here(&out, 0x24, 4, 0);
    put_zeros(&out, 16);
    point_here(&out, 0x28, 4, 0);
    PUT16(&out, 0x8001, 0x8001, 0x8001, 0x8001);
    point_here(&out, 0x38, 4, 0);
    PUT16(&out, 0, 0, 0x03E0, 0, 0, 0x001F, 0, 0);
    patch(&out, 0x30, 2, 2);
    point_here(&out, 4, 4, 0);
    return built(&out);
}

static struct bytes container(const char *magic, const struct bytes *blocks, size_t count)
{
    struct builder out = {0};
    put_text(&out, magic);
    PUT16(&out, 0xFEFF, 2, 0, 0, 16, (int64_t)count);
    put_zeros(&out, 4 * count);
    for (size_t i = 0; i < count; i++) {
        point_here(&out, 16 + 4 * i, 4, 0);
        put_bytes(&out, blocks[i]);
    }
    point_here(&out, 8, 4, 0);
    return built(&out);
}

struct bytes build_nsbtx(void)
{
    struct bytes block = texture_block();
    return container("BTX0", &block, 1);
}

static void put_binding(struct builder *out, size_t set, size_t field, const char *name)
{
    point_here(out, set + field, 2, set);
    size_t entry = put_dictionary(out, NAMES(name), 4);
    if (!name)
        return;
    point_here(out, entry, 2, set);
    patch(out, entry + 2, 1, 1);
    PUT32(out, 0);
}

static void put_materials(struct builder *out, const struct nsbmd_recipe *recipe)
{
    size_t set = out->size;
    PUT16(out, 0, 0);
    size_t entry = put_dictionary(out, NAMES("paint"), 4);
    put_binding(out, set, 0, recipe->texture);
    put_binding(out, set, 2,
                recipe->texture ? arena_printf(&scratch.arena, "%s_pl", recipe->texture) : NULL);
    point_here(out, entry, 4, set);
    PUT32(out, 0, 0xFFFF, 0, recipe->attr ? recipe->attr : 0x1F00C0, 0x3F1FF8FF, recipe->teximage,
          -1);
    PUT16(out, 0, 0x0FC0 | recipe->material_flags, 8, 8);
    PUT32(out, FX_ONE, FX_ONE);
    put_bytes(out, recipe->texture_matrix);
}

static void put_shapes(struct builder *out, const char *text)
{
    struct bytes words = assembled(
        text ? text
             : "BEGIN_VTXS quads\n VTX_16 -1 1 0\n VTX_16 -1 -1 0\n VTX_16 1 -1 0\n VTX_16 1 1 0");
    size_t set = out->size;
    size_t entry = put_dictionary(out, NAMES("shape"), 4);
    point_here(out, entry, 4, set);
    PUT32(out, 0, 0, 16, (int64_t)words.size);
    put_bytes(out, words);
}

static void put_model(struct builder *out, const struct nsbmd_recipe *recipe)
{
    size_t model = out->size;
    put_zeros(out, 0x40);
    patch(out, model + 0x15, 1, recipe->maya_scaling);
    patch(out, model + 0x1C, 4, (size_t)2 * FX_ONE);
    patch(out, model + 0x20, 4, FX_ONE / 2);
    size_t nodes = put_dictionary(out, NAMES("root", "limb"), 4);
    for (size_t i = 0; i < 2; i++) {
        point_here(out, nodes + 4 * i, 4, model + 0x40);
        put_bytes(out, recipe->nodes[i].size ? recipe->nodes[i] : BYTES(7, 0, 0, 0x10));
    }
    point_here(out, model + 4, 4, model);
    put_bytes(out, recipe->script.size ? recipe->script : BYTES(0x04, 0, 0x05, 0));
    PUT8(out, 0x01);
    point_here(out, model + 8, 4, model);
    put_materials(out, recipe);
    point_here(out, model + 12, 4, model);
    put_shapes(out, recipe->shape);
    point_here(out, model + 16, 4, model);
    for (int64_t node = 0; node < 2; node++) {
        PUT32(out, FX_ONE, 0, 0, 0, FX_ONE, 0, 0, 0, FX_ONE, -node * FX_ONE, 0, 0);
        PUT32(out, FX_ONE, 0, 0, 0, FX_ONE, 0, 0, 0, FX_ONE);
    }
}

struct bytes build_nsbmd(struct nsbmd_recipe recipe)
{
    struct builder out = {0};
    put_text(&out, "MDL0");
    PUT32(&out, 0);
    size_t entry = put_dictionary(&out, NAMES("box"), 4);
    point_here(&out, entry, 4, 0);
    put_model(&out, &recipe);
    point_here(&out, 4, 4, 0);
    const struct bytes blocks[] = {built(&out), texture_block()};
    return container("BMD0", blocks, recipe.embeds_textures ? 2 : 1);
}
