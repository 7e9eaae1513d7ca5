#include "gpu/raster/finish.h"
#include "support/rig.h"

#define RED color_pack(63, 0, 0, 31)
#define GREEN color_pack(0, 63, 0, 31)

static void begin(void)
{
    rig_reset();
    rig_send(PIXEL_SPACE);
}

TestSuite(pixel, .init = begin);

static void square(const char *attr, const char *color, double z)
{
    rig_send("POLYGON_ATTR front %s\n COLOR %s", attr, color);
    rig_rectangle(10, 10, 20, 20, z);
}

static uint32_t middle_pixel(void)
{
    rig_frame();
    return rig_pixel(15, 15);
}

Test(pixel, a_tie_keeps_the_first_unless_the_test_is_for_equal)
{
    square("", "31 0 0", 0);
    square("", "0 31 0", 0);
    EXPECT_INT(middle_pixel(), RED);
    square("", "31 0 0", 0);
    square("depth-equal", "0 31 0", 0);
    EXPECT_INT(middle_pixel(), GREEN);
}

Test(pixel, a_translucent_id_blends_once)
{
    rig.registers.disp3dcnt = DISP_BLEND;
    square("alpha=15 id=1", "31 0 0", 0);
    square("alpha=15 id=1", "0 31 0", 0);
    square("alpha=15 id=2", "0 0 31", 0);
    EXPECT_INT(middle_pixel(), color_pack(15, 0, 31, 31));
}

Test(pixel, the_alpha_test_needs_more_than_its_reference)
{
    rig.registers.disp3dcnt = DISP_ALPHA_TEST;
    rig.registers.alpha_test_ref = 12;
    square("alpha=13", "31 0 0", 0);
    square("alpha=12 id=1", "0 31 0", 0);
    EXPECT_INT(middle_pixel(), RED);
}

Test(pixel, a_shadow_falls_where_its_mask_is_hidden_but_not_on_its_own_id)
{
    rig.registers.disp3dcnt = DISP_BLEND;
    for (int id = 1; id <= 2; id++) {
        square("id=2", "31 0 0", 0);
        square("alpha=15 mode=shadow", "0 0 0", 1);
        square(id == 1 ? "alpha=15 mode=shadow id=1" : "alpha=15 mode=shadow id=2", "0 0 0", -1);
        EXPECT_INT(middle_pixel(), id == 1 ? color_pack(31, 0, 0, 31) : RED);
    }
}

Test(pixel, edge_marking_takes_the_colour_of_the_ids_group)
{
    rig.registers.disp3dcnt = DISP_EDGE_MARK;
    rig.registers.edge_color[1] = rgb15(0, 31, 0);
    square("id=9", "31 0 0", 0);
    EXPECT_INT(middle_pixel(), RED);
    EXPECT_INT(rig_pixel(10, 15), GREEN);
}

Test(pixel, fog_density_is_interpolated_and_127_counts_as_128)
{
    struct gpu_registers registers = {.fog_offset = 1, .fog_table = {10, 30, [31] = 127}};
    EXPECT_INT(fog_density(&registers, 0), 10);
    EXPECT_INT(fog_density(&registers, 512 + 0xC0000), 20);
    registers.disp3dcnt = 10 << DISP_FOG_SHIFT_SHIFT;
    EXPECT_INT(fog_density(&registers, 0x100000), 128);
    registers.disp3dcnt = 15 << DISP_FOG_SHIFT_SHIFT;
    EXPECT_INT(fog_density(&registers, 512 + 0x80000), 10); /* it wraps */
}

Test(pixel, antialiasing_halves_a_diagonal)
{
    rig.registers.disp3dcnt = DISP_ANTIALIAS;
    rig_send("POLYGON_ATTR front back\n COLOR 31 0 0\n BEGIN_VTXS triangles");
    rig_pixel_vertex(0, 0, 0);
    rig_pixel_vertex(30, 30, 0);
    rig_pixel_vertex(30, 0, 0);
    EXPECT_INT(middle_pixel(), color_pack(31, 0, 0, 31));
}

Test(pixel, the_rear_bitmap_scrolls_and_wraps)
{
    rig.registers.disp3dcnt = DISP_REAR_BITMAP;
    rig.registers.clrimage_offset = 0x01F3;
    store_le16(&rig.vram.texture[0x40000 + 512 * 16 + 2 * 2], 0x801F);
    EXPECT_INT(middle_pixel(), RED);
    EXPECT_INT(rig_pixel(16, 15), 0);
}
