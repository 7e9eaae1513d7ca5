/* The first stage: cuts a span into chunks, and keeps those with a pixel that will be shaded. */
#ifndef GPU_RASTER_VECTOR_DEPTH_TEST_H
#define GPU_RASTER_VECTOR_DEPTH_TEST_H

#include "gpu/raster/vector/chunk.h"

/* The depth test is compiled for each mix of the first two. The others are rare. */
enum {
    TEST_W_DEPTH = 1 << 0,
    TEST_UNDER = 1 << 1,
    TEST_EQUAL = 1 << 2,
    TEST_SHADOW = 1 << 3,
    TEST_MASK = 1 << 4,
    TEST_WIREFRAME = 1 << 5,
};

struct depth_test {
    lanes tie_flags; /* those that decide whether the polygon wins a tie; none for a back face */
    const struct pixel_store *store;
    const struct spans *spans;
    struct stencil_rows *stencil;
    unsigned mode;
};

INLINE lanes passes(const struct depth_test *test, lanes depth24, const uint32_t *stored_depth24,
                    const uint32_t *stored_flags)
{
    lanes stored = lanes_load(stored_depth24);
    if (test->mode & TEST_EQUAL)
        return lanes_abs(depth24 - stored) <= (test->mode & TEST_W_DEPTH ? 255 : 512);
    lanes wins_ties = (lanes_load(stored_flags) & test->tie_flags) == PIXEL_BACK;
    return depth24 + wins_ties < stored;
}

INLINE lanes passes_layer(const struct depth_test *test, lanes depth24, const struct layer *layer,
                          int at)
{
    return passes(test, depth24, &layer->depth24[at], &layer->flags[at]);
}

INLINE lanes has_under(const struct depth_test *test, int at)
{
    if (!(test->mode & TEST_UNDER))
        return lanes_of(0);
    return has_bits(lanes_load(&test->store->top.flags[at]), PIXEL_EDGE);
}

INLINE lanes load_stencil(const struct depth_test *test, int at)
{
    byte_lanes cells;
    memcpy(&cells, &test->stencil->cells[at], sizeof cells);
    return __builtin_convertvector(cells, lanes);
}

/* A mask marks the stencil where it is hidden. */
INLINE void mark_stencil(const struct depth_test *test, lanes depth24, int at, lanes drawn)
{
    lanes hidden = drawn & ~passes_layer(test, depth24, &test->store->top, at);
    lanes cells = pick(hidden, lanes_of(STENCIL_TOP), load_stencil(test, at));
    if (test->mode & TEST_UNDER)
        cells |= drawn & has_under(test, at) &
                 ~passes_layer(test, depth24, &test->store->under, at) & STENCIL_UNDER;
    byte_lanes bytes = __builtin_convertvector(cells, byte_lanes);
    memcpy(&test->stencil->cells[at], &bytes, sizeof bytes);
}

/* Sets the chunk's masks, and returns their union. */
INLINE lanes choose_layers(const struct depth_test *test, struct chunk *chunk, lanes depth24,
                           int at, lanes drawn)
{
    const struct pixel_store *store = test->store;
    lanes under_open = has_under(test, at);
    lanes to_under = {0};
    if (test->mode & TEST_SHADOW) {
        lanes cells = load_stencil(test, at);
        lanes only_under = drawn & (cells == STENCIL_UNDER);
        if (test->mode & TEST_UNDER)
            to_under = only_under &
                       passes(test, depth24, &store->under.depth24[at], &store->top.flags[at]);
        under_open &= has_bits(cells, STENCIL_UNDER);
        drawn &= has_bits(cells, STENCIL_TOP);
    }
    lanes to_top = drawn & passes_layer(test, depth24, &store->top, at);
    chunk->to_top = to_top;
    if (!(test->mode & TEST_UNDER))
        return to_top;

    to_under |= drawn & under_open & ~to_top & passes_layer(test, depth24, &store->under, at);
    chunk->to_under = to_under;
    chunk->under_open = under_open;
    return to_top | to_under;
}

