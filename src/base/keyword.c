#include "base/keyword.h"

#include "c-ctype.h"
#include "fstrcmp.h"

enum { COMPARED_LENGTH = 64 };

static char fold(char character)
{
    return (char)(character == '_' ? '-' : c_tolower(character));
}

bool keyword_equals(const char *a, const char *b)
{
    for (; *a && fold(*a) == fold(*b); b++)
        a++;
    return *a == *b;
}

int keyword_index(const char *const *keywords, const char *word)
{
    for (int i = 0; keywords[i]; i++)
        if (keyword_equals(keywords[i], word))
            return i;
    return -1;
}

const char *keyword_choices(struct arena *arena, const char *const *keywords)
{
    const char *text = keywords[0];
    for (int i = 1; keywords[i]; i++)
        text = arena_printf(arena, "%s%s%s", text, keywords[i + 1] ? ", " : " or ", keywords[i]);
    return text;
}

static const char *folded(char copy[COMPARED_LENGTH], const char *word)
{
    int length = 0;
    for (; word[length] && length < COMPARED_LENGTH - 1; length++)
        copy[length] = fold(word[length]);
    copy[length] = '\0';
    return copy;
}

void keyword_offer(struct nearest_keyword *nearest, const char *name)
{
    char a[COMPARED_LENGTH];
    char b[COMPARED_LENGTH];
    double likeness = fstrcmp(folded(a, nearest->typed), folded(b, name));
    if (!nearest->name || likeness > nearest->likeness) {
        nearest->name = name;
        nearest->likeness = likeness;
    }
}
