#include "gpu/geometry/polygon_ram.h"

#include "gpu/attributes.h"
#include "gpu/geometry/viewport.h"
#include "gpu/registers.h"

bool polygon_ram_has_room(const struct polygon_ram *ram, int vertex_count)
{
    return ram->list.count < POLYGON_RAM_SIZE &&
           ram->vertex_count + (unsigned)vertex_count <= VERTEX_RAM_SIZE;
}

/* The polygon's w values are normalised together, in steps of four bits. */
static unsigned w_bits(const struct outline *outline)
{
    uint32_t all = 0;
    for (int i = 0; i < outline->count; i++)
        all |= (uint32_t)outline->vertices[i].position[AXIS_W];
    return (bit_length(all) + 3) / 4 * 4;
}

static struct screen_vertex store_vertex(const struct clip_vertex *vertex, unsigned bits,
                                         bool w_depth)
{
    int32_t w = vertex->position[AXIS_W];
    unsigned lost_bits = bits > 16 ? bits - 16 : 0;
    struct screen_vertex stored = {
        .x = vertex->screen_x,
        .y = vertex->screen_y,
        .w16 = bits < 16 ? w << (16 - bits) : w >> lost_bits,
        .depth24 = w_depth ? w >> lost_bits << lost_bits : z_depth24(vertex->position[AXIS_Z], w),
        .texcoord_12_4 = {vertex->texcoord_12_4[0], vertex->texcoord_12_4[1]},
    };
    for (int c = 0; c < 3; c++) {
        int32_t color5 = vertex->color_5_12[c] >> 12;
        stored.color9[c] = color5 ? 16 * color5 + 15 : 0;
    }
    return stored;
}

static bool is_translucent(const struct polygon_state *state)
{
    unsigned alpha = attr_alpha(state->attr);
    return (alpha > 0 && alpha < ALPHA_OPAQUE) ||
           format_has_alpha(teximage_format(state->teximage));
}

void polygon_ram_store(struct polygon_ram *ram, const struct outline *outline, int shared,
                       const struct polygon_state *state, bool front_facing)
{
    struct polygon *polygon = &ram->list.polygons[ram->list.count++];
    ram->vertex_count += (unsigned)(outline->count - shared);

    polygon->attr = state->attr;
    polygon->teximage = state->teximage;
    polygon->palette_base = state->palette_base;
    polygon->w_depth = state->w_depth;
    polygon->front_facing = front_facing;
    polygon->translucent = is_translucent(state);
    polygon->vertex_count = outline->count;
    polygon->hidden = false;

    unsigned bits = w_bits(outline);
    for (int i = 0; i < outline->count; i++) {
        const struct clip_vertex *vertex =
            &outline->vertices[(outline->start + i) % outline->count];
        polygon->vertices[i] = store_vertex(vertex, bits, state->w_depth);
        polygon->hidden |= vertex->position[AXIS_W] == 0;
    }
    polygon_find_extent(polygon);
}

/* One stable counting pass over nine bits of the keys. */
static void sort_pass(const uint32_t *keys, unsigned count, unsigned shift, const uint16_t *from,
                      uint16_t *to)
{
    uint16_t place[512 + 1] = {0};
    for (unsigned i = 0; i < count; i++)
        place[bit_field(keys[i], shift, 9) + 1]++;
    for (unsigned digit = 1; digit < 512; digit++)
        place[digit] += place[digit - 1];
    for (unsigned i = 0; i < count; i++)
        to[place[bit_field(keys[from[i]], shift, 9)]++] = from[i];
}

/* Opaque first; then by bottom row, top row and submission. Depth plays no part. */
void polygon_ram_sort(struct polygon_ram *ram, bool manual_translucent_order)
{
    struct polygon_list *list = &ram->list;
    uint32_t keys[POLYGON_RAM_SIZE];
    uint16_t halfway[POLYGON_RAM_SIZE];
    for (unsigned i = 0; i < list->count; i++) {
        const struct polygon *polygon = &list->polygons[i];
        keys[i] = (uint32_t)polygon->translucent << 16;
        if (!polygon->translucent || !manual_translucent_order)
            keys[i] |= (uint32_t)(polygon->bottom << 8 | polygon->top);
        list->order[i] = (uint16_t)i;
    }
    sort_pass(keys, list->count, 0, list->order, halfway);
    sort_pass(keys, list->count, 9, halfway, list->order);
}
