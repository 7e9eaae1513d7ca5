/* Numbers as people type them. Each function reads a whole string, or fails. */
#ifndef BASE_NUMBER_H
#define BASE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

/* Decimal, or hexadecimal after 0x. A leading zero does not mean octal. */
bool parse_integer(const char *text, int64_t low, int64_t high, int64_t *value);

bool has_hex_prefix(const char *text);

/* A finite decimal number. */
bool parse_real(const char *text, double *value);

/* WIDTHxHEIGHT. */
bool parse_size(const char *text, unsigned *width, unsigned *height);

enum { DECIMAL_ROOM = 40 };

/* The shortest decimal for value / unit that quantize() turns back into the value. */
const char *format_decimal(char text[DECIMAL_ROOM], int64_t value, double unit,
                           int64_t (*quantize)(double real, double unit));

int64_t quantize_to_nearest(double real, double unit);

/* As libnds does it: single precision, rounded towards zero. */
int64_t quantize_as_libnds(double real, double unit);

#endif
