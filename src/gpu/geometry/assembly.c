#include "gpu/geometry/assembly.h"

#include "gpu/attributes.h"
#include "gpu/registers.h"

static int nominal_size(enum primitive primitive)
{
    return primitive == PRIMITIVE_QUADS || primitive == PRIMITIVE_QUAD_STRIP ? 4 : 3;
}

void assembler_begin(struct assembler *assembler, enum primitive primitive)
{
    assembler->primitive = primitive;
    assembler->waiting_count = 0;
    assembler->loose_vertices = 0;
    assembler->odd = false;
    assembler->can_inherit = false;
}

/* Moves the waiting vertices into an outline; a strip keeps its last two. */
static void take_outline(struct assembler *assembler, struct outline *outline)
{
    static const int straight[] = {0, 1, 2, 3};
    static const int odd_triangle[] = {1, 0, 2, 3};
    static const int strip_quad[] = {0, 1, 3, 2};
    const int *order = straight;
    if (assembler->primitive == PRIMITIVE_QUAD_STRIP)
        order = strip_quad;
    else if (assembler->primitive == PRIMITIVE_TRIANGLE_STRIP && assembler->odd)
        order = odd_triangle;

    outline->count = nominal_size(assembler->primitive);
    for (int i = 0; i < outline->count; i++)
        outline->vertices[i] = assembler->waiting[order[i]];

    assembler->waiting[0] = assembler->waiting[outline->count - 2];
    assembler->waiting[1] = assembler->waiting[outline->count - 1];
    assembler->waiting_count = primitive_is_strip(assembler->primitive) ? 2 : 0;
    assembler->loose_vertices = 0;
    assembler->odd = !assembler->odd;
}

static bool fits_32_bits(const int64_t vector[3])
{
    return vector[0] == wrap32(vector[0]) && vector[1] == wrap32(vector[1]) &&
           vector[2] == wrap32(vector[2]);
}

/* Negative for a front face, zero edge-on. Only x, y and w of three vertices count. */
static int64_t facing_of(const struct clip_vertex *vertices)
{
    static const int axes[] = {AXIS_X, AXIS_Y, AXIS_W};
    int64_t pivot[3];
    int64_t a[3];
    int64_t b[3];
    for (int i = 0; i < 3; i++) {
        pivot[i] = vertices[1].position[axes[i]];
        a[i] = wrap32(vertices[0].position[axes[i]] - pivot[i]);
        b[i] = wrap32(vertices[2].position[axes[i]] - pivot[i]);
    }
    int64_t normal[3] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                         a[0] * b[1] - a[1] * b[0]};
    while (!fits_32_bits(normal))
        for (int i = 0; i < 3; i++)
            normal[i] >>= 4;
    return (int64_t)(product(pivot[0], normal[0]) + product(pivot[1], normal[1]) +
                     product(pivot[2], normal[2]));
}

static bool is_distant_dot(const struct assembler *assembler, const struct outline *outline)
{
    if (assembler->state.attr & ATTR_KEEP_DOTS)
        return false;
    const struct clip_vertex *first = &outline->vertices[0];
    for (const struct clip_vertex *vertex = first; vertex < first + outline->count; vertex++) {
        if (vertex->screen_x != first->screen_x || vertex->screen_y != first->screen_y ||
            (uint32_t)vertex->position[AXIS_W] <= depth24_from_depth15(assembler->disp_1dot_depth))
            return false;
    }
    return true;
}

/* The next polygon of a strip shares two stored vertices, unless clipping has disturbed them. */
static void bequeath(struct assembler *assembler, const struct outline *stored)
{
    static const int to_odd_triangle[] = {2, 1};
    static const int to_even_triangle[] = {0, 2};
    static const int to_quad[] = {3, 2};
    if (!primitive_is_strip(assembler->primitive) ||
        stored->count != nominal_size(assembler->primitive))
        return;

    const int *entries = assembler->odd ? to_odd_triangle : to_even_triangle;
    if (assembler->primitive == PRIMITIVE_QUAD_STRIP)
        entries = to_quad;
    for (int i = 0; i < 2; i++) {
        assembler->heirlooms[i] = stored->vertices[entries[i]];
        assembler->heirlooms[i].inherited = true;
    }
    assembler->can_inherit = !assembler->heirlooms[0].cut && !assembler->heirlooms[1].cut;
}

static enum polygon_fate submit(struct assembler *assembler, struct outline *outline,
                                struct polygon_ram *ram)
{
    uint32_t attr = assembler->state.attr;
    bool inherits = assembler->can_inherit;
    assembler->can_inherit = false;

    int64_t facing = facing_of(outline->vertices);
    if (facing != 0 && !(attr & (facing < 0 ? ATTR_SHOW_FRONT : ATTR_SHOW_BACK)))
        return FATE_CULLED;

    if (inherits) {
        outline->vertices[0] = assembler->heirlooms[0];
        outline->vertices[1] = assembler->heirlooms[1];
    }
    if (!clip_outline(outline, attr & ATTR_FAR_CLIP))
        return FATE_OUTSIDE;
    if (inherits)
        outline->start = 0;
    /* The room test counts shared vertices too. */
    if (!polygon_ram_has_room(ram, outline->count))
        return FATE_NO_ROOM;

    for (int i = 0; i < outline->count; i++)
        if (!outline->vertices[i].inherited)
            viewport_transform(&assembler->viewport, &outline->vertices[i]);
    if (is_distant_dot(assembler, outline))
        return FATE_DISTANT_DOT;

    int shared = inherits && outline->count == nominal_size(assembler->primitive) ? 2 : 0;
    polygon_ram_store(ram, outline, shared, &assembler->state, facing <= 0);
    bequeath(assembler, outline);
    return FATE_STORED;
}

bool assembler_add(struct assembler *assembler, const struct clip_vertex *vertex,
                   struct polygon_ram *ram, struct assembled *result)
{
    assembler->waiting[assembler->waiting_count++] = *vertex;
    assembler->loose_vertices++;
    if (assembler->waiting_count < nominal_size(assembler->primitive))
        return false;

    struct outline outline;
    take_outline(assembler, &outline);
    result->fate = submit(assembler, &outline, ram);
    result->vertex_count = outline.count;
    return true;
}
