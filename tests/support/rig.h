/* Both engines, driven by a text list from the reset state. */
#ifndef TESTS_SUPPORT_RIG_H
#define TESTS_SUPPORT_RIG_H

#include <criterion/criterion.h>

#include "base/arena.h"
#include "gpu/geometry/engine.h"
#include "gpu/raster/engine.h"

/* Vertices are then given in pixels / 64, from the top left corner of the screen. */
#define PIXEL_SPACE                                                                                \
    "VIEWPORT 0 0 255 191\n"                                                                       \
    "MTX_LOAD_4x4 1.5 0 0 0, 0 -2 0 0, 0 0 1 0, -3 3 0 3\n"                                        \
    "MTX_MODE position-vector\n"

/* Each test is a process of its own, and starts with this zeroed. */
extern struct rig {
    struct geometry_engine geometry;
    struct raster_engine raster;
    struct gpu_registers registers;
    struct gpu_vram vram;
    struct geometry_event tests[8]; /* the results of test commands */
    size_t test_count;
} rig;

void rig_reset(void);
void rig_send(const char *format, ...) PRINTF_LIKE(1, 2);
void rig_pixel_vertex(int x, int y, double z);
void rig_rectangle(int left, int top, int right, int bottom, double z);

/* Swaps, draws, and returns the statistics of the frame. */
struct geometry_statistics rig_frame(void);

uint32_t rig_pixel(int x, int y);

#define EXPECT_INT(actual, expected)                                                               \
    expect_int((long long)(actual), (long long)(expected), #actual, __FILE__, __LINE__)
#define EXPECT_INTS(actual, ...)                                                                   \
    expect_ints(actual, (const int32_t[]){__VA_ARGS__}, COUNT_OF(((int32_t[]){__VA_ARGS__})),      \
                #actual, __FILE__, __LINE__)

void expect_int(long long actual, long long expected, const char *what, const char *file, int line);
void expect_ints(const int32_t *actual, const int32_t *expected, size_t count, const char *what,
                 const char *file, int line);

#endif
