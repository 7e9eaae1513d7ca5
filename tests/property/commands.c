#include "property/commands.h"

#include "gpu/attributes.h"

void add_one(struct loose_list *list, uint8_t opcode, uint32_t param)
{
    ARENA_APPEND(&scratch.arena, list->commands, list->count,
                 (struct loose_command){opcode, {param}});
}

void add_random(struct loose_list *list, uint8_t opcode, uint32_t (*param)(void))
{
    add_one(list, opcode, 0);
    for (unsigned i = 0; i < gx_param_count(opcode); i++)
        list->commands[list->count - 1].params[i] = param();
}

/* Each coordinate is within 1.25 of the origin, so that some polygons are clipped. */
static uint32_t near_vertex(void)
{
    uint32_t word = 0;
    for (unsigned axis = 0; axis < 3; axis++)
        word |= bit_field(random_below(161) - 80, 0, 10) << 10 * axis;
    return word;
}

void add_mesh(struct loose_list *list, unsigned vertices)
{
    enum { BOTH_FACES = 0xC0 };
    static const uint8_t details[] = {GX_COLOR, GX_NORMAL, GX_TEXCOORD, GX_LIGHT_VECTOR};
    add_one(list, GX_VIEWPORT, random_below(8) ? 0xBFFF0000 : random_word());
    add_one(list, GX_POLYGON_ATTR, random_word() | BOTH_FACES | ATTR_FAR_CLIP);
    add_random(list, GX_TEXIMAGE_PARAM, random_word);
    add_random(list, GX_PLTT_BASE, random_word);
    add_random(list, GX_BEGIN_VTXS, random_word);
    while (vertices--) {
        add_random(list, details[random_below(COUNT_OF(details))], random_word);
        add_one(list, GX_VTX_10, near_vertex());
    }
}

struct bytes packed(const struct loose_list *list, enum packing packing)
{
    struct builder out = {0};
    for (size_t next = 0; next < list->count;) {
        size_t word_at = out.size;
        size_t first = next;
        put_zeros(&out, 4);
        for (size_t slot = 0; slot < 4 && next < list->count; slot++) {
            bool would_be_nop = slot == 3 && next == first;
            if (packing != PACK_TIGHTLY && random_below(2) &&
                (!would_be_nop || packing == PACK_WITH_GAPS_AND_NOPS))
                continue;
            const struct loose_command *command = &list->commands[next++];
            patch(&out, word_at + slot, 1, command->opcode);
            for (unsigned i = 0; i < gx_param_count(command->opcode); i++)
                PUT32(&out, command->params[i]);
        }
    }
    return built(&out);
}
