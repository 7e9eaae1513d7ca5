/* What the geometry engine hands to the rendering engine. */
#ifndef GPU_POLYGON_H
#define GPU_POLYGON_H

#include <stdbool.h>
#include <stdint.h>

enum { POLYGON_RAM_SIZE = 2048, VERTEX_RAM_SIZE = 6144, POLYGON_MAX_VERTICES = 10 };

struct screen_vertex {
    int32_t x, y;
    int32_t depth24;
    int32_t w16;
    int32_t color9[3];
    int32_t texcoord_12_4[2];
};

struct polygon {
    uint32_t attr;
    uint32_t teximage;
    uint32_t palette_base;
    int vertex_count;
    int top_vertex;
    int top, bottom;
    bool front_facing;
    bool translucent;
    bool w_depth;
    bool hidden; /* stored and counted, but never drawn */
    struct screen_vertex vertices[POLYGON_MAX_VERTICES];
};

struct polygon_list {
    unsigned count;
    uint16_t order[POLYGON_RAM_SIZE]; /* drawing order, as indices into polygons */
    struct polygon polygons[POLYGON_RAM_SIZE];
};

#endif
