/* Statistics for people. */
#ifndef REPORT_STATISTICS_H
#define REPORT_STATISTICS_H

#include <stdio.h>

#include "check/watcher.h"

struct frame_report {
    const char *input;
    size_t number;
    const struct geometry_statistics *statistics;
    const struct watcher *watcher;
    const struct context *job; /* its findings hold for every frame */
};

/* The peaks of a job's frames. Start from zero. */
struct summary {
    size_t frames;
    unsigned polygons, vertices;
    int64_t cycles;
    bool overflow;
};

void summary_add(struct summary *summary, const struct geometry_statistics *statistics);
void print_summary(FILE *out, const char *input, const struct summary *summary);

void print_frame_text(FILE *out, const struct frame_report *report);

/* "box", "position" or "vector", and how many values the result has. */
const char *test_name(const struct geometry_event *test);
unsigned test_value_count(const struct geometry_event *test);

#endif
