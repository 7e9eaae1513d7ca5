#include "gpu/random_scene.h"

#include <string.h>

#include "gpu/attributes.h"

/* Choices that the polygons of one frame share, so that they overlap, tie and reuse textures. */
struct habits {
    int x, y, reach;
    int depth24, depth_spread;
    uint32_t teximages[3], palette_bases[2];
    bool w_depth;
};

/* Callers draw one number in each statement, so that all compilers make the same scenes. */
static uint32_t random_bits(struct random_scene *scene)
{
    scene->state = scene->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(scene->state >> 32);
}

static int below(struct random_scene *scene, int limit)
{
    return (int)((uint64_t)random_bits(scene) * (unsigned)limit >> 32);
}

static bool one_in(struct random_scene *scene, int chances)
{
    return below(scene, chances) == 0;
}

static int near(struct random_scene *scene, int centre, int reach, int low, int high)
{
    return clamp_int(centre - reach + below(scene, 2 * reach + 1), low, high);
}

/* From low to high, with the ends and small magnitudes favoured. */
static int extreme(struct random_scene *scene, int low, int high)
{
    switch (below(scene, 6)) {
    case 0:
        return near(scene, low, 1, low, high);
    case 1:
        return near(scene, high, 1, low, high);
    case 2:
        return near(scene, 0, 1 << below(scene, (int)bit_length((unsigned)high)), low, high);
    default:
        return low + below(scene, high - low + 1);
    }
}

static void fill_words(struct random_scene *scene, uint32_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        words[i] = random_bits(scene);
}

static void fill_bytes(struct random_scene *scene, uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i += 4)
        store_le32(&bytes[i], random_bits(scene));
}

/* Memory repeats with a period that no texture shares, which is cheaper than filling it. */
static void fill_vram(struct random_scene *scene)
{
    enum { PERIOD = 4 * 1021 };
    uint8_t *texture = scene->vram.texture;
    fill_bytes(scene, texture, PERIOD);
    for (size_t at = PERIOD; at < TEXTURE_VRAM_BYTES; at += PERIOD)
        memcpy(&texture[at], texture, (size_t)min64(PERIOD, TEXTURE_VRAM_BYTES - (int64_t)at));
    memcpy(scene->vram.palette, &texture[2], PALETTE_VRAM_BYTES);
}

static void choose_registers(struct random_scene *scene)
{
    struct gpu_registers *registers = &scene->registers;
    registers->disp3dcnt =
        random_bits(scene) | (scene->theme == THEME_TEXTURES ? DISP_TEXTURES : 0);
    registers->disp3dcnt &= one_in(scene, 8) ? ~0 : ~DISP_REAR_BITMAP;
    registers->disp3dcnt &= one_in(scene, 2) ? ~0 : ~(DISP_FOG | DISP_ALPHA_TEST);
    registers->alpha_test_ref = (uint32_t)extreme(scene, 0, 31);
    registers->clear_color = random_bits(scene);
    registers->clear_depth = one_in(scene, 4) ? random_bits(scene) : DEPTH15_MAX;
    registers->clrimage_offset = random_bits(scene);
    registers->fog_color = random_bits(scene);
    registers->fog_offset = (uint32_t)extreme(scene, 0, DEPTH15_MAX);
    fill_words(scene, registers->edge_color, COUNT_OF(registers->edge_color));
    fill_words(scene, registers->toon_table, COUNT_OF(registers->toon_table));
    for (size_t i = 0; i < COUNT_OF(registers->fog_table); i++)
        registers->fog_table[i] = (uint32_t)extreme(scene, 0, 255);
}

static struct habits choose_habits(struct random_scene *scene)
{
    enum { LARGE_SIDES = 6 << TEXIMAGE_WIDTH_SHIFT | 6 << TEXIMAGE_HEIGHT_SHIFT };
    struct habits habits;
    habits.x = extreme(scene, 0, SCREEN_WIDTH);
    habits.y = extreme(scene, 0, SCREEN_HEIGHT);
    habits.reach = 2 << below(scene, 6);
    habits.depth24 = extreme(scene, 0, DEPTH24_MAX);
    habits.depth_spread = (1 << below(scene, 25)) - 1;
    habits.w_depth = one_in(scene, 2);
    for (size_t i = 0; i < COUNT_OF(habits.teximages); i++) {
        habits.teximages[i] = random_bits(scene) & ~0xFFFF;
        habits.teximages[i] |= (uint32_t)extreme(scene, 0, 0xFFFF);
        habits.teximages[i] &= one_in(scene, 2) ? ~0 : ~LARGE_SIDES;
    }
    for (size_t i = 0; i < COUNT_OF(habits.palette_bases); i++)
        habits.palette_bases[i] = (uint32_t)extreme(scene, 0, 0x1FFF);
    return habits;
}

