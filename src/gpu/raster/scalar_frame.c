#include "gpu/raster/scalar_frame.h"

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

static void plan_rows(struct schedule *schedule, struct scalar_workspace *workspace,
                      const struct polygon_list *list)
{
    memset(schedule->first_starting, -1, sizeof schedule->first_starting);
    memset(schedule->active, 0, sizeof schedule->active);
    for (unsigned place = 0; place < list->count; place++) {
        const struct polygon *polygon = polygon_at(list, place);
        if (rows_are_empty(active_rows(polygon)))
            continue;
        edges_begin(polygon, &workspace->chains[place][0], &workspace->chains[place][1]);
        schedule->next_starting[place] = schedule->first_starting[polygon->top];
        schedule->first_starting[polygon->top] = (int16_t)place;
    }
}

static void draw_row(const struct raster_frame *frame, struct scalar_workspace *workspace,
                     const struct polygon_list *list, struct schedule *schedule, int y)
{
    for (int place = schedule->first_starting[y]; place >= 0;
         place = schedule->next_starting[place])
        schedule->active[place / 64] |= UINT64_C(1) << place % 64;

    uint8_t *stencil = frame->store->stencil[y % 2];
    for (unsigned word = 0; 64 * word < list->count; word++) {
        for (uint64_t bits = schedule->active[word]; bits; bits &= bits - 1) {
            unsigned place = 64 * word + (unsigned)__builtin_ctzll(bits);
            const struct polygon *polygon = polygon_at(list, place);
            stencil_enter(stencil, &frame->store->in_mask, polygon);
            span_draw_scalar(frame, polygon, workspace->chains[place], y, stencil);
            if (y + 1 >= polygon->bottom)
                schedule->active[word] &= ~(UINT64_C(1) << place % 64);
        }
    }
}

void scalar_frame_draw(const struct raster_frame *frame, const struct polygon_list *list,
                       struct scalar_workspace *workspace)
{
    struct schedule schedule;
    plan_rows(&schedule, workspace, list);
    rear_plane_fill(frame);
    for (int y = 0; y < SCREEN_HEIGHT; y++)
        draw_row(frame, workspace, list, &schedule, y);

    for (int y = 0; y < SCREEN_HEIGHT; y++) {
        if (frame_enables(frame, DISP_EDGE_MARK))
            mark_edges(frame, y);
        if (frame_enables(frame, DISP_FOG))
            apply_fog(frame, y);
        if (frame_enables(frame, DISP_ANTIALIAS))
            apply_antialiasing(frame, y);
    }
    if (frame_enables(frame, DISP_KEEPS_UNDER))
        frame->store->under_rows = ALL_ROWS;
}
