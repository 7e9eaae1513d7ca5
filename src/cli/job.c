#include "cli/job.h"

#include "cli/assign.h"
#include "cli/scene_keys.h"
#include "report/messages.h"

static enum input_hint hint_for(const struct job *job, bool in_scene)
{
    const struct settings *settings = &job->settings;
    if (settings->textures.count == 0 &&
        (settings->palettes.count > 0 || any_given(settings, SET_TEXTURE_INDEX, SET_TEXTURE_SIZE)))
        return HINT_TEXTURE;
    return in_scene || job->arguments->action != ACTION_RENDER ? HINT_LIST : HINT_NONE;
}

static enum input_format wanted_format(const struct settings *settings)
{
    return (enum input_format)setting_or(settings, SET_INPUT_FORMAT, INPUT_AUTO);
}

static bool open_scene(struct job *job, const struct file *file)
{
    struct context *context = &job->context;
    struct settings command_line = job->arguments->settings;
    command_line.of[SET_INPUT_FORMAT] = (struct setting){0};
    job->settings = (struct settings){0};
    if (!scene_keys_read(context, file, &job->settings))
        return false;
    settings_override(&context->arena, &job->settings, &command_line);

    job->input_count = job->settings.lists.count;
    job->inputs = arena_alloc(&context->arena, job->input_count, sizeof *job->inputs);
    for (size_t i = 0; i < job->input_count; i++) {
        struct input *input = &job->inputs[i];
        if (!input_open(context, job->settings.lists.files[i].path, wanted_format(&job->settings),
                        hint_for(job, true), input))
            return false;
        if (input->format == INPUT_SCENE)
            return FAIL(context, in_file(file->name),
                        "its list %s is another scene; copy that scene's lines here",
                        input->file.name);
    }
    return true;
}

static bool open_inputs(struct job *job)
{
    struct arena *arena = &job->context.arena;
    settings_override(arena, &job->settings, &job->arguments->settings);
    struct input *input = ARENA_NEW(arena, struct input);
    if (!input_open(&job->context, job->path, wanted_format(&job->settings), hint_for(job, false),
                    input))
        return false;
    if (input->format == INPUT_SCENE)
        return open_scene(job, &input->file);

    job->inputs = input;
    job->input_count = 1;
    ARENA_APPEND(arena, job->settings.lists.files, job->settings.lists.count,
                 (struct named_file){.origin = ORIGIN_COMMAND_LINE, .path = job->path});
    return true;
}

bool job_run(const struct arguments *arguments, const char *path, struct destination *destination)
{
    struct job job = {.arguments = arguments, .path = path};
    bool converts = arguments->action == ACTION_ASSEMBLE || arguments->action == ACTION_DISASSEMBLE;
    bool done = open_inputs(&job) && (converts ? job_convert : job_render)(&job, destination);
    if (!done)
        print_error(job.context.error ? job.context.error : destination->context.error);
    else if (!job.findings_reported)
        print_findings(&job.context,
                       is_on(&job.settings, SET_QUIET) ? SEVERITY_WARNING : SEVERITY_NOTE);
    arena_free(&job.context.arena);
    return done;
}
