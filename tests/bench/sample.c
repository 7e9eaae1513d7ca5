#include "bench/sample.h"

#include <stdlib.h>
#include <time.h>

#include "gpu/bits.h"

double now_microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e6 * (double)now.tv_sec + 1e-3 * (double)now.tv_nsec;
}

void sample_add(struct sample *sample, double microseconds)
{
    if (sample->count < COUNT_OF(sample->microseconds))
        sample->microseconds[sample->count++] = microseconds;
}

static int compare_times(const void *a, const void *b)
{
    double difference = *(const double *)a - *(const double *)b;
    return (difference > 0) - (difference < 0);
}

double sample_median(struct sample *sample)
{
    qsort(sample->microseconds, sample->count, sizeof(double), compare_times);
    return sample->microseconds[sample->count / 2];
}
