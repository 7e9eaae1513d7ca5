/* Names that people type: matched without regard to letter case, and with _ the same as -. */
#ifndef BASE_KEYWORD_H
#define BASE_KEYWORD_H

#include <stdbool.h>

#include "base/arena.h"

bool keyword_equals(const char *a, const char *b);

/* The lists end with NULL. -1 if the word is not there. */
int keyword_index(const char *const *keywords, const char *word);

/* "a, b or c" */
const char *keyword_choices(struct arena *arena, const char *const *keywords);

/* Start from zero with the typed word, and offer each known name in turn. */
struct nearest_keyword {
    const char *typed;
    const char *name;
    double likeness;
};

void keyword_offer(struct nearest_keyword *nearest, const char *name);

#endif
