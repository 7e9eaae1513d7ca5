/* A dry run with identity matrices, to learn what the input holds and what it leaves to us. */
#ifndef SCENE_SURVEY_H
#define SCENE_SURVEY_H

#include "gpu/geometry/matrix.h"
#include "scene/stream.h"

struct point {
    int32_t at[3];
};

/* Start from zero, and add each pose. */
struct survey {
    bool changes_projection;
    bool replaces_position; /* which would wipe out a camera kept there */
    bool sets_attr, binds_texture;
    bool has_texcoords;
    int32_t texcoord_low_12_4[2], texcoord_high_12_4[2];
    uint32_t unsaved_slots; /* stack entries that are restored though nothing is ever saved */
    struct place unsaved_places[POSITION_STACK_SIZE];

    struct point *points; /* every vertex, after the input's own matrices */
    size_t point_count;
    struct matrix projection; /* these two as at the last vertex */
    bool sets_depth_mode, w_depth;
};

void survey_commands(struct survey *survey, const struct stream *stream);

/* The stream must leave the matrix mode at 2 for the input, as the stage does. */
void survey_geometry(struct survey *survey, const struct stream *stream);

#endif
