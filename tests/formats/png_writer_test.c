/* What the writer makes, libpng must read back. */
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "formats/huffman.h"
#include "formats/png_file.h"
#include "gpu/bits.h"

static uint32_t scramble(uint32_t value)
{
    value = (value ^ value >> 15) * 0x9E3779B1;
    return (value ^ value >> 13) * 0x85EBCA6B;
}

static uint32_t flat(unsigned x, unsigned y)
{
    return x + y < 300 ? 0xFF204060 : 0;
}

static uint32_t noise(unsigned x, unsigned y)
{
    return scramble(x << 16 | y);
}

/* Every distance up to and past the greatest, and copies of every length. */
static uint32_t tiles(unsigned x, unsigned y)
{
    return noise(x % (2 + y / 40 * 13), y % (30 + y / 100));
}

/* Rare values, which would get codes that are too long. */
static uint32_t skewed(unsigned x, unsigned y)
{
    return bit_length(noise(x, y)) * 0x01030507;
}

/* Returns the size of the file. */
static size_t round_trip(unsigned width, unsigned height, uint32_t (*pixel)(unsigned, unsigned))
{
    struct context context = {0};
    struct image image = {width, height, arena_alloc(&context.arena, height, 4 * (size_t)width)};
    for (size_t i = 0; i < (size_t)width * height; i++)
        store_le32(&image.rgba[4 * i], pixel(i % width, i / width));

    char *bytes;
    size_t size;
    FILE *out = open_memstream(&bytes, &size);
    cr_assert(out && png_file_write(out, &image) && fclose(out) == 0);

    struct image read;
    const struct file file = {"test", "test", {(const uint8_t *)bytes, size}};
    cr_assert(png_file_read(&context, &file, &read), "%ux%u: %s", width, height, context.error);
    cr_assert(read.width == width && read.height == height);
    cr_expect(memcmp(read.rgba, image.rgba, 4 * (size_t)width * height) == 0, "%ux%u", width,
              height);
    free(bytes);
    arena_free(&context.arena);
    return size;
}

Test(png_writer, pictures_of_any_shape_come_back)
{
    static const unsigned sizes[][2] = {{1, 1},    {2, 1},     {1, 7000},  {3, 5},
                                        {65, 300}, {256, 400}, {255, 400}, {8192, 5}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        round_trip(sizes[i][0], sizes[i][1], flat);
        round_trip(sizes[i][0], sizes[i][1], noise);
        round_trip(sizes[i][0], sizes[i][1], tiles);
        round_trip(sizes[i][0], sizes[i][1], skewed);
    }
}

Test(png_writer, flat_colour_is_small_and_noise_does_not_grow)
{
    cr_expect(round_trip(256, 192, flat) < 1500);
    cr_expect(round_trip(256, 192, noise) < 256 * 192 * 4 * 101 / 100);
}

Test(png_writer, a_failed_stream_is_reported)
{
    char room[64];
    FILE *out = fmemopen(room, sizeof room, "r");
    cr_expect(!png_file_write(out, &(struct image){1, 1, (uint8_t[4]){0}}));
    fclose(out);
}

Test(png_writer, codes_are_complete_and_no_longer_than_asked)
{
    struct huffman huffman = {0};
    for (unsigned symbol = 0; symbol < 19; symbol++)
        huffman.counts[symbol] = 1 << symbol;
    huffman_build(&huffman, 19, 7);
    unsigned room = 0;
    for (unsigned symbol = 0; symbol < 19; symbol++) {
        cr_assert(huffman.lengths[symbol] >= 1 && huffman.lengths[symbol] <= 7);
        room += 128 >> huffman.lengths[symbol];
    }
    cr_expect(room == 128);
}
