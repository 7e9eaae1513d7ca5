/* The matrix unit: four matrices, their stacks and the clip matrix. */
#ifndef GPU_MATRIX_H
#define GPU_MATRIX_H

#include "gpu/bits.h"
#include "gpu/commands.h"

/* 12 fraction bits. Row vectors multiply from the left. */
struct matrix {
    int32_t m[4][4];
};

/* The last entry works, but using it raises the error flag. */
enum { POSITION_STACK_SIZE = 32, POSITION_STACK_LAST = 31 };

struct single_stack {
    struct matrix entry;
    bool full;
};

struct matrix_unit {
    enum matrix_mode mode;
    struct matrix projection, position, vector, texture;
    struct single_stack projection_stack, texture_stack;
    struct matrix position_stack[POSITION_STACK_SIZE], vector_stack[POSITION_STACK_SIZE];
    unsigned stack_pointer; /* 6 bits */
    struct matrix clip;     /* read through matrix_clip() */
    bool clip_stale;
};

extern const struct matrix matrix_identity;

struct matrix matrix_multiply(const struct matrix *left, const struct matrix *right);

/* An identity matrix whose upper left part is overwritten, row by row. */
struct matrix matrix_from_params(const uint32_t *params, unsigned rows, unsigned columns);

/* A three-component row vector times one column, not yet shifted or wrapped. */
static inline uint64_t matrix_dot3(const int32_t vector[3], const struct matrix *matrix,
                                   unsigned column)
{
    return product(vector[0], matrix->m[0][column]) + product(vector[1], matrix->m[1][column]) +
           product(vector[2], matrix->m[2][column]);
}

static inline void matrix_transform(const struct matrix *restrict matrix, const int32_t point[3],
                                    int32_t result[restrict 4])
{
    UNROLLED
    for (unsigned j = 0; j < 4; j++)
        result[j] = wrap32((matrix_dot3(point, matrix, j) >> 12) + (uint32_t)matrix->m[3][j]);
}

void matrix_unit_reset(struct matrix_unit *unit);

/* Runs one of the MTX_ commands. False if it raises the stack error flag. */
bool matrix_unit_execute(struct matrix_unit *unit, uint8_t opcode, const uint32_t *params);

static inline const struct matrix *matrix_clip(struct matrix_unit *unit)
{
    if (unit->clip_stale) {
        unit->clip = matrix_multiply(&unit->position, &unit->projection);
        unit->clip_stale = false;
    }
    return &unit->clip;
}

#endif
