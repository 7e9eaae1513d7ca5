#include "gpu/geometry/viewport.h"

#include "gpu/registers.h"

struct viewport viewport_from_param(uint32_t param)
{
    uint32_t x1 = bit_field(param, 0, 8);
    uint32_t y1 = bit_field(param, 8, 8);
    uint32_t x2 = bit_field(param, 16, 8);
    uint32_t y2 = bit_field(param, 24, 8);
    return (struct viewport){.left = x1,
                             .top = bit_field(SCREEN_HEIGHT - 1 - y2, 0, 8),
                             .width = bit_field(x2 - x1 + 1, 0, 9),
                             .height = bit_field(y2 - y1 + 1, 0, 8)};
}

void viewport_transform(const struct viewport *viewport, struct clip_vertex *vertex)
{
    uint32_t w = bit_field(vertex->position[AXIS_W], 0, 24);
    vertex->position[AXIS_W] = (int32_t)w;
    if (w == 0) {
        vertex->screen_x = vertex->screen_y = 0;
        return;
    }
    /* The divider is 32 bits wide, so a large w gives up a bit. */
    unsigned shift = w > 0xFFFF;
    uint32_t across = (w + (uint32_t)vertex->position[AXIS_X]) >> shift;
    uint32_t down = (w - (uint32_t)vertex->position[AXIS_Y]) >> shift;
    uint32_t whole = 2 * (w >> shift);
    vertex->screen_x = (int16_t)bit_field(viewport->left + across * viewport->width / whole, 0, 9);
    vertex->screen_y = (int16_t)bit_field(viewport->top + down * viewport->height / whole, 0, 8);
}

int32_t z_depth24(int32_t z, int32_t w)
{
    int64_t ratio = w ? (int64_t)z * 0x4000 / w : 0;
    return clamp_int(wrap32(product(ratio + 0x3FFF, 512)), 0, DEPTH24_MAX);
}
