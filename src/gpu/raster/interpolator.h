/* Interpolation down an edge or across a span. It always climbs from the smaller end value. */
#ifndef GPU_RASTER_INTERPOLATOR_H
#define GPU_RASTER_INTERPOLATOR_H

#include "gpu/bits.h"

enum { EDGE_PRECISION = 9, SPAN_PRECISION = 8 };

struct interpolator {
    int32_t length;
    int32_t reciprocal_0_22;
    uint32_t w0, w1;
    uint32_t w0_in_divisor;
    unsigned precision;
    bool linear;
    int32_t position; /* this and the factor are set by interpolator_seek() */
    int32_t factor;
};

static inline struct interpolator interpolator_for_span(int length, uint32_t w0, uint32_t w1)
{
    return (struct interpolator){.length = length,
                                 .reciprocal_0_22 = (1 << 22) / length,
                                 .w0 = w0,
                                 .w1 = w1,
                                 .w0_in_divisor = w0,
                                 .precision = SPAN_PRECISION,
                                 .linear = w0 == w1 && bit_field(w0, 0, 7) == 0};
}

/* An edge trades the low bit of each weight for one more bit of precision. */
static inline struct interpolator interpolator_for_edge(int length, uint32_t w0, uint32_t w1)
{
    return (struct interpolator){.length = length,
                                 .reciprocal_0_22 = (1 << 22) / length,
                                 .w0 = w0 >> 1,
                                 .w1 = w1 >> 1,
                                 .w0_in_divisor = (w0 >> 1) + (w0 & ~w1 & 1),
                                 .precision = EDGE_PRECISION,
                                 .linear = w0 == w1 && bit_field(w0, 1, 6) == 0};
}

static inline void interpolator_seek(struct interpolator *at, int position)
{
    uint32_t done = (uint32_t)position;
    uint32_t divisor = done * at->w0_in_divisor + ((uint32_t)at->length - done) * at->w1;
    at->position = position;
    at->factor = divisor ? (int32_t)((done * at->w0 << at->precision) / divisor) : 0;
}

static inline int32_t interpolate_in_perspective(const struct interpolator *at, int64_t v0,
                                                 int64_t v1)
{
    /* Climbing from either end rounds down, and so does this one shift. */
    return (int32_t)(v0 + ((v1 - v0) * at->factor >> at->precision));
}

static inline int64_t steps_from_lower_end(const struct interpolator *at, int64_t v0, int64_t v1)
{
    return v0 <= v1 ? at->position : at->length - at->position;
}

static inline int64_t rise_between(int64_t v0, int64_t v1)
{
    return v0 <= v1 ? v1 - v0 : v0 - v1;
}

/* For colour, texture coordinates and W. */
static inline int32_t interpolate(const struct interpolator *at, int64_t v0, int64_t v1)
{
    if (!at->linear || v0 == v1)
        return interpolate_in_perspective(at, v0, v1);
    int64_t climb = rise_between(v0, v1) * steps_from_lower_end(at, v0, v1) / at->length;
    return (int32_t)(min64(v0, v1) + climb);
}

/* Z depth is linear on screen. An edge keeps only the top ten bits of the difference. */
static inline int32_t interpolate_edge_z(const struct interpolator *at, int64_t z0, int64_t z1)
{
    int64_t rise = rise_between(z0, z1);
    unsigned shift = bit_length((uint64_t)rise >> 10);
    int64_t climb = (rise >> shift) * steps_from_lower_end(at, z0, z1) * at->reciprocal_0_22 >> 22;
    return (int32_t)(min64(z0, z1) + (climb << shift));
}

static inline int32_t interpolate_span_z(const struct interpolator *at, int64_t z0, int64_t z1)
{
    int64_t steps = steps_from_lower_end(at, z0, z1);
    return (int32_t)(min64(z0, z1) +
                     ((rise_between(z0, z1) >> 9) * steps * at->reciprocal_0_22 >> 13));
}

#endif
