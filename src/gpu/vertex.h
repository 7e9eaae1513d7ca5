/* The position that vertex commands move, and the depth that a vertex has. */
#ifndef GPU_VERTEX_H
#define GPU_VERTEX_H

#include "gpu/commands.h"
#include "gpu/registers.h"

enum { AXIS_X, AXIS_Y, AXIS_Z, AXIS_W };

/* For a VTX_ command or POS_TEST. */
static inline void move_position(int32_t position[3], uint8_t opcode, const uint32_t *params)
{
    if (opcode == GX_VTX_16 || opcode == GX_POS_TEST) {
        position[AXIS_X] = wrap16(params[0]);
        position[AXIS_Y] = wrap16(params[0] >> 16);
        position[AXIS_Z] = wrap16(params[1]);
    } else if (opcode == GX_VTX_10 || opcode == GX_VTX_DIFF) {
        int32_t triple[3];
        unpack_triple(params[0], triple);
        UNROLLED
        for (int i = 0; i < 3; i++)
            position[i] = opcode == GX_VTX_10 ? 64 * triple[i] : wrap16(position[i] + triple[i]);
    } else {
        position[opcode == GX_VTX_YZ ? AXIS_Y : AXIS_X] = wrap16(params[0]);
        position[opcode == GX_VTX_XY ? AXIS_Y : AXIS_Z] = wrap16(params[0] >> 16);
    }
}

static inline int32_t z_depth24(int32_t z, int32_t w)
{
    int64_t ratio = w ? (int64_t)z * 0x4000 / w : 0;
    return clamp_int(wrap32(product(ratio + 0x3FFF, 512)), 0, DEPTH24_MAX);
}

#endif
