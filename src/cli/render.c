#include "cli/job.h"

#include <string.h>

#include "cli/scene_keys.h"
#include "report/json.h"
#include "report/layers.h"
#include "scene/playback.h"

struct renderer {
    struct job *job;
    struct destination *destination; /* NULL if no picture is wanted */
    enum statistics_style style;
    FILE *statistics_out;
    struct scene scene;
    struct layers layers;
    struct playback playback;
    struct watcher watcher;
    struct summary summary;
    struct screen screen;
    struct geometry_engine geometry;
    struct raster_engine raster;
};

static void report_frame(struct renderer *renderer, size_t number)
{
    struct job *job = renderer->job;
    const struct geometry_statistics *statistics = &renderer->geometry.statistics;
    struct frame_report report = {job->path, number, statistics, &renderer->watcher, &job->context};
    watcher_end_frame(&renderer->watcher, statistics, renderer->scene.subject.name);
    summary_add(&renderer->summary, statistics);
    if (renderer->style == STATS_JSON) {
        print_frame_json(renderer->statistics_out, &report);
        return;
    }
    if (renderer->style == STATS_TEXT)
        print_frame_text(renderer->statistics_out, &report);
    watcher_keep_new_findings(&renderer->watcher, &job->context);
}

static bool deliver_frame(struct renderer *renderer, size_t number)
{
    screen_capture(&renderer->screen, &renderer->raster);
    layers_apply(&renderer->layers, &renderer->screen);
    return destination_add(renderer->destination, &renderer->screen, number);
}

static bool render_take(struct renderer *renderer, const struct take *take)
{
    struct scene *scene = &renderer->scene;
    const struct gpu_registers *registers = &scene->settings->registers;
    bool done = scene_prepare(scene, take);
    playback_start(&renderer->playback, &scene->stream, &renderer->geometry,
                   registers->disp_1dot_depth, watcher_observer(&renderer->watcher));
    /* The engine starts out reset, and touching all its memory costs as much as a frame. */
    if (renderer->destination && take != scene->takes)
        raster_reset(&renderer->raster);

    for (size_t i = 0; done && i < take->skipped + take->shown; i++) {
        playback_frame(&renderer->playback);
        if (renderer->destination)
            raster_draw(&renderer->raster, &renderer->geometry.ram.list, registers,
                        scene->subject.vram);
        if (i >= take->skipped) {
            size_t number = take->first_number + i - take->skipped;
            done = !renderer->destination || deliver_frame(renderer, number);
            if (done)
                report_frame(renderer, number);
        }
        watcher_clear(&renderer->watcher);
    }
    return done;
}

static bool render_scene(struct renderer *renderer)
{
    struct job *job = renderer->job;
    struct destination *destination = renderer->destination;
    if (destination && !destination_begin(destination, job->path, &job->settings,
                                          scene_frame_count(&renderer->scene)))
        return false;
    for (size_t i = 0; i < renderer->scene.take_count; i++)
        if (!render_take(renderer, &renderer->scene.takes[i]))
            return false;
    return !destination || output_is_shared(job->arguments) || destination_finish(destination);
}

bool job_render(struct job *job, struct destination *destination)
{
    struct context *context = &job->context;
    struct settings *settings = &job->settings;
    const char *output = job->arguments->output;
    bool prints_scene = job->arguments->action == ACTION_PRINT_SCENE;

    struct renderer *renderer = ARENA_NEW(&context->arena, struct renderer);
    renderer->job = job;
    renderer->destination = output ? destination : NULL;
    renderer->style = (enum statistics_style)setting_or(settings, SET_STATS, STATS_SUMMARY);
    renderer->statistics_out =
        prints_scene || (output && strcmp(output, "-") == 0) ? stderr : stdout;
    renderer->watcher.place = &renderer->playback.place;
    job->findings_reported = renderer->style == STATS_JSON;

    if (!scene_build(context, settings, job->inputs, job->input_count, &renderer->scene) ||
        !layers_load(context, settings->of[SET_UNDER].text, settings->of[SET_OVER].text,
                     &renderer->layers))
        return false;
    const char *scene_text = prints_scene ? scene_keys_format(context, settings) : "";
    if (!scene_text || !render_scene(renderer))
        return false;

    fputs(scene_text, stdout);
    if (renderer->style == STATS_SUMMARY && !prints_scene && !is_on(settings, SET_QUIET))
        print_summary(renderer->statistics_out, job->path, &renderer->summary);
    return true;
}
