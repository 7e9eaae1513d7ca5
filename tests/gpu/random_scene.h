/* Random registers, video memory and polygon lists, over the whole range of every field. */
#ifndef TESTS_GPU_RANDOM_SCENE_H
#define TESTS_GPU_RANDOM_SCENE_H

#include "gpu/polygon.h"
#include "gpu/registers.h"

/* What most polygons of a scene exercise. */
enum theme { THEME_EDGES, THEME_INTERPOLATION, THEME_TEXTURES, THEME_BLENDING, THEME_SHADOWS };

struct random_scene {
    uint64_t state;
    enum theme theme;
    unsigned frame_number;
    struct gpu_registers registers;
    struct gpu_vram vram;
    struct polygon_list list;
};

void random_scene_begin(struct random_scene *scene, enum theme theme, unsigned seed);

/* Replaces the registers and the list, and changes video memory. */
void random_scene_next_frame(struct random_scene *scene);

#endif
