#include "base/context.h"

const char *place_prefix(struct arena *arena, struct place place)
{
    if (!place.file)
        return "";
    if (place.kind == PLACE_OFFSET)
        return arena_printf(arena, "%s:0x%zX: ", place.file, place.position);
    if (place.kind == PLACE_LINE)
        return arena_printf(arena, "%s:%zu: ", place.file, place.position);
    return arena_printf(arena, "%s: ", place.file);
}

void set_error(struct context *context, struct place place, const char *format, ...)
{
    if (context->error)
        return;
    struct arena *arena = &context->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    context->error = arena_printf(arena, "%s%s", place_prefix(arena, place), message);
}

void add_finding(struct context *context, enum severity severity, const char *check,
                 struct place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(&context->arena, format, arguments);
    va_end(arguments);
    ARENA_APPEND(&context->arena, context->findings, context->finding_count,
                 (struct finding){severity, check, place, message});
}
