/* Random commands, and random ways to pack them. */
#ifndef TESTS_PROPERTY_COMMANDS_H
#define TESTS_PROPERTY_COMMANDS_H

#include "property/property.h"

struct loose_command {
    uint8_t opcode;
    uint32_t params[GX_MAX_PARAMS];
};

/* Start from zero. */
struct loose_list {
    struct loose_command *commands;
    size_t count;
};

/* Every parameter word is drawn from the function. */
void add_random(struct loose_list *list, uint8_t opcode, uint32_t (*param)(void));
void add_one(struct loose_list *list, uint8_t opcode, uint32_t param);

/* Polygons in and around the view of identity matrices, with random attributes and textures. */
void add_mesh(struct loose_list *list, unsigned vertices);

enum packing { PACK_TIGHTLY, PACK_WITH_GAPS, PACK_WITH_GAPS_AND_NOPS };

struct bytes packed(const struct loose_list *list, enum packing packing);

#endif
