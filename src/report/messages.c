#include "report/messages.h"

#include "c-ctype.h"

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
        if ((check_table[finding->check].severity ? SEVERITY_WARNING : SEVERITY_NOTE) < least)
            continue;
        print_clean(
            stderr,
            arena_printf(arena, "%s%s: %s [%s]", place_prefix(arena, finding->place),
                         severity_name((check_table[finding->check].severity ? SEVERITY_WARNING
                                                                             : SEVERITY_NOTE)),
                         finding->message,
                         (check_table[finding->check].alias ? check_table[finding->check].alias
                                                            : check_table[finding->check].name)));
        fputc('\n', stderr);
    }
}
