#include "formats/nsbtx.h"
#include "support/nitro_builder.h"

SANDBOX_SUITE(nsbtx);

static bool read_archive(const struct file *file)
{
    struct texture_archive archive;
    return nsbtx_read(&scratch, file, &archive);
}

Test(nsbtx, each_texture_is_a_frame_with_the_palette_of_its_name)
{
    write_bytes("a.nsbtx", build_nsbtx());
    EXPECT_INT(frames_of("a.nsbtx").size, 2 * FRAME_BYTES);
    EXPECT_INT(pixel_of(frames_of("a.nsbtx --frame=0"), 128, 96), 0xFF0000FF);
    EXPECT_INT(pixel_of(frames_of("a.nsbtx --texture-name=blocks"), 128, 96), 0x00FF00FF);
    EXPECT_INT(pixel_of(frames_of("a.nsbtx --palette-name=blocks_pl"), 128, 96), 0x000000FF);
}

Test(nsbtx, the_names_are_listed_when_one_has_to_be_chosen)
{
    write_bytes("a.nsbtx", build_nsbtx());
    expect_text(succeed("render $MODEL -t a.nsbtx").err,
                "took texture 'red'; override with --texture-name, from: red, blocks");
    expect_trouble("render a.nsbtx --texture-name=blue", "one of: red, blocks");
}

Test(nsbtx, every_truncation_is_an_error)
{
    expect_every_cut_fails(build_nsbtx(), read_archive);
}
