/* A range of rows, and the rows in which a polygon is drawn. */
#ifndef GPU_RASTER_ROWS_H
#define GPU_RASTER_ROWS_H

#include "gpu/polygon.h"
#include "gpu/registers.h"

/* Empty unless the end is greater. */
struct rows {
    int begin, end;
};

#define ALL_ROWS ((struct rows){0, SCREEN_HEIGHT})

static inline struct rows rows_in_both(struct rows a, struct rows b)
{
    return (struct rows){max_int(a.begin, b.begin), min_int(a.end, b.end)};
}

static inline bool rows_are_empty(struct rows rows)
{
    return rows.begin >= rows.end;
}

/* The least range that holds both. */
static inline struct rows rows_around(struct rows a, struct rows b)
{
    if (rows_are_empty(a) || rows_are_empty(b))
        return rows_are_empty(b) ? a : b;
    return (struct rows){min_int(a.begin, b.begin), max_int(a.end, b.end)};
}

/* A flat polygon still takes one row. */
static inline struct rows active_rows(const struct polygon *polygon)
{
    int end = min_int(max_int(polygon->bottom, polygon->top + 1), SCREEN_HEIGHT);
    return (struct rows){polygon->top, polygon->hidden ? 0 : end};
}

#endif
