/* Gathers vertices into polygons, and decides the fate of each. */
#ifndef GPU_GEOMETRY_ASSEMBLY_H
#define GPU_GEOMETRY_ASSEMBLY_H

#include "gpu/commands.h"
#include "gpu/geometry/polygon_ram.h"
#include "gpu/geometry/viewport.h"

enum polygon_fate {
    FATE_STORED,
    FATE_CULLED,
    FATE_OUTSIDE,
    FATE_NO_ROOM,
    FATE_DISTANT_DOT,
    FATE_COUNT,
};

struct assembler {
    enum primitive primitive;
    struct clip_vertex waiting[4];
    int waiting_count;
    int loose_vertices; /* those that belong to no polygon yet */
    bool odd;           /* parity of the next polygon's number */
    bool can_inherit;
    struct clip_vertex heirlooms[2];

    struct polygon_state state;
    struct viewport viewport;
    uint32_t disp_1dot_depth;
};

struct assembled {
    enum polygon_fate fate;
    int vertex_count; /* after clipping */
};

static inline bool primitive_is_strip(enum primitive primitive)
{
    return primitive >= PRIMITIVE_TRIANGLE_STRIP;
}

void assembler_begin(struct assembler *assembler, enum primitive primitive);

/* True if the vertex completes a polygon, which *result then describes. */
bool assembler_add(struct assembler *assembler, const struct clip_vertex *vertex,
                   struct polygon_ram *ram, struct assembled *result);

#endif
