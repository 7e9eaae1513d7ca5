#include "formats/compression.h"
#include "support/builder.h"

SANDBOX_SUITE(compression);

static struct bytes unpacked;

static bool unpack(const struct file *file)
{
    struct cursor cursor = cursor_over(&scratch, file);
    return decompress(&cursor, &unpacked);
}

static void expect_unpacks(struct bytes stream, struct bytes expected)
{
    struct file file = file_of(stream);
    cr_assert(unpack(&file), "%s", scratch.error);
    expect_bytes(unpacked, expected);
    expect_every_cut_fails(stream, unpack);
}

Test(compression, lz10_copies_may_overlap)
{
    expect_unpacks(BYTES(0x10, 7, 0, 0, 0x20, 'a', 'b', 0x20, 0x01), text_bytes("abababa"));
}

Test(compression, lz11_has_three_lengths)
{
    struct builder expected = {0};
    put_zeros(&expected, 1 + 3 + (17 + 0x12) + (273 + 0x1234));
    struct builder stream = {0};
    PUT32(&stream, (int64_t)expected.size << 8 | 0x11);
    PUT8(&stream, 0x70, 0, 0x20, 0, 0x01, 0x20, 0, 0x11, 0x23, 0x40, 0);
    expect_unpacks(built(&stream), built(&expected));
}

Test(compression, rle)
{
    expect_unpacks(BYTES(0x30, 6, 0, 0, 0x81, 'x', 0x01, 'y', 'z'), text_bytes("xxxxyz"));
}

/* The codes are 0, 10 and 11. */
Test(compression, huffman_fills_the_low_nibble_first)
{
    expect_unpacks(BYTES(0x28, 3, 0, 0, 3, 0x80, 'a', 0xC0, 'b', 'c', 0, 0, 0, 0, 0, 0xD0),
                   text_bytes("cab"));
    expect_unpacks(BYTES(0x24, 2, 0, 0, 3, 0x80, 1, 0xC0, 2, 3, 0, 0, 0, 0, 0, 0xD0),
                   BYTES(0x13, 0x12));
}

Test(compression, a_copy_from_before_the_start_is_an_error)
{
    struct file file = file_of(BYTES(0x10, 7, 0, 0, 0x40, 'a', 0x20, 0x01));
    expect_error(unpack(&file), "sample:0x6: expected a copy from at most 1 bytes back, not 2");
}

Test(compression, raw_data_that_only_begins_like_a_stream_is_left_alone)
{
    struct file file = file_of(BYTES(0x30, 3, 0, 0, 0x80, 'x', 1, 2, 3, 4));
    cr_expect(!unpack_if_compressed(&scratch, &file) && !scratch.error);
    file.bytes.size--;
    expect_text(unpack_if_compressed(&scratch, &file), "RLE");
    file = file_of(BYTES(0, 4, 0, 0, 0x1F, 0, 0xFF, 0x7F));
    cr_expect(!unpack_if_compressed(&scratch, &file));
}
