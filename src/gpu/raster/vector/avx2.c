/* Eight lanes, with gathers and multiplications of whole lanes. */
#include "gpu/raster/vector/kernels.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNELS avx2_kernels
#define LANES 8
#define X86(operation) _mm256_##operation
typedef __m256i native;

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,bmi,bmi2"))), apply_to = function)
#else
#pragma GCC target("avx2,bmi,bmi2")
#endif

#include "gpu/raster/vector/template.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
