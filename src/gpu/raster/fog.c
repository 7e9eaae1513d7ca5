#include "gpu/raster/finish.h"

uint32_t fog_density(const struct gpu_registers *registers, uint32_t depth24)
{
    uint32_t start = 512 * bit_field(registers->fog_offset, 0, 15);
    uint32_t beyond = depth24 > start ? depth24 - start : 0;
    /* A large shift wraps, and the fog begins again. */
    uint32_t position = beyond >> 2 << bit_field(registers->disp3dcnt, DISP_FOG_SHIFT_SHIFT, 4);
    int index = (int)(position >> FOG_STEP_BITS);
    uint32_t part = bit_field(position, 0, FOG_STEP_BITS);
    uint32_t density = (fog_table_entry(registers, index - 1) * ((1 << FOG_STEP_BITS) - part) +
                        fog_table_entry(registers, index) * part) >>
                       FOG_STEP_BITS;
    return density == DENSITY_FULL - 1 ? DENSITY_FULL : density;
}

static void fog_pixel(const struct gpu_registers *registers, uint32_t fog, struct layer *layer,
                      int at)
{
    if (!(layer->flags[at] & PIXEL_FOG))
        return;
    uint32_t density = fog_density(registers, layer->depth24[at]);
    uint32_t fogged = color_mix(fog, density, layer->color[at], DENSITY_FULL - density, 7);
    if (registers->disp3dcnt & DISP_FOG_ALPHA_ONLY)
        fogged = color_with_alpha(layer->color[at], color_alpha(fogged));
    layer->color[at] = fogged;
}

void apply_fog(const struct raster_frame *frame, int y)
{
    const struct gpu_registers *registers = frame->registers;
    struct pixel_store *store = frame->store;
    uint32_t fog = color_from_rgb15(registers->fog_color, attr_alpha(registers->fog_color));
    for (int at = pixel_index(0, y); at < pixel_index(SCREEN_WIDTH, y); at++) {
        fog_pixel(registers, fog, &store->top, at);
        if (under_is_open(frame, at))
            fog_pixel(registers, fog, &store->under, at);
    }
}
