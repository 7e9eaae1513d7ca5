/* Small NSBMD and NSBTX files. */
#ifndef TESTS_SUPPORT_NITRO_BUILDER_H
#define TESTS_SUPPORT_NITRO_BUILDER_H

#include "support/builder.h"

/* One model, "box", with two nodes, one material and one shape. Zero fields take defaults. */
struct nsbmd_recipe {
    struct bytes script; /* without its end */
    struct bytes nodes[2];
    const char *shape;   /* a text list */
    const char *texture; /* the material's; its palette has _pl added */
    uint32_t attr, teximage;
    uint16_t material_flags;
    struct bytes texture_matrix;
    bool maya_scaling;
    bool embeds_textures;
};

/* The position scale is 2. Node 1's inverse bind matrix moves by -1 along x. */
struct bytes build_nsbmd(struct nsbmd_recipe recipe);

/* Two 8x8 textures: "red" (pal16, with "red_pl") and "blocks" (green tex4x4, with "blocks_pl"). */
struct bytes build_nsbtx(void);

#endif
