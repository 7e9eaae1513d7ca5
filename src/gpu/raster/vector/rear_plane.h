/* ../rear_plane.c, a vector at a time. */
#ifndef GPU_RASTER_VECTOR_REAR_PLANE_H
#define GPU_RASTER_VECTOR_REAR_PLANE_H

#include "gpu/raster/vector/color.h"

/* With the margin before each row, and after the last. */
INLINE void fill_rows(uint32_t *plane, struct rows rows, uint32_t value)
{
    int end = pixel_index(0, rows.end);
#pragma GCC unroll 4
    for (int at = pixel_index(-PLANE_MARGIN, rows.begin); at < end; at += LANES)
        lanes_store(&plane[at], lanes_of(value));
}

INLINE void copy_bitmap_row(const struct raster_frame *frame, int y)
{
    struct layer *top = &frame->store->top;
    uint32_t scroll = frame->registers->clrimage_offset;
    const uint8_t *colors =
        &frame->vram->texture[2 * TEXTURE_SLOT_BYTES + 512 * (uint8_t)(y + (scroll >> 8))];
    const lanes id = lanes_of(attr_id(frame->registers->clear_color));
    for (int x = 0; x < SCREEN_WIDTH; x += LANES) {
        lanes bit_address = shift_left((lane_numbers() + x + (uint8_t)scroll) & 0xFF, 4);
        lanes depth = gather_bits(colors + TEXTURE_SLOT_BYTES, bit_address, 16);
        int at = pixel_index(x, y);
        lanes_store(&top->color[at], direct_colors(gather_bits(colors, bit_address, 16)));
        lanes_store(&top->depth24[at], shift_left(depth & DEPTH15_MAX, 9) + 511);
        lanes_store(&top->flags[at], id | (depth & PIXEL_FOG));
    }
}

static void clear_rows(const struct raster_frame *frame, struct rows rows, bool colors_only)
{
    struct layer *top = &frame->store->top;
    uint32_t clear = frame->registers->clear_color;
    fill_rows(top->color, rows, color_from_rgb15(clear, attr_alpha(clear)));
    if (!colors_only) {
        fill_rows(top->depth24, rows, depth24_from_depth15(frame->registers->clear_depth));
        fill_rows(top->flags, rows, attr_id(clear) | (clear & PIXEL_FOG));
    }
    rows = rows_in_both(rows, ALL_ROWS);
    for (int y = rows.begin; frame_enables(frame, DISP_REAR_BITMAP) && y < rows.end; y++)
        copy_bitmap_row(frame, y);
}

#endif
