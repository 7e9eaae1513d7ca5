/* What one job carries everywhere: its memory, its first error and its findings. */
#ifndef BASE_CONTEXT_H
#define BASE_CONTEXT_H

#include <stdbool.h>

#include "base/arena.h"

enum place_kind { PLACE_WHOLE_FILE, PLACE_OFFSET, PLACE_LINE };

struct place {
    const char *file; /* NULL for the command line */
    enum place_kind kind;
    size_t position;
};

static inline struct place in_file(const char *file)
{
    return (struct place){file, PLACE_WHOLE_FILE, 0};
}

static inline struct place at_offset(const char *file, size_t offset)
{
    return (struct place){file, PLACE_OFFSET, offset};
}

static inline struct place at_line(const char *file, size_t line)
{
    return (struct place){file, PLACE_LINE, line};
}

enum severity { SEVERITY_NOTE, SEVERITY_WARNING };

/* Something that the user should know, but that does not stop the job. */
struct finding {
    enum severity severity;
    const char *check;
    struct place place;
    const char *message;
};

/* Zero is a fresh context. */
struct context {
    struct arena arena;
    const char *error; /* with its place in front */
    struct finding *findings;
    size_t finding_count;
};

/* Only the first error is kept, as the rest follow from it. */
void set_error(struct context *context, struct place place, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* For `return FAIL(...)`. */
#define FAIL(...) (set_error(__VA_ARGS__), false)

void add_finding(struct context *context, enum severity severity, const char *check,
                 struct place place, const char *format, ...) PRINTF_LIKE(5, 6);

/* FILE, FILE:0xOFFSET or FILE:LINE, then ": ". Empty for the command line. */
const char *place_prefix(struct arena *arena, struct place place);

#endif
