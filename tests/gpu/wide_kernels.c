/* The vector code with the sixteen lanes of AVX-512 and the portable primitives of other
   processors, so that both are tested on any machine. */
#include "gpu/comparison.h"

/* Vectors wider than the machine's are passed in another way, but only between static functions. */
#pragma GCC diagnostic ignored "-Wpsabi"

#define KERNELS wide_kernels
#define LANES 16

#include "gpu/raster/vector/template.h"
