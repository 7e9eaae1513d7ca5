/* What a game would have set up before it drew the subject. */
#ifndef SCENE_STAGE_H
#define SCENE_STAGE_H

#include "scene/camera.h"
#include "scene/subject.h"

struct stage {
    bool bare;
    struct camera camera;
    struct surface surface;
};

/* Also leaves the registers in force in the settings. */
bool stage_plan(struct context *context, struct settings *settings, const struct subject *subject,
                struct stage *stage);

void stage_send(const struct stage *stage, const struct settings *settings,
                const struct subject *subject, int32_t turn, struct stream *stream);

#endif
