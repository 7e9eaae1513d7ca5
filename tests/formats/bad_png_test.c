#include "support/builder.h"

SANDBOX_SUITE(bad_png);

static bool read_picture(const struct file *file)
{
    struct image image;
    return png_file_read(&scratch, file, &image);
}

Test(bad_png, damage_is_placed)
{
    write_png("a.png", (struct image){8, 8, arena_alloc(&scratch.arena, 64, 4)});
    struct bytes whole = read_bytes("a.png");
    expect_every_cut_fails(bytes_slice(whole, 0, offset_of_text(whole, "IEND") - 8), read_picture);
    struct file file = file_with(whole, offset_of_text(whole, "IHDR") + 7, 1, 9);
    expect_error(read_picture(&file), "sample:0x21: not a readable PNG (IHDR: CRC error)");
}
