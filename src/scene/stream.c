#include "scene/stream.h"

#include <string.h>

/* Thirty times what fits in a frame's time; it bounds memory when a script repeats its shapes. */
enum { MAX_COMMANDS = 1 << 24 };

void stream_clear(struct stream *stream)
{
    stream->count = stream->param_count = stream->setup_count = 0;
}

void stream_add(struct stream *stream, unsigned opcode, const uint32_t *params)
{
    struct arena *arena = &stream->context->arena;
    if (stream->count == MAX_COMMANDS) {
        set_error(stream->context, stream->place, "more than %d commands; split the input",
                  MAX_COMMANDS);
        return;
    }
    ARENA_APPEND(arena, stream->commands, stream->count,
                 (struct command){opcode, (uint32_t)stream->param_count, stream->place});
    unsigned count = stream_param_count(opcode);
    for (unsigned i = 0; i < count; i++)
        ARENA_APPEND(arena, stream->params, stream->param_count, params[i]);
}

void stream_add_signed(struct stream *stream, unsigned opcode, const int32_t *params)
{
    stream_add(stream, opcode, (const uint32_t *)params);
}

void stream_add_matrix(struct stream *stream, unsigned opcode, const struct matrix *matrix)
{
    int32_t params[GX_MAX_PARAMS] = {0};
    memcpy(params, matrix->m, sizeof matrix->m);
    stream_add_signed(stream, opcode, params);
}

void stream_add_one(struct stream *stream, unsigned opcode, uint32_t param)
{
    stream_add(stream, opcode, (const uint32_t[GX_MAX_PARAMS]){param});
}

void stream_add_list(struct stream *stream, const struct display_list *list)
{
    struct gx_decoder decoder = display_list_decoder(list);
    struct gx_decoded command;
    uint32_t params[GX_MAX_PARAMS] = {0};
    for (size_t i = 0; !stream->context->error && gx_decode(&decoder, &command); i++) {
        stream->place = list->lines
                            ? at_line(list->name, list->lines[i])
                            : at_offset(list->name, list->file_offset + command.opcode_offset);
        display_list_params(list, &command, params);
        stream_add(stream, command.opcode, params);
    }
}

bool list_is_whole(struct context *context, const struct display_list *list)
{
    struct gx_decoder decoder = display_list_decoder(list);
    struct gx_decoded command = {0};
    while (gx_decode(&decoder, &command)) {
    }
    if (gx_cut_short(&decoder))
        add_finding(context, CHECK_LIST_TRUNCATED,
                    at_offset(list->name, list->file_offset + command.opcode_offset),
                    "the list ends before %s has its parameters, so a console would take them from "
                    "whatever is sent next; export the list again",
                    gx_name(command.opcode));
    return !gx_cut_short(&decoder);
}

size_t stream_frame_count(const struct stream *stream)
{
    size_t swaps = 0;
    bool open = false;
    for (size_t i = stream->setup_count; i < stream->count; i++) {
        unsigned opcode = stream->commands[i].opcode;
        swaps += opcode == GX_SWAP_BUFFERS;
        open = opcode == GX_NOP ? open : opcode != GX_SWAP_BUFFERS;
    }
    return swaps + open;
}
