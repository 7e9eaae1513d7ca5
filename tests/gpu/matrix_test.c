#include "support/rig.h"

TestSuite(matrix, .init = rig_reset);

static const struct matrix_unit *const unit = &rig.geometry.matrices;

Test(matrix, a_product_is_shifted_once_after_the_sum_and_rounds_down)
{
    struct matrix left = {{{2048, 2048, 0, 0}, {-1, 0, 0, 0}}};
    struct matrix right = {{{1}, {1}}};
    struct matrix result = matrix_multiply(&left, &right);
    EXPECT_INT(result.m[0][0], 1);
    EXPECT_INT(result.m[1][0], -1);
}

Test(matrix, a_product_wraps_to_32_bits)
{
    rig_send("MTX_SCALE 524287 1 1\n MTX_SCALE 2 1 1");
    EXPECT_INT(unit->projection.m[0][0], -8192);
}

Test(matrix, scale_spares_the_vector_matrix_and_mode_1_leaves_it_alone)
{
    rig_send("MTX_MODE 2\n MTX_SCALE 2 2 2\n MTX_TRANS 1 0 0\n MTX_MODE 1\n MTX_TRANS 0 1 0");
    EXPECT_INTS(unit->position.m[3], 8192, 8192, 0, 4096);
    EXPECT_INTS(unit->vector.m[3], 4096, 0, 0, 4096);
    EXPECT_INT(unit->vector.m[0][0], 4096);
}

Test(matrix, the_position_stack_holds_31_entries_without_error)
{
    rig_send("MTX_MODE 1");
    for (int i = 0; i < 31; i++)
        rig_send("MTX_PUSH");
    cr_expect(!rig_frame().stack_error);
    rig_send("MTX_PUSH");
    cr_expect(rig_frame().stack_error);
    cr_expect(rig_frame().stack_error, "the flag is sticky");
}

Test(matrix, an_access_that_sets_the_flag_still_happens)
{
    rig_send("MTX_MODE 1\n MTX_TRANS 3 0 0\n MTX_STORE 31\n MTX_IDENTITY\n MTX_POP 1");
    EXPECT_INT(unit->stack_pointer, 63);
    EXPECT_INT(unit->position.m[3][0], 3 * FX_ONE);
}

Test(matrix, the_projection_stack_has_one_entry)
{
    rig_send("MTX_PUSH\n MTX_SCALE 2 2 2\n MTX_POP 7");
    EXPECT_INT(unit->projection.m[0][0], FX_ONE);
    cr_expect(!rig_frame().stack_error);
    rig_send("MTX_POP 1");
    cr_expect(rig_frame().stack_error);
}
