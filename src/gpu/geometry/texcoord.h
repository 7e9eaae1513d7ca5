/* Texture coordinates, and the three ways to put them through the texture matrix. */
#ifndef GPU_GEOMETRY_TEXCOORD_H
#define GPU_GEOMETRY_TEXCOORD_H

#include "gpu/attributes.h"
#include "gpu/geometry/matrix.h"

struct texcoord_unit {
    int16_t raw_12_4[2];
    int16_t current_12_4[2];
};

void texcoord_set(struct texcoord_unit *unit, enum texgen mode, uint32_t param,
                  const struct matrix *texture);
void texcoord_on_normal(struct texcoord_unit *unit, enum texgen mode, const int32_t normal[3],
                        const struct matrix *texture);
void texcoord_for_vertex(const struct texcoord_unit *unit, enum texgen mode,
                         const int32_t position[3], const struct matrix *texture,
                         int16_t texcoord_12_4[2]);

#endif
