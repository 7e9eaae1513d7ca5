#include "report/json.h"

#include <inttypes.h>
#include <string.h>
#include <unistr.h>

#include "report/messages.h"

/* A byte that is not UTF-8, as a file name may hold, becomes U+FFFD. */
static void print_string(FILE *out, const char *text)
{
    const uint8_t *at = (const uint8_t *)text;
    const uint8_t *end = at + strlen(text);
    fputc('"', out);
    while (at < end) {
        ucs4_t character;
        int length = u8_mbtouc(&character, at, (size_t)(end - at));
        if (character == '"' || character == '\\')
            fprintf(out, "\\%c", (int)character);
        else if (character < ' ' || character == 0xFFFD)
            fprintf(out, "\\u%04X", (unsigned)character);
        else
            fwrite(at, 1, (size_t)length, out);
        at += length;
    }
    fputc('"', out);
}

static const char *boolean(bool value)
{
    return value ? "true" : "false";
}

static void print_matrix(FILE *out, const char *key, const struct matrix *matrix, int side)
{
    fprintf(out, ", \"%s\": ", key);
    for (int i = 0; i < side * side; i++)
        fprintf(out, "%s%" PRId32, i ? ", " : "[", matrix->m[i / side][i % side]);
    fputc(']', out);
}

static void print_test(FILE *out, const struct geometry_event *test)
{
    fprintf(out, "{\"kind\": \"%s\", \"result\": ", test_name(test));
    if (test->kind == EVENT_BOX_TEST) {
        fprintf(out, "%s}", boolean(test->values[0]));
        return;
    }
    for (unsigned i = 0; i < test_value_count(test); i++)
        fprintf(out, "%s%" PRId32, i ? ", " : "[", test->values[i]);
    fputs("]}", out);
}

static void print_finding_list(FILE *out, const struct context *context, bool follows_others)
{
    for (size_t i = 0; i < context->finding_count; i++) {
        const struct finding *finding = &context->findings[i];
        fprintf(out, "%s{\"check\": \"%s\", \"severity\": \"%s\", \"offset\": %zu, ",
                i > 0 || follows_others ? ", " : "",
                (check_table[finding->check].alias ? check_table[finding->check].alias
                                                   : check_table[finding->check].name),
                severity_name(
                    (check_table[finding->check].severity ? SEVERITY_WARNING : SEVERITY_NOTE)),
                finding->place.position);
        if (finding->place.kind == PLACE_LINE)
            fprintf(out, "\"line\": %zu, ", finding->place.position);
        fputs("\"file\": ", out);
        print_string(out, finding->place.file);
        fputs(", \"message\": ", out);
        print_string(out, finding->message);
        fputc('}', out);
    }
}

void print_frame_json(FILE *out, const struct frame_report *report)
{
    const struct geometry_statistics *statistics = report->statistics;
    const uint64_t *fates = statistics->fates;
    fputs("{\"input\": ", out);
    print_string(out, report->input);
    fprintf(out, ", \"frame\": %zu, \"polygons\": %u, \"vertices\": %u", report->number,
            statistics->polygons, statistics->vertices);
    fprintf(out, ", \"overflow\": %s, \"stack_error\": %s", boolean(fates[FATE_NO_ROOM] > 0),
            boolean(statistics->stack_error));
    fprintf(out, ", \"submitted\": %" PRIu64 ", \"culled\": %" PRIu64, statistics->submitted,
            fates[FATE_CULLED]);
    fprintf(out, ", \"out_of_view\": %" PRIu64 ", \"distant_dots\": %" PRIu64, fates[FATE_OUTSIDE],
            fates[FATE_DISTANT_DOT]);
    fprintf(out, ", \"lost\": %" PRIu64 ", \"geometry_cycles\": %" PRId64, fates[FATE_NO_ROOM],
            statistics->cycles);
    print_matrix(out, "clip_matrix", &statistics->clip, 4);
    print_matrix(out, "vector_matrix", &statistics->vector, 3);

    fputs(", \"tests\": [", out);
    for (size_t i = 0; i < report->watcher->test_count; i++) {
        fputs(i ? ", " : "", out);
        print_test(out, &report->watcher->tests[i]);
    }
    fputs("], \"findings\": [", out);
    print_finding_list(out, report->job, false);
    print_finding_list(out, &report->watcher->frame, report->job->finding_count > 0);
    fputs("]}\n", out);
}
