/* Polygon and vertex RAM: room, the values kept for each polygon, and the drawing order. */
#ifndef GPU_GEOMETRY_POLYGON_RAM_H
#define GPU_GEOMETRY_POLYGON_RAM_H

#include "gpu/geometry/clip.h"

/* The state that a polygon takes from the moment of its last vertex. */
struct polygon_state {
    uint32_t attr; /* the active word, latched by BEGIN_VTXS */
    uint32_t teximage;
    uint32_t palette_base;
    bool w_depth;
};

struct polygon_ram {
    unsigned vertex_count;
    uint32_t sort_keys[POLYGON_RAM_SIZE];
    struct polygon_list list;
};

static inline bool polygon_ram_has_room(const struct polygon_ram *ram, int vertex_count)
{
    return ram->list.count < POLYGON_RAM_SIZE &&
           ram->vertex_count + (unsigned)vertex_count <= VERTEX_RAM_SIZE;
}

/* Each vertex of the outline has a point on the screen. Shared vertices take no room. */
void polygon_ram_store(struct polygon_ram *ram, const struct outline *outline,
                       const struct screen_point *points, int shared,
                       const struct polygon_state *state, bool front_facing);

void polygon_ram_sort(struct polygon_ram *ram, bool manual_translucent_order);

#endif