/* Adds the chunks for the positions from begin to end, and returns the next free one. */
INLINE struct chunk *test_positions(const struct depth_test *test, struct chunk *chunk, int slot,
                                    int begin, int end)
{
    const struct spans *spans = test->spans;
    for (int first = begin; first < end; first += LANES) {
        int at = spans->origin[slot] + first;
        lanes position = lane_numbers() + first;
        lanes drawn = position < end;
        position = (lanes)pairs_min((pairs)position, (pairs)lanes_of(end - 1));
        lanes progress = test->mode & TEST_W_DEPTH ? span_factor(spans, slot, position) : position;
        lanes depth24 = span_depth24(spans, slot, progress);
        if (test->mode & TEST_MASK) {
            mark_stencil(test, depth24, at, drawn);
            continue;
        }
        if (test->mode & TEST_W_DEPTH)
            chunk->progress = in_both_halves(spans->linear[slot] ? position : progress);
        chunk->position = position;
        chunk->depth24 = depth24;
        chunk->slot = slot;
        chunk->at = at;
        /* A branch here would often be mispredicted, and late. */
        chunk += any(choose_layers(test, chunk, depth24, at, drawn));
    }
    return chunk;
}

/* Fills the pass with chunks, from a slot on. Returns the first slot that is left. */
INLINE int test_spans(struct pass *pass, const struct row_queue *queue, int slot, int end_slot,
                      unsigned mode)
{
    const struct polygon *polygon = pass->polygon;
    const struct spans *spans = pass->spans;
    const struct depth_test test = {
        lanes_of(polygon->front_facing ? PIXEL_BACK | PIXEL_TRANSLUCENT : 0), pass->store, spans,
        pass->frame->stencil, mode};
    struct chunk *chunk = pass->chunks;
    for (; slot < end_slot && chunk < pass->chunks + CHUNKS_WANTED; slot++) {
        int begin = spans->begin[slot];
        int end = spans->end[slot];
        if (mode & TEST_WIREFRAME && queue->y[slot] > polygon->top &&
            queue->y[slot] < polygon->bottom - 1) {
            chunk = test_positions(&test, chunk, slot, begin, min_int(spans->middle[slot], end));
            begin = spans->right[slot];
        }
        chunk = test_positions(&test, chunk, slot, begin, end);
    }
    pass->end = chunk;
    return slot;
}

INLINE unsigned test_mode_of(const struct polygon *polygon, uint32_t disp3dcnt)
{
    uint32_t attr = polygon->attr;
    unsigned mode =
        (polygon->w_depth ? TEST_W_DEPTH : 0) | (disp3dcnt & DISP_KEEPS_UNDER ? TEST_UNDER : 0) |
        (attr & ATTR_DEPTH_EQUAL ? TEST_EQUAL : 0) | (attr_alpha(attr) == 0 ? TEST_WIREFRAME : 0);
    if (attr_mode(attr) == POLYGON_SHADOW)
        mode |= is_shadow_mask(attr) ? TEST_MASK : TEST_SHADOW;
    return mode;
}

INLINE int test_depth(struct pass *pass, const struct row_queue *queue, int slot, int end_slot,
                      unsigned mode)
{
    switch (mode) {
    case 0:
        return test_spans(pass, queue, slot, end_slot, 0);
    case TEST_W_DEPTH:
        return test_spans(pass, queue, slot, end_slot, TEST_W_DEPTH);
    case TEST_UNDER:
        return test_spans(pass, queue, slot, end_slot, TEST_UNDER);
    case TEST_W_DEPTH | TEST_UNDER:
        return test_spans(pass, queue, slot, end_slot, TEST_W_DEPTH | TEST_UNDER);
    default:
        return test_spans(pass, queue, slot, end_slot, mode);
    }
}

#endif
