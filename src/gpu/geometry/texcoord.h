/* Texture coordinates, and the three ways to put them through the texture matrix. */
#ifndef GPU_GEOMETRY_TEXCOORD_H
#define GPU_GEOMETRY_TEXCOORD_H

#include "gpu/attributes.h"
#include "gpu/matrix.h"

struct texcoord_unit {
    int16_t raw_12_4[2];
    int16_t current_12_4[2];
};

static inline void texcoord_set(struct texcoord_unit *unit, enum texgen mode, uint32_t param,
                                const struct matrix *texture)
{
    unit->raw_12_4[0] = wrap16(param);
    unit->raw_12_4[1] = wrap16(param >> 16);
    UNROLLED
    for (unsigned j = 0; j < 2; j++) {
        unit->current_12_4[j] = unit->raw_12_4[j];
        if (mode == TEXGEN_TEXCOORD) {
            /* The source vector is (S, T, 1/16, 1/16). */
            int32_t source[3] = {unit->raw_12_4[0], unit->raw_12_4[1], 1};
            uint64_t sum = matrix_dot3(source, texture, j) + product(1, texture->m[3][j]);
            unit->current_12_4[j] = wrap16(sum >> 12);
        }
    }
}

static inline void texcoord_on_normal(struct texcoord_unit *unit, enum texgen mode,
                                      const int32_t normal[3], const struct matrix *texture)
{
    if (mode != TEXGEN_NORMAL)
        return;
    UNROLLED
    for (unsigned j = 0; j < 2; j++)
        unit->current_12_4[j] = wrap16(unit->raw_12_4[j] + (matrix_dot3(normal, texture, j) >> 21));
}

static inline void texcoord_for_vertex(const struct texcoord_unit *unit, enum texgen mode,
                                       const int32_t position[3], const struct matrix *texture,
                                       int16_t texcoord_12_4[2])
{
    UNROLLED
    for (unsigned j = 0; j < 2; j++) {
        if (mode == TEXGEN_VERTEX)
            texcoord_12_4[j] =
                wrap16(unit->raw_12_4[j] + (matrix_dot3(position, texture, j) >> 24));
        else
            texcoord_12_4[j] = unit->current_12_4[j];
    }
}

#endif
