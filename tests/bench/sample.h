/* A series of timings, and the figures drawn from them. */
#ifndef TESTS_BENCH_SAMPLE_H
#define TESTS_BENCH_SAMPLE_H

#include <stddef.h>

/* Programs take turns round by round, so that a busy moment slows them all alike. */
enum { ROUNDS = 15, RUNS_PER_ROUND = 9 };

struct sample {
    size_t count;
    double microseconds[ROUNDS * RUNS_PER_ROUND];
};

/* The time that this thread has run, which other programs disturb less than the wall clock. */
double now_microseconds(void);
void sample_add(struct sample *sample, double microseconds);
double sample_median(struct sample *sample);

#endif
