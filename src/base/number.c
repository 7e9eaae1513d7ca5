#include "base/number.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "c-ctype.h"

/* Far beyond any field, yet safe to scale and convert. */
static const double real_limit = 1e12;

static const char *after_sign(const char *text)
{
    return text + (*text == '-' || *text == '+');
}

bool has_hex_prefix(const char *text)
{
    return text[0] == '0' && c_tolower(text[1]) == 'x';
}

bool parse_integer(const char *text, int64_t low, int64_t high, int64_t *value)
{
    const char *digits = after_sign(text);
    char *end;
    errno = 0;
    *value = strtoll(text, &end, has_hex_prefix(digits) ? 16 : 10);
    return c_isdigit(*digits) && !*end && errno == 0 && *value >= low && *value <= high;
}

bool parse_real(const char *text, double *value)
{
    char *end;
    *value = strtod(text, &end);
    return end != text && !*end && !text[strspn(text, "0123456789+-.eE")] && *value > -real_limit &&
           *value < real_limit;
}

bool parse_size(const char *text, unsigned *width, unsigned *height)
{
    unsigned *sides[] = {width, height};
    for (int i = 0; i < 2; i++) {
        char *end;
        unsigned long side = strtoul(text, &end, 10);
        if (!c_isdigit(*text) || side > UINT16_MAX)
            return false;
        *sides[i] = (unsigned)side;
        text = end + strspn(end, " \t");
        if (i == 0 && c_tolower(*text++) != 'x')
            return false;
        text += strspn(text, " \t");
    }
    return !*text;
}

int64_t quantize_to_nearest(double real, double unit)
{
    /* In one expression, Clang would fuse the two roundings on processors that can. */
    double scaled = real * unit;
    return (int64_t)(scaled + (real < 0 ? -0.5 : 0.5));
}

int64_t quantize_as_libnds(double real, double unit)
{
    return (int64_t)((double)(float)real * unit);
}

const char *format_decimal(char text[DECIMAL_ROOM], int64_t value, double unit,
                           int64_t (*quantize)(double real, double unit))
{
    /* Rounding towards zero needs a decimal from just beyond the value, so aim there too. */
    const double aims[] = {(double)value, (double)value + (value < 0 ? -0.5 : 0.5)};
    for (int digits = 0; digits <= 12; digits++) {
        for (int i = 0; i < 2; i++) {
            snprintf(text, DECIMAL_ROOM, "%.*f", digits, aims[i] / unit);
            if (quantize(strtod(text, NULL), unit) == value)
                return text;
        }
    }
    return text;
}
