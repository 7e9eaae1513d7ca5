#include <string.h>

#include "support/findings.h"

SANDBOX_SUITE(policy);

Test(policy, errors_fail_under_check_and_warnings_under_strict)
{
    write_text("error.gx", MESH "MTX_POP 1");
    write_text("warning.gx", MESH "MTX_PUSH");
    EXPECT_INT(shell("render --check error.gx").status, 1);
    EXPECT_INT(shell("render --strict warning.gx").status, 1);
    succeed("render --check warning.gx && render --strict warning.gx error.gx "
            "--ignore=stack-unbalanced --ignore=Stack_Error,bad-quad");
    cr_expect_str_eq(succeed("render warning.gx").err, "");
    expect_text(succeed("render error.gx").err, "error.gx:5: warning: ");
    expect_trouble("render --ignore=badquad error.gx", "the nearest in --list-checks is bad-quad");

    write_text("a.scene", "list = error.gx\n check = yes");
    EXPECT_INT(shell("render a.scene").status, 1);
    write_text("a.scene", "list = error.gx\n ignore = matrix-stack");
    succeed("render --check a.scene");
    expect_text(succeed("render --print-scene a.scene").out, "ignore = matrix-stack\n");
}

Test(policy, a_malformed_input_fails_a_check_but_an_unreadable_one_is_trouble)
{
    write_text("a.gx", "VTX_16 one two");
    write_text("b.scene", "list = a.gx\n colour = red");
    struct outcome outcome = shell("render --check a.gx b.scene");
    EXPECT_INT(outcome.status, 1);
    expect_text(outcome.err, "a.gx:1: error: ");
    expect_text(outcome.err, "b.scene:2: error: unknown key");
    expect_text(outcome.err, "[malformed-input]");
    EXPECT_INT(shell("render --check a.gx missing.gx").status, 2);
}

Test(policy, scripts_that_know_only_the_second_names_keep_working)
{
    static const char *const released[] = {"cut-short",       "stack-error",    "slow-geometry",
                                           "nothing-visible", "short-palette",  "invisible-texture",
                                           "tiled-texture",   "missing-texture"};
    for (size_t i = 0; i < COUNT_OF(released); i++)
        cr_expect_str_eq(check_table[check_named(released[i])].alias, released[i]);
    write_text("a.gx", MESH "MTX_POP 1");
    expect_text(succeed("render a.gx").err, " [matrix-stack] [stack-error]\n");
    expect_text(succeed("render --stats=json a.gx").out,
                "{\"check\": \"stack-error\", \"severity\": \"warning\", \"offset\": 5,");
    expect_text(shell("render --check --stats=json a.gx").out,
                "{\"check\": \"matrix-stack\", \"severity\": \"error\", \"offset\": 5,");
}

Test(policy, repeats_are_folded_within_a_frame_and_across_frames)
{
    write_text("a.gx", JOINED(MESH "SWAP_BUFFERS\n",
                              times(3, MESH "MTX_STORE 31\n MTX_STORE 31\n SWAP_BUFFERS\n")));
    const char *text = shell("render --check a.gx").err;
    expect_text(text, "a.gx:10: error: ");
    expect_text(text, " (2 times in frame 1, and in 2 more); use slots");
    cr_expect(strchr(text, '\n') == strrchr(text, '\n'));
    cr_expect_str_eq(shell("render --check --stats=json a.gx | grep -c '\"count\": 2'").out, "3\n");
}
