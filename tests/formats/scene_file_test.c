#include "formats/scene_file.h"
#include "support/builder.h"

SANDBOX_SUITE(scene_file);

Test(scene_file, a_quoted_value_reads_back_as_itself)
{
    static const char *const values[] = {"plain", " two words ", "#1", "it's", "\"so\" # x"};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        const char *quoted = scene_file_quote(&scratch.arena, values[i]);
        struct file file = file_of(text_bytes(arena_printf(&scratch.arena, "a = %s # b", quoted)));
        struct scene_file scene;
        cr_assert(scene_file_read(&scratch, &file, &scene) && scene.count == 1);
        cr_expect_str_eq(scene.entries[0].value, values[i]);
    }
    cr_expect(!scene_file_quote(&scratch.arena, "a\nb"));
    cr_expect(!scene_file_quote(&scratch.arena, "'\""));
}

Test(scene_file, binary_data_is_no_scene)
{
    struct file file = file_of(text_bytes("a = 1\r\nb = \2"));
    struct scene_file scene;
    expect_error(scene_file_read(&scratch, &file, &scene), "sample:2: control character 0x02");
}
