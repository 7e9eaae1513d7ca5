/* Puts small binary files together, field by field. */
#ifndef TESTS_SUPPORT_BUILDER_H
#define TESTS_SUPPORT_BUILDER_H

#include "support/sandbox.h"

/* Start from zero. */
struct builder {
    uint8_t *data;
    size_t size;
};

#define PUT_EACH(builder, width, ...)                                                              \
    put_values(builder, width, (const int64_t[]){__VA_ARGS__}, COUNT_OF(((int64_t[]){__VA_ARGS__})))
#define PUT8(builder, ...) PUT_EACH(builder, 1, __VA_ARGS__)
#define PUT16(builder, ...) PUT_EACH(builder, 2, __VA_ARGS__)
#define PUT32(builder, ...) PUT_EACH(builder, 4, __VA_ARGS__)

#define BYTES(...)                                                                                 \
    ((struct bytes){(const uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__})})

void put_values(struct builder *builder, size_t width, const int64_t *values, size_t count);
void put_bytes(struct builder *builder, struct bytes bytes);
void put_text(struct builder *builder, const char *text);
void put_zeros(struct builder *builder, size_t count);

/* Fills in a field that was put earlier. */
void patch(struct builder *builder, size_t at, size_t width, size_t value);

static inline struct bytes built(const struct builder *builder)
{
    return (struct bytes){builder->data, builder->size};
}

/* A copy with one field changed. */
struct file file_with(struct bytes bytes, size_t at, size_t width, size_t value);

/* Where some text first stands. */
size_t offset_of_text(struct bytes bytes, const char *text);

struct bytes text_bytes(const char *text);
struct file file_of(struct bytes bytes);

/* The packed words of a text list, with no count. */
struct bytes assembled(const char *text);

void expect_bytes(struct bytes actual, struct bytes expected);

/* Expects that a reader failed with these words, and clears the error. */
void expect_error(bool done, const char *words);

/* Every shorter version of a file must fail with a message, and never crash. */
void expect_every_cut_fails(struct bytes whole, bool (*read)(const struct file *file));

#endif
