/* Shares numbered tasks among threads. */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include <stddef.h>

enum { MAX_THREADS = 256 };

/* Tasks start in order. The worker is below `threads`, and is 0 for the calling thread, which
   works too and does it all if no other can be started. */
void parallel_for(size_t count, unsigned threads,
                  void (*task)(void *data, unsigned worker, size_t index), void *data);

#endif
