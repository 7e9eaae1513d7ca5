#include "cli/job.h"

#include "formats/gx_text.h"
#include "report/messages.h"

static bool read_whole_list(struct job *job, struct display_list *list)
{
    struct context *context = &job->context;
    if (!read_list(context, job->inputs, list))
        return false;
    if (list_is_whole(context, list))
        return true;
    const struct finding *cut = &context->findings[context->finding_count - 1];
    return FAIL(context, cut->place, "%s", cut->message);
}

static void write_stream(FILE *out, const struct stream *stream)
{
    for (size_t i = 0; i < stream->count; i++) {
        const struct command *command = &stream->commands[i];
        const uint32_t *params = stream_params(stream, command);
        if (i == 0 || i == stream->setup_count)
            fputs(i < stream->setup_count ? "# Set-up\n" : "# Input\n", out);
        if (command->opcode == STREAM_WRITE_1DOT_DEPTH)
            fprintf(out, "# The CPU writes 0x%04X to DISP_1DOT_DEPTH.\n", (unsigned)params[0]);
        else
            gx_write_command(out, (uint8_t)command->opcode, params);
    }
}

static FILE *open_output(struct job *job, struct destination *destination, const char *extension)
{
    struct context *context = &destination->context;
    const char *path = "-";
    if (job->arguments->output) {
        path = output_claim(&destination->paths, context, job->path, extension);
        path =
            path ? output_for_frame(&destination->paths, context, &job->settings, path, 0) : NULL;
    }
    if (!path || !output_file_open(context, path, &destination->file))
        return NULL;
    if (!job->arguments->output && job->arguments->input_count > 1) {
        fputs("# ", stdout);
        print_clean(stdout, job->path);
        fputc('\n', stdout);
    }
    return destination->file.stream;
}

/* A list keeps its packing. Anything else is shown as the commands that the GPU would get. */
bool job_convert(struct job *job, struct destination *destination)
{
    struct context *context = &job->context;
    bool assembles = job->arguments->action == ACTION_ASSEMBLE;
    bool one_list = job->input_count == 1 && is_list_format(job->inputs->format);
    struct display_list list;
    struct scene scene;
    if (assembles && !one_list)
        return FAIL(context, in_file(job->path), "only a list can be assembled; name a .gx file");
    if (one_list ? !read_whole_list(job, &list)
                 : !scene_build(context, &job->settings, job->inputs, job->input_count, &scene) ||
                       !scene_prepare(&scene, scene.takes))
        return false;

    FILE *out = open_output(job, destination, assembles ? "bin" : "gx");
    if (!out)
        return false;
    if (assembles) {
        struct bytes bytes = display_list_encode(&context->arena, &list);
        fwrite(bytes.data, 1, bytes.size, out);
    } else if (one_list) {
        gx_disassemble(out, &list);
    } else {
        write_stream(out, &scene.stream);
    }
    if (ferror(out))
        return output_file_fail(&destination->context, &destination->file);
    return destination_finish(destination);
}
