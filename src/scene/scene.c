#include "scene/scene.h"

bool scene_prepare(struct scene *scene, const struct take *take)
{
    if (scene->stream.count > 0 && scene->prepared.pose == take->pose &&
        scene->prepared.turn == take->turn)
        return true;
    scene->prepared = *take;
    stream_clear(&scene->stream);
    stage_send(&scene->stage, scene->settings, &scene->subject, take->turn, &scene->stream);
    subject_send(&scene->subject, take->pose, &scene->stage.surface, &scene->stream);
    return !scene->stream.context->error;
}

static void add_take(struct scene *scene, struct take take)
{
    ARENA_APPEND(&scene->stream.context->arena, scene->takes, scene->take_count, take);
}

static struct take single_frame(size_t frame, size_t frames_per_pose, size_t view, size_t views)
{
    return (struct take){.pose = frame / frames_per_pose,
                         .turn = (int32_t)(FULL_TURN * view / views),
                         .skipped = frame % frames_per_pose,
                         .shown = 1,
                         .first_number = views > 1 ? view : frame};
}

/* The turntable turns one frame: the chosen one, or the last. If the input has only one,
   --frame chooses among the views instead. */
static bool plan_takes(struct context *context, struct scene *scene, size_t frames_per_pose)
{
    size_t frames = frames_per_pose * scene->subject.pose_count;
    size_t views = (size_t)setting_or(scene->settings, SET_TURNTABLE, 1);
    size_t choices = frames > 1 ? frames : views;
    size_t chosen = (size_t)setting_or(scene->settings, SET_FRAME, (int32_t)choices - 1);
    bool picks = is_given(scene->settings, SET_FRAME);
    if (chosen >= choices)
        return FAIL(context, in_file(scene->subject.name),
                    "there is no frame %zu; give --frame a number from 0 to %zu", chosen,
                    choices - 1);

    if (picks && frames == 1) {
        add_take(scene, single_frame(0, 1, chosen, views));
    } else if (picks || views > 1) {
        for (size_t view = 0; view < views; view++)
            add_take(scene, single_frame(frames > 1 ? chosen : 0, frames_per_pose, view, views));
    } else {
        for (size_t pose = 0; pose < scene->subject.pose_count; pose++)
            add_take(scene, (struct take){.pose = pose,
                                          .shown = frames_per_pose,
                                          .first_number = pose * frames_per_pose});
    }
    return true;
}

bool scene_build(struct context *context, struct settings *settings, const struct input *inputs,
                 size_t count, struct scene *scene)
{
    *scene = (struct scene){.settings = settings, .stream.context = context};
    if (!subject_load(context, settings, inputs, count, &scene->subject) ||
        !stage_plan(context, settings, &scene->subject, &scene->stage) ||
        !scene_prepare(scene, &(struct take){0}))
        return false;
    size_t frames = stream_frame_count(&scene->stream);
    return plan_takes(context, scene, frames ? frames : 1);
}

size_t scene_frame_count(const struct scene *scene)
{
    size_t count = 0;
    for (size_t i = 0; i < scene->take_count; i++)
        count += scene->takes[i].shown;
    return count;
}
