#include "support/findings.h"

SANDBOX_SUITE(matrix_checks);

Test(matrix_checks, matrix_stack)
{
    static const char check[] = "matrix-stack";
    const char *full = JOINED(MESH, times(31, "MTX_PUSH\n"));
    expect_finding(check, "the position stack full, at 31 deep (2 times)", "",
                   JOINED(full, "MTX_PUSH #!\n MTX_PUSH"));
    expect_clean("", JOINED(full, "MTX_POP 31"));
    expect_finding(check, "MTX_POP 2 finds the position stack 1 deep (2 times)", "",
                   MESH "MTX_PUSH\n MTX_POP 2 #!\n MTX_PUSH");
    expect_finding(check, "the texture stack full", "",
                   MESH "MTX_MODE texture\n MTX_PUSH\n MTX_PUSH #!");
    expect_finding(check, "the projection stack 0 deep", "",
                   MESH "MTX_MODE projection\n MTX_POP 1 #!");
    expect_finding(check, "MTX_STORE uses slot 31", "", MESH "MTX_STORE 31 #!");
    expect_clean("", MESH "MTX_STORE 30\n MTX_RESTORE 30");
}

Test(matrix_checks, matrix_unset)
{
    expect_finding("matrix-unset", "slot 5 of the position stack", "", MESH "MTX_RESTORE 5 #!");
    expect_finding("matrix-unset", "slot 1 of the position stack", "",
                   MESH "MTX_PUSH\n MTX_POP 1\n MTX_RESTORE 1 #!");
    expect_finding("matrix-unset", "of the texture stack", "",
                   MESH "MTX_STORE 0\n MTX_MODE texture\n MTX_RESTORE 0 #!");
    expect_clean("", MESH "MTX_PUSH\n MTX_PUSH\n MTX_POP 2\n MTX_RESTORE 1");
}

static void write_animation(const char *path, unsigned joints)
{
    struct builder dsa = {0};
    PUT32(&dsa, 1, 1, joints);
    for (unsigned i = 0; i < joints; i++)
        PUT32(&dsa, 0, 0, 0, FX_ONE, 0, 0, 0);
    write_bytes(path, built(&dsa));
}

Test(matrix_checks, a_skinned_model_needs_its_joints_to_fit_but_no_animation)
{
    write_text("a.gx", "MTX_RESTORE 29\n" MESH "MTX_RESTORE 30\n" TRIANGLE);
    succeed("render a.gx --assemble -o robot.dsm");
    expect_text(succeed("render --strict robot.dsm").err, "all its joints at the origin");
    write_animation("30.dsa", 30);
    write_animation("31.dsa", 31);
    write_animation("1.dsa", 1);
    succeed("render --strict robot.dsm --animation=30.dsa");
    expect_text(shell("render --check robot.dsm --animation=31.dsa").err, "31.dsa:0x8: error");
    expect_text(shell("render --check robot.dsm --animation=31.dsa").err, "[matrix-stack]");
    expect_text(shell("render --check robot.dsm --animation=1.dsa").err, "[matrix-unset]");
}

Test(matrix_checks, stack_unbalanced)
{
    expect_finding("stack-unbalanced", "the position stack 2 deep", "",
                   "MTX_PUSH\n MTX_POP 1\n MTX_PUSH #!\n MTX_PUSH\n" MESH);
    expect_clean("", "MTX_PUSH\n" MESH "SWAP_BUFFERS\n" MESH "MTX_POP 1");
}

Test(matrix_checks, normal_length)
{
    static const char check[] = "normal-length";
    expect_finding(check, "this normal is 1.73 long, ", "",
                   "BEGIN_VTXS 0\n NORMAL 1 1 1 #!\n" TRIANGLE);
    expect_finding(check, "this light vector is 2.00 long after the vector matrix", "",
                   OWN_CAMERA "MTX_MULT_3x3 2 0 0 0 1 0 0 0 1\n LIGHT_VECTOR 0 -1 0 0 #!\n" MESH);
    expect_clean(
        "", "MTX_SCALE 3 3 3\n LIGHT_VECTOR 0 -1 -1 0\n BEGIN_VTXS 0\n NORMAL 0 0 1\n" TRIANGLE);
    expect_clean("", "POLYGON_ATTR front\n BEGIN_VTXS 0\n NORMAL 1 1 1\n COLOR 9 9 31\n" TRIANGLE);
}
