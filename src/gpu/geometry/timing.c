#include "gpu/geometry/timing.h"

enum issue_class {
    ISSUE_AT_ONCE,
    ISSUE_NEAR_VERTEX_END, /* overlaps only the last cycles of a vertex */
    ISSUE_AFTER_VERTEX,
};

enum { SECOND_MATRIX_CYCLES = 30 };

/* Opcodes that are not listed cost one cycle and issue at once. */
static const struct command_timing {
    uint16_t cycles;
    uint8_t issue;
    uint8_t drain;          /* if not 0: waits for polygon set-up, and this much more */
    uint8_t texture_cycles; /* if not 0: the cost in matrix mode 3 */
    bool second_matrix;     /* mode 2 multiplies twice */
} timings[256] = {
    [GX_MTX_PUSH] = {.cycles = 17},
    [GX_MTX_POP] = {.cycles = 36, .texture_cycles = 18},
    [GX_MTX_STORE] = {.cycles = 17},
    [GX_MTX_RESTORE] = {.cycles = 36, .texture_cycles = 18},
    [GX_MTX_IDENTITY] = {.cycles = 19, .texture_cycles = 1},
    [GX_MTX_LOAD_4X4] = {.cycles = 34, .texture_cycles = 26},
    [GX_MTX_LOAD_4X3] = {.cycles = 30, .texture_cycles = 19},
    [GX_MTX_MULT_4X4] = {.cycles = 35, .texture_cycles = 33, .second_matrix = true},
    [GX_MTX_MULT_4X3] = {.cycles = 35, .texture_cycles = 33, .second_matrix = true},
    [GX_MTX_MULT_3X3] = {.cycles = 35, .texture_cycles = 33, .second_matrix = true},
    [GX_MTX_SCALE] = {.cycles = 35, .texture_cycles = 33},
    [GX_MTX_TRANS] = {.cycles = 35, .texture_cycles = 33, .second_matrix = true},
    [GX_COLOR] = {.cycles = 1, .issue = ISSUE_NEAR_VERTEX_END},
    [GX_POLYGON_ATTR] = {.cycles = 1, .issue = ISSUE_AFTER_VERTEX},
    [GX_TEXIMAGE_PARAM] = {.cycles = 1, .issue = ISSUE_AFTER_VERTEX},
    [GX_PLTT_BASE] = {.cycles = 1, .issue = ISSUE_AFTER_VERTEX},
    [GX_DIF_AMB] = {.cycles = 4, .issue = ISSUE_NEAR_VERTEX_END},
    [GX_SPE_EMI] = {.cycles = 4, .issue = ISSUE_NEAR_VERTEX_END},
    [GX_LIGHT_VECTOR] = {.cycles = 6, .issue = ISSUE_NEAR_VERTEX_END, .drain = 9},
    [GX_LIGHT_COLOR] = {.cycles = 2, .issue = ISSUE_AFTER_VERTEX},
    [GX_SHININESS] = {.cycles = 32, .issue = ISSUE_AFTER_VERTEX},
    [GX_BEGIN_VTXS] = {.cycles = 1, .issue = ISSUE_AFTER_VERTEX, .drain = 1},
    [GX_END_VTXS] = {.cycles = 1, .issue = ISSUE_AFTER_VERTEX},
    [GX_VIEWPORT] = {.cycles = 1, .issue = ISSUE_AFTER_VERTEX},
    [GX_BOX_TEST] = {.cycles = 257, .issue = ISSUE_AFTER_VERTEX, .drain = 11},
    [GX_POS_TEST] = {.cycles = 7, .issue = ISSUE_AFTER_VERTEX},
    [GX_VEC_TEST] = {.cycles = 5, .issue = ISSUE_NEAR_VERTEX_END},
};

static void issue(struct geometry_clock *clock, const struct command_timing *timing)
{
    if (timing->drain && clock->setup_end > clock->now) {
        clock->now = clock->setup_end + timing->drain;
        clock->vertex_unit_free = 0;
        clock->lighting_debt = 0;
        return;
    }
    int64_t vertex_busy = clock->vertex_unit_free - clock->now;
    if (timing->issue == ISSUE_NEAR_VERTEX_END && vertex_busy > 2)
        clock->now = clock->vertex_unit_free - 1;
    else if (timing->issue == ISSUE_AFTER_VERTEX && vertex_busy > 0)
        clock->now = clock->vertex_unit_free + 1;
    else
        clock->now += clock->lighting_debt + 1;
    if (!timing->drain)
        clock->lighting_debt = 0;
}

static int cycles_of(const struct command_timing *timing, enum matrix_mode mode)
{
    if (mode == MODE_TEXTURE && timing->texture_cycles)
        return timing->texture_cycles;
    if (mode == MODE_POSITION_VECTOR && timing->second_matrix)
        return timing->cycles + SECOND_MATRIX_CYCLES;
    return max_int(1, timing->cycles);
}

void clock_command(struct geometry_clock *clock, uint8_t opcode, enum matrix_mode mode)
{
    const struct command_timing *timing = &timings[opcode];
    issue(clock, timing);
    /* Issuing was the first cycle. */
    clock->now += cycles_of(timing, mode) - 1;
}
