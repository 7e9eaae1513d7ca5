/* Watches the geometry engine for one frame: test results, and what a console would mishandle. */
#ifndef CHECK_WATCHER_H
#define CHECK_WATCHER_H

#include "base/context.h"
#include "gpu/geometry/engine.h"

/* Start with the place, and the rest zero. */
struct watcher {
    const struct place *place; /* of the running command */
    struct context frame;      /* this frame's findings, at most one for each check */
    struct geometry_event *tests;
    size_t test_count;
};

struct geometry_observer watcher_observer(struct watcher *watcher);
void watcher_end_frame(struct watcher *watcher, const struct geometry_statistics *statistics,
                       const char *name);

/* Adds to a job's findings those of the checks that it does not have yet. */
void watcher_keep_new_findings(const struct watcher *watcher, struct context *job);

/* Forgets the frame and frees its memory. */
void watcher_clear(struct watcher *watcher);

#endif
