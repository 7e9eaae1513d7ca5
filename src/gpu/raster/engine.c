#include "gpu/raster/engine.h"

#include <stddef.h>
#include <string.h>

#include "gpu/raster/finish.h"
#include "gpu/raster/rear_plane.h"
#include "gpu/raster/shadow_mask.h"
#include "gpu/raster/span_scalar.h"

/* Which polygons each row draws. All numbers are places in the drawing order. */
struct schedule {
    int16_t first_starting[SCREEN_HEIGHT]; /* a chain of those that begin in the row; -1 ends it */
    int16_t next_starting[POLYGON_RAM_SIZE];
    uint64_t active[POLYGON_RAM_SIZE / 64]; /* a bit set, which keeps them in order */
};

void raster_reset(struct raster_engine *engine)
{
    memset(&engine->store, 0, sizeof engine->store);
}

static const struct polygon *polygon_at(const struct polygon_list *list, unsigned place)
{
    return &list->polygons[list->order[place]];
}

static void plan_rows(struct schedule *schedule, struct raster_engine *engine,
                      const struct polygon_list *list)
{
    memset(schedule->first_starting, -1, sizeof schedule->first_starting);
    memset(schedule->active, 0, sizeof schedule->active);
    for (unsigned place = 0; place < list->count; place++) {
        const struct polygon *polygon = polygon_at(list, place);
        if (polygon->hidden || polygon->top >= SCREEN_HEIGHT)
            continue;
        edges_begin(polygon, &engine->chains[place][0], &engine->chains[place][1]);
        schedule->next_starting[place] = schedule->first_starting[polygon->top];
        schedule->first_starting[polygon->top] = (int16_t)place;
    }
}

static void draw_span(const struct raster_frame *frame, const struct polygon *polygon,
                      struct edge chains[2], int y)
{
    struct span span;
    span_lay_out(&span, polygon, chains, y, frame->registers->disp3dcnt);
    if (frame->observer)
        frame->observer->span(frame->observer->data, polygon, y, span.first_column,
                              span.last_column);
    bool mask = is_shadow_mask(polygon->attr);
    if (mask)
        shadow_mask_span(frame, &span);
    else
        span_draw_scalar(frame, &span);
    frame->store->in_mask = mask;
}

static void draw_row(const struct raster_frame *frame, struct raster_engine *engine,
                     const struct polygon_list *list, struct schedule *schedule, int y)
{
    for (int place = schedule->first_starting[y]; place >= 0;
         place = schedule->next_starting[place])
        schedule->active[place / 64] |= UINT64_C(1) << place % 64;

    for (unsigned word = 0; 64 * word < list->count; word++) {
        for (uint64_t bits = schedule->active[word]; bits; bits &= bits - 1) {
            unsigned place = 64 * word + (unsigned)__builtin_ctzll(bits);
            const struct polygon *polygon = polygon_at(list, place);
            draw_span(frame, polygon, engine->chains[place], y);
            if (y + 1 >= polygon->bottom)
                schedule->active[word] &= ~(UINT64_C(1) << place % 64);
        }
    }
}

/* Row by row, as on the console: the stencil carries over from one row to the next. */
void raster_draw(struct raster_engine *engine, const struct polygon_list *list,
                 const struct gpu_registers *registers, const struct gpu_vram *vram)
{
    const struct raster_frame frame = {registers, vram, &engine->store,
                                       engine->observer.span ? &engine->observer : NULL};
    struct schedule schedule;
    plan_rows(&schedule, engine, list);
    rear_plane_fill(&frame);
    for (int y = 0; y < SCREEN_HEIGHT; y++)
        draw_row(&frame, engine, list, &schedule, y);

    for (int y = 0; y < SCREEN_HEIGHT; y++) {
        if (frame_enables(&frame, DISP_EDGE_MARK))
            mark_edges(&frame, y);
        if (frame_enables(&frame, DISP_FOG))
            apply_fog(&frame, y);
        if (frame_enables(&frame, DISP_ANTIALIAS))
            apply_antialiasing(&frame, y);
    }
}
