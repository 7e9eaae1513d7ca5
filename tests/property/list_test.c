#include "property/commands.h"

static uint8_t any_opcode(void)
{
    uint8_t opcode;
    do
        opcode = (uint8_t)(1 + random_below(255));
    while (!gx_name(opcode) && random_below(32));
    return opcode;
}

static void disassembly_is_undone(void)
{
    struct loose_list list = {0};
    for (unsigned left = 1 + random_below(60); left > 0; left--)
        add_random(&list, any_opcode(), random_below(2) ? random_word : random_extreme);
    const struct bytes paddings[] = {{0}, BYTES(0, 0, 0, 0, 0), BYTES(0xFF, 0xFF)};
    require_disassembly_undone(
        &scratch, &(struct display_list){.words = packed(&list, random_below(3)),
                                         .padding = paddings[random_below(COUNT_OF(paddings))]});
}

Test(property, assembling_undoes_disassembling)
{
    for_each_seed(300, disassembly_is_undone);
}

static void put_polygon(struct builder *out, const struct polygon *polygon)
{
    PUT32(out, polygon->attr, polygon->teximage, polygon->palette_base, polygon->vertex_count);
    for (int i = 0; i < polygon->vertex_count; i++) {
        const struct screen_vertex *vertex = &polygon->vertices[i];
        PUT32(out, vertex->x, vertex->y, vertex->depth24, vertex->w16, vertex->color9[0],
              vertex->color9[1], vertex->color9[2], vertex->texcoord_12_4[0],
              vertex->texcoord_12_4[1]);
    }
}

/* What every frame hands to the rendering engine and to the statistics. */
static struct bytes outcome_of(struct bytes words, bool with_cycles)
{
    const struct display_list list = {.words = words};
    const struct geometry_engine *engine = fuzz_start_geometry();
    const struct geometry_statistics *statistics = &engine->statistics;
    struct gx_decoder decoder = display_list_decoder(&list);
    struct builder out = {0};
    for (bool more = true; more;) {
        more = fuzz_next_frame(&list, &decoder);
        PUT32(&out, statistics->polygons, statistics->vertices, (int64_t)statistics->submitted,
              statistics->stack_error, with_cycles ? statistics->cycles : 0);
        put_bytes(&out, (struct bytes){(const uint8_t *)&statistics->clip, sizeof(struct matrix)});
        for (unsigned i = 0; i < engine->ram.list.count; i++)
            put_polygon(&out, &engine->ram.list.polygons[engine->ram.list.order[i]]);
    }
    return built(&out);
}

/* A word of four zero bytes is a real NOP, which changes nothing but the time. */
static void packing_does_not_matter(void)
{
    struct loose_list list = {0};
    for (int mesh = 0; mesh < 6; mesh++) {
        add_mesh(&list, random_below(20));
        add_random(&list, any_opcode(), random_extreme);
    }
    struct bytes tight = packed(&list, PACK_TIGHTLY);
    REQUIRE(bytes_equal(outcome_of(tight, true), outcome_of(packed(&list, PACK_WITH_GAPS), true)));
    REQUIRE(bytes_equal(outcome_of(tight, false),
                        outcome_of(packed(&list, PACK_WITH_GAPS_AND_NOPS), false)));
}

Test(property, repacking_commands_changes_nothing)
{
    for_each_seed(200, packing_does_not_matter);
}
