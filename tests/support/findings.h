/* Runs --check on a small text list, and looks at what it finds. */
#ifndef TESTS_SUPPORT_FINDINGS_H
#define TESTS_SUPPORT_FINDINGS_H

#include "support/builder.h"

#define TRIANGLE "VTX_16 0 1 0\n VTX_16 -1 0 0\n VTX_16 1 0 0\n"
#define MESH "BEGIN_VTXS triangles\n" TRIANGLE

/* A camera of the list's own, under which x, y and z are in view from -1 to 1. */
#define OWN_CAMERA "MTX_MODE projection\n MTX_IDENTITY\n MTX_MODE position-vector\n"

/* The list has one line that ends in "#!". Expects exactly one finding, of this check and with
   these words, at that line; and, once the list is assembled, at that command's opcode. */
void expect_finding(const char *check, const char *words, const char *options, const char *list);

/* Expects no error and no warning. */
void expect_clean(const char *options, const char *list);

/* The text so many times over. */
const char *times(size_t count, const char *text);

#define JOINED(...) joined((const char *const[]){__VA_ARGS__, NULL})
const char *joined(const char *const *parts);

#endif
