#include "gpu/raster/rear_plane.h"

#include "gpu/texture.h"

static void fill_plane(uint32_t *plane, uint32_t value)
{
    for (int i = 0; i < PLANE_SIZE; i++)
        plane[i] = value;
}

/* Colour comes from texture slot 2, and depth with the fog bit from slot 3. */
static void copy_bitmap(const struct raster_frame *frame)
{
    struct layer *top = &frame->store->top;
    uint32_t scroll = frame->registers->clrimage_offset;
    for (int y = 0; y < SCREEN_HEIGHT; y++) {
        for (int x = 0; x < SCREEN_WIDTH; x++) {
            uint32_t offset = 512 * (uint8_t)(y + (scroll >> 8)) + 2 * (uint8_t)(x + scroll);
            uint32_t depth = texture_half(frame->vram, 3 * TEXTURE_SLOT_BYTES + offset);
            int at = pixel_index(x, y);
            top->color[at] =
                direct_color(texture_half(frame->vram, 2 * TEXTURE_SLOT_BYTES + offset));
            top->depth24[at] = depth24_from_depth15(depth);
            top->flags[at] = (top->flags[at] & PIXEL_OPAQUE_ID) | (depth & PIXEL_FOG);
        }
    }
}

/* The margin is filled too: edge marking sees these registers off screen, even with a bitmap. */
void rear_plane_fill(const struct raster_frame *frame)
{
    struct layer *top = &frame->store->top;
    uint32_t clear = frame->registers->clear_color;
    fill_plane(top->color, color_from_rgb15(clear, attr_alpha(clear)));
    fill_plane(top->depth24, depth24_from_depth15(frame->registers->clear_depth));
    fill_plane(top->flags, attr_id(clear) | (clear & PIXEL_FOG));
    if (frame_enables(frame, DISP_REAR_BITMAP))
        copy_bitmap(frame);
}
