/* Every X-major coverage value that was measured on a console. */
#include <lzma.h>

#include "support/sandbox.h"

SANDBOX_SUITE(antialias);

enum { UNMEASURED = 255, ALL_MEASURED_PIXELS = 20465400, UNPACKED_ROOM = 1 << 24 };

struct tally {
    long measured, wrong;
};

static const uint8_t *measurements(const char *side, const char *edge)
{
    struct bytes packed = read_bytes(
        need_shared(arena_printf(&scratch.arena, "cases/antialias/%s-%s.xz", side, edge)));
    uint8_t *data = arena_alloc(&scratch.arena, UNPACKED_ROOM, 1);
    uint64_t memory_limit = UINT64_MAX;
    size_t read = 0;
    size_t written = 0;
    cr_assert(lzma_stream_buffer_decode(&memory_limit, 0, NULL, packed.data, &read, packed.size,
                                        data, &written, UNPACKED_ROOM) == LZMA_OK);
    return data;
}

/* For each height and width there are `width` bytes of rows, then as many of coverage. */
static void compare_edge(const uint8_t *block, int height, int width, int first_column, int top,
                         struct tally *tally)
{
    if (width <= height)
        return;
    const uint8_t *rows = block + (size_t)(width - height - 1) * (width + height);
    const uint8_t *coverage = rows + width;
    for (int i = 0; i < width; i++) {
        if (coverage[i] == UNMEASURED)
            continue;
        tally->measured++;
        tally->wrong +=
            color_channel(rig_pixel(first_column + i, top + rows[i]), 0) >> 1 != coverage[i];
    }
}

static void compare_side(const char *side, int base_row, struct tally *tally)
{
    const uint8_t *left = measurements(side, "left");
    const uint8_t *right = measurements(side, "right");
    for (int height = 1; height <= SCREEN_HEIGHT; height++) {
        int apex_row = base_row ? base_row - height : height;
        for (int x = 0; x <= SCREEN_WIDTH; x++) {
            if (x <= height && SCREEN_WIDTH - x <= height)
                continue;
            rig_pixel_vertex(0, base_row, 0);
            rig_pixel_vertex(SCREEN_WIDTH, base_row, 0);
            rig_pixel_vertex(x, apex_row, 0);
            rig_frame();
            compare_edge(left, height, x, 0, min_int(base_row, apex_row), tally);
            compare_edge(right, height, SCREEN_WIDTH - x, x, min_int(base_row, apex_row), tally);
        }
        size_t block_size = (size_t)(SCREEN_WIDTH - height) * (SCREEN_WIDTH + 1 + height);
        left += block_size;
        right += block_size;
    }
}

Test(antialias, every_measured_pixel_matches)
{
    struct tally tally = {0};
    rig_reset();
    rig.registers.disp3dcnt = DISP_ANTIALIAS;
    rig_send(PIXEL_SPACE "POLYGON_ATTR front back\n COLOR 31 31 31\n BEGIN_VTXS triangles");
    compare_side("top", 0, &tally);
    compare_side("bottom", SCREEN_HEIGHT, &tally);
    EXPECT_INT(tally.measured, ALL_MEASURED_PIXELS);
    EXPECT_INT(tally.wrong, 0);
    printf("antialias: %ld of %ld measured pixels match\n", tally.measured - tally.wrong,
           tally.measured);
}
