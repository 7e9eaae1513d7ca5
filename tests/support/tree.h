/* A small project of assets, for the tests of batches. */
#ifndef TESTS_SUPPORT_TREE_H
#define TESTS_SUPPORT_TREE_H

#include "support/findings.h"

#define TREE_SUITE(name) TestSuite(name, .init = tree_enter, .fini = sandbox_leave)

/* Enters a sandbox that holds four inputs and one other file:
     in/plain.gx                 a triangle
     in/props/sign.bin           a quad, with its namesake sign.img.bin (direct 8x8)
     in/props/blink.scene        parts/blink.gx with that texture: three frames, of which the
                                 first and last show its first texel
     in/spin.scene               a turntable of 2
     in/README.txt */
void tree_enter(void);

/* Writes the texture again, with its first texel in this colour. */
void tree_paint_texel(uint16_t color);

/* The files under a folder, sorted, each followed by a space. */
const char *files_in(const char *folder);

/* Expects the status, and returns standard output and error as they came. */
const char *log_of(int status, const char *arguments);

#endif
