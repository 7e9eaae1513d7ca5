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
