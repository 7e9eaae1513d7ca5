/* Sixteen lanes. */
#include "gpu/raster/vector/kernels.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNELS avx512_kernels
#define LANES 16
#define X86(operation) _mm512_##operation
typedef __m512i native;

#ifdef __clang__
#pragma clang attribute push(                                                                      \
    __attribute__((target("avx512f,avx512bw,avx512dq,avx512vl,bmi,bmi2"))), apply_to = function)
#else
#pragma GCC target("avx512f,avx512bw,avx512dq,avx512vl,bmi,bmi2")
#endif

#include "gpu/raster/vector/template.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
