/* What is compiled once for each instruction set, and what it works with. */
#ifndef GPU_RASTER_VECTOR_KERNELS_H
#define GPU_RASTER_VECTOR_KERNELS_H

#include <string.h>

#include "gpu/raster/shadow_mask.h"
#include "gpu/raster/vector/stencil_rows.h"
#include "gpu/raster/vector/texture_cache.h"

/* The fog table has 32 entries, and a step leads to each of them and past the last. */
enum { FOG_STEP_COUNT = 33 };

struct vector_frame {
    struct raster_frame scalar;
    const struct polygon_list *list;
    struct texture_cache *textures;
    struct stencil_rows *stencil; /* NULL in a frame without masks and shadows */
    uint32_t toon_colors[32];
    uint32_t edge_colors[8];
    uint32_t fog_steps[FOG_STEP_COUNT]; /* the first density, and in the high half its rise */
};

struct vector_kernels {
    /* Fills rows with the rear plane. They may include the two rows of the margin. */
    void (*clear)(const struct raster_frame *frame, struct rows rows, bool colors_only);
    /* Draws some places of the drawing order, as far as they lie in a band of rows. */
    void (*draw)(const struct vector_frame *frame, unsigned place, unsigned end_place,
                 struct rows band);
    void (*finish)(const struct vector_frame *frame, struct rows rows);
};

/* The last two exist only on x86-64. */
extern const struct vector_kernels baseline_kernels, avx2_kernels, avx512_kernels;

/* For the rare polygon whose values do not fit in lanes. */
void vector_frame_draw_scalar(const struct vector_frame *frame, const struct polygon *polygon,
                              struct rows rows);

#endif
