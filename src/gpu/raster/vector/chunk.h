/* Spans are cut into chunks of one vector each. A polygon never covers a pixel twice, so each stage
   can run over all its chunks in a short loop of its own, having settled its mode just once. */
#ifndef GPU_RASTER_VECTOR_CHUNK_H
#define GPU_RASTER_VECTOR_CHUNK_H

#include "gpu/raster/vector/kernels.h"
#include "gpu/raster/vector/span.h"

struct chunk {
    lanes position; /* in the span; lanes past its end repeat the last */
    lanes depth24;
    lanes to_top, to_under, under_open; /* masks */
    pairs progress;                     /* along the ramps */
    union { /* in turn the texel's number, the texel's colour and the pixel's colour */
        lanes color;
        uint32_t each_color[LANES];
    };
    int slot;
    int at; /* the index in the planes of the first lane */
};

/* Chunks are drawn once there are this many. One more row, in two parts, always fits. */
enum { CHUNKS_WANTED = 24, CHUNK_ROOM = CHUNKS_WANTED + SCREEN_WIDTH / LANES + 2 };

/* What the stages need to draw one polygon. */
struct pass {
    const struct vector_frame *frame;
    struct pixel_store *store;
    const struct polygon *polygon;
    bool flat_color;
    struct spans *spans;
    struct chunk *chunks, *end;
};

INLINE lanes slot_value(const slot_words words, int slot)
{
    return lanes_of((uint32_t)words[slot]);
}

INLINE lanes span_factor(const struct spans *spans, int slot, lanes position)
{
    lanes divisor =
        slot_value(spans->divisor, slot) + position * slot_value(spans->divisor_step, slot);
    return divide(position * slot_value(spans->w0, slot), SPAN_PRECISION, divisor);
}

INLINE pairs span_progress(const struct spans *spans, int slot, lanes position)
{
    return in_both_halves(spans->linear[slot] ? position : span_factor(spans, slot, position));
}

INLINE pairs span_values(const struct spans *spans, const struct chunk *chunk, int pair)
{
    const struct ramp ramp = {(pairs)slot_value(spans->ramps[pair].start, chunk->slot),
                              (pairs)slot_value(spans->ramps[pair].whole, chunk->slot),
                              (pairs)slot_value(spans->ramps[pair].fraction, chunk->slot)};
    return ramp_at(ramp, chunk->progress);
}

/* The progress is the position for Z depth, and the perspective factor for W depth. */
INLINE lanes span_depth24(const struct spans *spans, int slot, lanes progress)
{
    lanes steps = lanes_abs(progress - slot_value(spans->depth_pivot, slot));
    return slot_value(spans->depth_start, slot) + slot_value(spans->depth_whole, slot) * steps +
           (short_product(slot_value(spans->depth_fraction, slot), steps) >> DEPTH_FRACTION_BITS);
}

#endif
