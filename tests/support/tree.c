#include "support/tree.h"

#define CORNER(s, t, x, y) "TEXCOORD " #s " " #t "\n VTX_10 " #x " " #y " 0\n"
#define QUAD_FROM(s)                                                                               \
    "BEGIN_VTXS quads\n" CORNER(s, 0, -1, 1) CORNER(s, 8, -1, -1) CORNER(8, 8, 1, -1)              \
        CORNER(8, 0, 1, 1)

void tree_paint_texel(uint16_t color)
{
    struct builder texels = {0};
    for (unsigned i = 0; i < 64; i++)
        PUT16(&texels, RGB15_OPAQUE | (i ? rgb15(4 * (i % 8), 4 * (i / 8), 9) : color));
    write_bytes("in/props/sign.img.bin", built(&texels));
}

void tree_enter(void)
{
    sandbox_enter();
    succeed("mkdir -p in/props/parts");
    write_text("in/plain.gx", MESH);
    write_text("sign.gx", QUAD_FROM(0));
    write_text("in/props/parts/blink.gx",
               OWN_CAMERA QUAD_FROM(0) "SWAP_BUFFERS\n" QUAD_FROM(4) "SWAP_BUFFERS\n" QUAD_FROM(0));
    write_text("in/props/blink.scene", "list = parts/blink.gx\ntexture = "
                                       "sign.img.bin\ntexture-format = direct\ntexture-size = 8x8");
    write_text("in/spin.scene", "list = ../sign.gx\nturntable = 2\ncull = none");
    write_text("in/README.txt", "Send BEGIN_VTXS first.\nlist = what you like\n");
    tree_paint_texel(rgb15(0, 0, 9));
    succeed("render sign.gx --assemble -o in/props/sign.bin");
}

const char *files_in(const char *folder)
{
    return succeed("cd %s && find . -type f | LC_ALL=C sort | cut -c3- | tr '\\n' ' '", folder).out;
}

const char *log_of(int status, const char *arguments)
{
    struct outcome outcome = shell("render %s 2>&1", arguments);
    cr_expect(outcome.status == status, "%s: status %d: %s", arguments, outcome.status,
              outcome.out);
    return outcome.out;
}
