/* Fixed-width arithmetic. Whatever may wrap is computed unsigned, so none of it is undefined. */
#ifndef GPU_BITS_H
#define GPU_BITS_H

#include <stdbool.h>
#include <stdint.h>

_Static_assert(-3 >> 1 == -2, "right shifts must round towards minus infinity");
_Static_assert((int32_t)UINT32_MAX == -1, "conversions to signed types must wrap");

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* For short loops on hot paths, which GCC leaves rolled at -O2. */
#define UNROLLED _Pragma("GCC unroll 16")

/* 1.0 with 12 fraction bits. */
enum { FX_ONE = 4096 };

static inline uint32_t bit_field(uint32_t word, unsigned first, unsigned width)
{
    return (uint32_t)(word >> first & ((UINT64_C(1) << width) - 1));
}

/* The low bits of a value, read as two's complement. */
static inline int32_t wrap_signed(uint64_t value, unsigned width)
{
    return (int32_t)((uint32_t)value << (32 - width)) >> (32 - width);
}

static inline int32_t wrap32(uint64_t value)
{
    return wrap_signed(value, 32);
}

static inline int16_t wrap16(uint64_t value)
{
    return (int16_t)wrap_signed(value, 16);
}

/* A product that can be summed with others without overflowing a signed type. */
static inline uint64_t product(int64_t a, int64_t b)
{
    return (uint64_t)a * (uint64_t)b;
}

static inline uint16_t load_le16(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline uint32_t load_le32(const uint8_t *bytes)
{
    return load_le16(bytes) | (uint32_t)load_le16(bytes + 2) << 16;
}

static inline void store_le16(uint8_t *bytes, uint32_t value)
{
    bytes[0] = (uint8_t)value;
    bytes[1] = (uint8_t)(value >> 8);
}

static inline void store_le32(uint8_t *bytes, uint32_t value)
{
    store_le16(bytes, value);
    store_le16(bytes + 2, value >> 16);
}

/* Two 16-bit fields in one word, the first lowest. */
static inline uint32_t pack_halves(int32_t low, int32_t high)
{
    return ((uint32_t)low & 0xFFFF) | (uint32_t)high << 16;
}

/* Three signed 10-bit fields in one word, the first lowest. */
static inline void unpack_triple(uint32_t word, int32_t triple[3])
{
    UNROLLED
    for (unsigned i = 0; i < 3; i++)
        triple[i] = wrap_signed(word >> 10 * i, 10);
}

static inline int64_t min64(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t max64(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static inline int64_t clamp64(int64_t value, int64_t low, int64_t high)
{
    return min64(max64(value, low), high);
}

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high)
{
    return min_int(max_int(value, low), high);
}

static inline unsigned bit_length(uint64_t value)
{
    return value ? 64 - (unsigned)__builtin_clzll(value) : 0;
}

#endif
