/* What the CPU writes directly rather than through commands: registers and video memory. */
#ifndef GPU_REGISTERS_H
#define GPU_REGISTERS_H

#include "gpu/bits.h"

enum { SCREEN_WIDTH = 256, SCREEN_HEIGHT = 192 };

enum {
    DISP_TEXTURES = 1 << 0,
    DISP_HIGHLIGHT = 1 << 1,
    DISP_ALPHA_TEST = 1 << 2,
    DISP_BLEND = 1 << 3,
    DISP_ANTIALIAS = 1 << 4,
    DISP_EDGE_MARK = 1 << 5,
    DISP_FOG_ALPHA_ONLY = 1 << 6,
    DISP_FOG = 1 << 7,
    DISP_FOG_SHIFT_SHIFT = 8,
    DISP_FOG_SHIFT = 15 << DISP_FOG_SHIFT_SHIFT,
    DISP_REAR_BITMAP = 1 << 14,
};

/* CLEAR_COLOR and FOG_COLOR keep fog, alpha and ID where POLYGON_ATTR does. */
struct gpu_registers {
    uint32_t disp3dcnt;
    uint32_t alpha_test_ref;
    uint32_t clear_color;
    uint32_t clear_depth;
    uint32_t clrimage_offset;
    uint32_t fog_color;
    uint32_t fog_offset;
    uint32_t disp_1dot_depth;
    uint32_t edge_color[8];
    uint32_t fog_table[32];
    uint32_t toon_table[32];
};

enum { DEPTH15_MAX = 0x7FFF, DEPTH24_MAX = 0xFFFFFF };

static inline uint32_t depth24_from_depth15(uint32_t depth15)
{
    return 512 * bit_field(depth15, 0, 15) + 511;
}

enum {
    TEXTURE_SLOT_BYTES = 0x20000,
    TEXTURE_VRAM_BYTES = 4 * TEXTURE_SLOT_BYTES,
    PALETTE_VRAM_BYTES = 0x18000,
    PALETTE_ADDRESS_SPACE = 0x20000,
};

struct gpu_vram {
    uint8_t texture[TEXTURE_VRAM_BYTES];
    uint8_t palette[PALETTE_ADDRESS_SPACE]; /* stays zero from PALETTE_VRAM_BYTES on */
};

/* Where slot 1 holds the descriptor of the tex4x4 block at an address. */
static inline uint32_t tex4x4_descriptor_address(uint32_t block_address)
{
    uint32_t half = block_address >= 2 * TEXTURE_SLOT_BYTES ? TEXTURE_SLOT_BYTES / 2 : 0;
    return TEXTURE_SLOT_BYTES + half + 2 * (block_address % TEXTURE_SLOT_BYTES / 4);
}

#endif
