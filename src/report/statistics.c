#include "report/statistics.h"

#include <inttypes.h>

#include "report/messages.h"

static int64_t percent(int64_t part, int64_t whole)
{
    return (100 * part + whole / 2) / whole;
}

void summary_add(struct summary *summary, const struct geometry_statistics *statistics)
{
    summary->frames++;
    summary->polygons = (unsigned)max64(summary->polygons, statistics->polygons);
    summary->vertices = (unsigned)max64(summary->vertices, statistics->vertices);
    summary->cycles = max64(summary->cycles, statistics->cycles);
    summary->overflow |= statistics->fates[FATE_NO_ROOM] > 0;
}

void print_summary(FILE *out, const char *input, const struct summary *summary)
{
    print_clean(out, input);
    fputs(": ", out);
    if (summary->frames > 1)
        fprintf(out, "%zu frames, at most ", summary->frames);
    fprintf(out,
            "%u/%d polygons (%" PRId64 "%%), %u/%d vertices (%" PRId64 "%%), %" PRId64
            " geometry cycles%s\n",
            summary->polygons, POLYGON_RAM_SIZE, percent(summary->polygons, POLYGON_RAM_SIZE),
            summary->vertices, VERTEX_RAM_SIZE, percent(summary->vertices, VERTEX_RAM_SIZE),
            summary->cycles, summary->overflow ? ", RAM overflow" : "");
}

const char *test_name(const struct geometry_event *test)
{
    if (test->kind == EVENT_BOX_TEST)
        return "box";
    return test->kind == EVENT_POSITION_TEST ? "position" : "vector";
}

unsigned test_value_count(const struct geometry_event *test)
{
    if (test->kind == EVENT_BOX_TEST)
        return 1;
    return test->kind == EVENT_POSITION_TEST ? 4 : 3;
}

static void print_use(FILE *out, const char *label, int64_t used, int64_t room)
{
    fprintf(out, "  %-16s %" PRId64 " of %" PRId64 " (%" PRId64 "%%)\n", label, used, room,
            percent(used, room));
}

void print_frame_text(FILE *out, const struct frame_report *report)
{
    const struct geometry_statistics *statistics = report->statistics;
    const uint64_t *fates = statistics->fates;
    print_clean(out, report->input);
    fprintf(out, ", frame %zu\n", report->number);
    print_use(out, "polygon RAM", statistics->polygons, POLYGON_RAM_SIZE);
    print_use(out, "vertex RAM", statistics->vertices, VERTEX_RAM_SIZE);
    print_use(out, "geometry cycles", statistics->cycles, GEOMETRY_CYCLE_BUDGET);
    fprintf(out,
            "  %-16s %" PRIu64 ": %" PRIu64 " culled, %" PRIu64 " out of view, %" PRIu64
            " distant dots, %" PRIu64 " lost to overflow\n",
            "submitted", statistics->submitted, fates[FATE_CULLED], fates[FATE_OUTSIDE],
            fates[FATE_DISTANT_DOT], fates[FATE_NO_ROOM]);
    fprintf(out, "  %-16s %s\n", "stack error", statistics->stack_error ? "yes" : "no");
    for (size_t i = 0; i < report->watcher->test_count; i++) {
        const struct geometry_event *test = &report->watcher->tests[i];
        fprintf(out, "  test: %-10s", test_name(test));
        for (unsigned j = 0; j < test_value_count(test); j++)
            fprintf(out, " %" PRId32, test->values[j]);
        fputc('\n', out);
    }
}
