#include "check/watcher.h"

#include <inttypes.h>
#include <string.h>

static bool has_finding(const struct context *context, const char *check)
{
    for (size_t i = 0; i < context->finding_count; i++)
        if ((int)context->findings[i].check == check_named(check))
            return true;
    return false;
}

static void warn_once(struct watcher *watcher, const char *check, const char *message)
{
    if (!has_finding(&watcher->frame, check))
        add_finding(&watcher->frame, SEVERITY_WARNING, check, *watcher->place, "%s", message);
}

static void notify(void *data, const struct geometry_event *event)
{
    struct watcher *watcher = data;
    switch (event->kind) {
    case EVENT_VERTEX:
        break;
    case EVENT_POLYGON:
        if (event->values[0] == FATE_NO_ROOM)
            warn_once(watcher, "ram-overflow",
                      "polygon or vertex RAM is full, so polygons are lost from here on; cull back "
                      "faces, use strips or simplify the model");
        break;
    case EVENT_STACK_ERROR:
        warn_once(watcher, "stack-error",
                  "the matrix stack overflows or underflows; match each MTX_PUSH with a pop, and "
                  "use slots 0 to 30");
        break;
    case EVENT_UNFINISHED_POLYGON:
        warn_once(watcher, "unfinished-polygon",
                  "the frame ends inside a polygon, which locks a console up; send the polygon's "
                  "remaining vertices");
        break;
    default:
        ARENA_APPEND(&watcher->frame.arena, watcher->tests, watcher->test_count, *event);
    }
}

struct geometry_observer watcher_observer(struct watcher *watcher)
{
    return (struct geometry_observer){notify, watcher};
}

void watcher_end_frame(struct watcher *watcher, const struct geometry_statistics *statistics,
                       const char *name)
{
    if (statistics->cycles > GEOMETRY_CYCLE_BUDGET)
        add_finding(&watcher->frame, SEVERITY_WARNING, "slow-geometry", in_file(name),
                    "the commands take %" PRId64 " cycles and a frame has %d, so a console would "
                    "drop frames; send fewer",
                    statistics->cycles, GEOMETRY_CYCLE_BUDGET);
    if (statistics->submitted > 0 && statistics->polygons == 0)
        add_finding(&watcher->frame, SEVERITY_WARNING, "nothing-visible", in_file(name),
                    "no polygon is left: %" PRIu64 " are culled and %" PRIu64 " are out of view; "
                    "check the faces shown (--cull=none) and the camera",
                    statistics->fates[FATE_CULLED],
                    statistics->submitted - statistics->fates[FATE_CULLED]);
}

void watcher_keep_new_findings(const struct watcher *watcher, struct context *job)
{
    for (size_t i = 0; i < watcher->frame.finding_count; i++) {
        const struct finding *finding = &watcher->frame.findings[i];
        if (!find_repeated(job, finding->check, finding->kind))
            copy_finding(job, finding);
    }
}

void watcher_clear(struct watcher *watcher)
{
    arena_free(&watcher->frame.arena);
    *watcher = (struct watcher){.place = watcher->place};
}