static uint32_t choose_attr(struct random_scene *scene)
{
    enum { ID_MASK = 63 << ATTR_ID_SHIFT };
    uint32_t attr = random_bits(scene) & ~(ATTR_MODE | ATTR_ALPHA);
    attr &= one_in(scene, 6) ? ~0 : ~ATTR_DEPTH_EQUAL;
    attr &= one_in(scene, 2) ? ~0 : ~(62 << ATTR_ID_SHIFT);
    bool translucent = one_in(scene, scene->theme >= THEME_BLENDING ? 2 : 6);
    attr |= (uint32_t)(translucent ? extreme(scene, 0, 31) : ALPHA_OPAQUE) << ATTR_ALPHA_SHIFT;
    attr &= one_in(scene, scene->theme == THEME_EDGES ? 4 : 30) ? ~ATTR_ALPHA : ~0;
    if (!one_in(scene, scene->theme == THEME_SHADOWS ? 2 : 100))
        return attr | (uint32_t)below(scene, POLYGON_SHADOW) << ATTR_MODE_SHIFT;
    return (one_in(scene, 3) ? attr & ~ID_MASK : attr) | POLYGON_SHADOW << ATTR_MODE_SHIFT;
}

/* Some vertices share a row or a column with the one before, as rectangles and lines do. */
static void place_vertices(struct random_scene *scene, const struct habits *habits,
                           struct polygon *polygon)
{
    int right = one_in(scene, 40) ? 511 : SCREEN_WIDTH;
    int bottom = one_in(scene, 40) ? 255 : SCREEN_HEIGHT;
    bool wide = one_in(scene, scene->theme == THEME_INTERPOLATION ? 3 : 16);
    bool tall = one_in(scene, wide ? 10 : 20);
    for (int i = 0; i < polygon->vertex_count; i++) {
        struct screen_vertex *vertex = &polygon->vertices[i];
        vertex->x =
            wide ? extreme(scene, 0, right) : near(scene, habits->x, habits->reach, 0, right);
        vertex->y =
            tall ? extreme(scene, 0, bottom) : near(scene, habits->y, habits->reach / 2, 0, bottom);
        if (i > 0 && one_in(scene, 4))
            vertex->x = vertex[-1].x;
        if (i > 0 && one_in(scene, 4))
            vertex->y = vertex[-1].y;
    }
}

static void choose_values(struct random_scene *scene, const struct habits *habits,
                          struct screen_vertex *vertex)
{
    vertex->depth24 = near(scene, habits->depth24, habits->depth_spread, 0, DEPTH24_MAX);
    vertex->w16 = extreme(scene, 0, 0xFFFF);
    vertex->w16 &= one_in(scene, 2) ? 0xFFFF : 0xFF81;
    for (int c = 0; c < 3; c++) {
        int color5 =
            one_in(scene, 1000) ? extreme(scene, -(1 << 19), (1 << 19) - 1) : extreme(scene, 0, 31);
        vertex->color9[c] = color5 ? 16 * color5 + 15 : 0;
    }
    for (int axis = 0; axis < 2; axis++)
        vertex->texcoord_12_4[axis] = extreme(scene, INT16_MIN, INT16_MAX);
}

static void choose_polygon(struct random_scene *scene, const struct habits *habits,
                           struct polygon *polygon)
{
    *polygon = (struct polygon){.attr = choose_attr(scene)};
    polygon->teximage = habits->teximages[below(scene, COUNT_OF(habits->teximages))];
    polygon->teximage ^= one_in(scene, 4) ? UINT32_C(1) << below(scene, 32) : 0;
    polygon->palette_base = habits->palette_bases[below(scene, COUNT_OF(habits->palette_bases))];
    polygon->front_facing = one_in(scene, 2);
    polygon->w_depth = habits->w_depth != one_in(scene, 50);
    polygon->vertex_count = 3 + below(scene, one_in(scene, 4) ? POLYGON_MAX_VERTICES - 2 : 2);
    place_vertices(scene, habits, polygon);

    bool same_w = one_in(scene, 2);
    bool same_color = one_in(scene, 3);
    bool white = same_color && one_in(scene, 2);
    for (int i = 0; i < polygon->vertex_count; i++) {
        struct screen_vertex *vertex = &polygon->vertices[i];
        choose_values(scene, habits, vertex);
        vertex->w16 = polygon->vertices[same_w ? 0 : i].w16;
        for (int c = 0; same_color && c < 3; c++)
            vertex->color9[c] = white ? 511 : polygon->vertices[0].color9[c];
    }
    polygon_find_extent(polygon);
}

void random_scene_begin(struct random_scene *scene, enum theme theme, unsigned seed)
{
    scene->theme = theme;
    scene->frame_number = 0;
    scene->state = ((uint64_t)seed << 8 | theme) * UINT64_C(0x9E3779B97F4A7C15);
}

void random_scene_next_frame(struct random_scene *scene)
{
    /* A second frame often keeps the first one's place, where it meets what that left behind. */
    uint64_t before = scene->state;
    const struct habits habits = choose_habits(scene);
    scene->state += scene->frame_number++;
    fill_vram(scene);
    choose_registers(scene);

    struct polygon_list *list = &scene->list;
    list->count = (unsigned)below(scene, one_in(scene, 30) ? 400 : 24);
    for (unsigned i = 0; i < list->count; i++) {
        choose_polygon(scene, &habits, &list->polygons[i]);
        list->order[list->count - 1 - i] = (uint16_t)i;
    }
    if (one_in(scene, 2))
        scene->state = before;
}
