#include "report/messages.h"

#include "c-ctype.h"

const char *severity_name(enum severity severity)
{
    return severity == SEVERITY_NOTE ? "note" : "warning";
}

void print_clean(FILE *out, const char *text)
{
    for (; *text; text++)
        fputc(c_iscntrl(*text) ? '?' : *text, out);
}

void print_error(const char *message)
{
    fputs(PACKAGE_NAME ": ", stderr);
    print_clean(stderr, message);
    fputc('\n', stderr);
}

void print_findings(struct context *context, enum severity least)
{
    struct arena *arena = &context->arena;
    for (size_t i = 0; i < context->finding_count; i++) {
        const struct finding *finding = &context->findings[i];
        if (finding->severity < least)
            continue;
        print_clean(stderr,
                    arena_printf(arena, "%s%s: %s [%s]", place_prefix(arena, finding->place),
                                 severity_name(finding->severity), finding->message,
                                 finding->check));
        fputc('\n', stderr);
    }
}
