#include "gpu/matrix.h"

#include <string.h>

const struct matrix matrix_identity = {
    {{FX_ONE, 0, 0, 0}, {0, FX_ONE, 0, 0}, {0, 0, FX_ONE, 0}, {0, 0, 0, FX_ONE}}};

struct matrix matrix_multiply(const struct matrix *left, const struct matrix *right)
{
    struct matrix result;
    for (unsigned i = 0; i < 4; i++) {
        UNROLLED
        for (unsigned j = 0; j < 4; j++) {
            uint64_t sum = matrix_dot3(left->m[i], right, j);
            result.m[i][j] = wrap32((sum + product(left->m[i][3], right->m[3][j])) >> 12);
        }
    }
    return result;
}

struct matrix matrix_from_params(const uint32_t *params, unsigned rows, unsigned columns)
{
    struct matrix result = matrix_identity;
    for (unsigned i = 0; i < rows; i++)
        for (unsigned j = 0; j < columns; j++)
            result.m[i][j] = wrap32(*params++);
    return result;
}

void matrix_unit_reset(struct matrix_unit *unit)
{
    *unit = (struct matrix_unit){.projection = matrix_identity,
                                 .position = matrix_identity,
                                 .vector = matrix_identity,
                                 .texture = matrix_identity,
                                 .clip = matrix_identity};
}

static struct matrix operand_of(uint8_t opcode, const uint32_t *params)
{
    switch (opcode) {
    case GX_MTX_LOAD_4X4:
    case GX_MTX_MULT_4X4:
        return matrix_from_params(params, 4, 4);
    case GX_MTX_LOAD_4X3:
    case GX_MTX_MULT_4X3:
        return matrix_from_params(params, 4, 3);
    case GX_MTX_MULT_3X3:
        return matrix_from_params(params, 3, 3);
    default:
        return matrix_identity;
    }
}

/* The operands of scaling and translating are mostly an identity, so few products are needed. */
static void apply(struct matrix *matrix, uint8_t opcode, const uint32_t *params)
{
    if (opcode == GX_MTX_TRANS) {
        const int32_t offset[3] = {wrap32(params[0]), wrap32(params[1]), wrap32(params[2])};
        int32_t moved[4];
        matrix_transform(matrix, offset, moved);
        memcpy(matrix->m[3], moved, sizeof moved);
    } else if (opcode == GX_MTX_SCALE) {
        for (unsigned i = 0; i < 3; i++)
            for (unsigned j = 0; j < 4; j++)
                matrix->m[i][j] = wrap32(product(wrap32(params[i]), matrix->m[i][j]) >> 12);
    } else {
        struct matrix operand = operand_of(opcode, params);
        *matrix = opcode <= GX_MTX_LOAD_4X3 ? operand : matrix_multiply(&operand, matrix);
    }
}

static void load_or_multiply(struct matrix_unit *unit, uint8_t opcode, const uint32_t *params)
{
    struct matrix *targets[] = {&unit->projection, &unit->position, &unit->position,
                                &unit->texture};
    apply(targets[unit->mode], opcode, params);
    /* Scaling leaves the vector matrix alone, so that normals keep their length. */
    if (unit->mode == MODE_POSITION_VECTOR && opcode != GX_MTX_SCALE)
        apply(&unit->vector, opcode, params);
}

static bool access_single_stack(struct single_stack *stack, struct matrix *matrix, uint8_t opcode)
{
    if (opcode == GX_MTX_PUSH || opcode == GX_MTX_STORE)
        stack->entry = *matrix;
    else
        *matrix = stack->entry;
    if (opcode == GX_MTX_STORE || opcode == GX_MTX_RESTORE)
        return true;
    stack->full = !stack->full;
    return stack->full == (opcode == GX_MTX_PUSH);
}

/* An access that raises the error flag still happens. */
static bool access_position_stack(struct matrix_unit *unit, uint8_t opcode, const uint32_t *params)
{
    unsigned index;
    if (opcode == GX_MTX_PUSH) {
        index = unit->stack_pointer;
        unit->stack_pointer = bit_field(index + 1, 0, 6);
    } else if (opcode == GX_MTX_POP) {
        index = bit_field(unit->stack_pointer - params[0], 0, 6);
        unit->stack_pointer = index;
    } else {
        index = bit_field(params[0], 0, 5);
    }

    unsigned entry = index % POSITION_STACK_SIZE;
    if (opcode == GX_MTX_PUSH || opcode == GX_MTX_STORE) {
        unit->position_stack[entry] = unit->position;
        unit->vector_stack[entry] = unit->vector;
    } else {
        unit->position = unit->position_stack[entry];
        unit->vector = unit->vector_stack[entry];
    }
    return index < POSITION_STACK_LAST;
}

bool matrix_unit_execute(struct matrix_unit *unit, uint8_t opcode, const uint32_t *params)
{
    if (opcode == GX_MTX_MODE) {
        unit->mode = (enum matrix_mode)bit_field(params[0], 0, 2);
        return true;
    }
    unit->clip_stale = true;
    if (opcode >= GX_MTX_IDENTITY) {
        load_or_multiply(unit, opcode, params);
        return true;
    }
    if (unit->mode == MODE_PROJECTION)
        return access_single_stack(&unit->projection_stack, &unit->projection, opcode);
    if (unit->mode == MODE_TEXTURE)
        return access_single_stack(&unit->texture_stack, &unit->texture, opcode);
    return access_position_stack(unit, opcode, params);
}
