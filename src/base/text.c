#include "base/text.h"

#include <errno.h>
#include <string.h>
#include <uniconv.h>
#include <unistr.h>

#include "c-ctype.h"
#include "xalloc.h"

struct encoding {
    const char *name;
    const char *mark;
    size_t unit;        /* bytes in each code unit, and in the mark */
    size_t ascii_index; /* which of them holds an ASCII character */
};

static const struct encoding wide_encodings[] = {
    {"UTF-32LE", "\xFF\xFE\0\0", 4, 0},
    {"UTF-32BE", "\0\0\xFE\xFF", 4, 3},
    {"UTF-16LE", "\xFF\xFE", 2, 0},
    {"UTF-16BE", "\xFE\xFF", 2, 1},
};

/* Keys, commands and comments all begin with an ASCII character, which shows the encoding. */
static bool starts_as(struct bytes bytes, const struct encoding *encoding)
{
    if (bytes.size < encoding->unit)
        return false;
    if (memcmp(bytes.data, encoding->mark, encoding->unit) == 0)
        return true;
    for (size_t i = 0; i < encoding->unit; i++)
        if ((bytes.data[i] != 0) != (i == encoding->ascii_index))
            return false;
    return true;
}

static const char *encoding_of(struct bytes bytes)
{
    for (size_t i = 0; i < sizeof wide_encodings / sizeof *wide_encodings; i++)
        if (starts_as(bytes, &wide_encodings[i]))
            return wide_encodings[i].name;
    return u8_check(bytes.data, bytes.size) ? "CP1252" : NULL;
}

/* What word processors and web pages put in place of plain characters; -1 drops one. */
static int32_t plain_form(ucs4_t character)
{
    switch (character) {
    case 0x001A: /* DOS end of file */
    case 0x200B: /* zero-width space */
    case 0xFEFF: /* byte-order mark */
        return -1;
    case 0x00A0: /* no-break spaces */
    case 0x202F:
    case '\f':
        return ' ';
    case 0x201C: /* curly quotes */
    case 0x201D:
        return '"';
    case 0x2212: /* minus sign */
        return '-';
    default:
        return (int32_t)character;
    }
}

static bool clean(struct context *context, const char *name, uint8_t *text, size_t size)
{
    size_t line = 1;
    uint8_t *out = text;
    for (size_t at = 0; at < size;) {
        ucs4_t character;
        int length = u8_mbtouc(&character, text + at, size - at);
        at += (size_t)length;
        int32_t plain = plain_form(character);
        if (plain == '\r')
            plain = text[at] == '\n' ? -1 : '\n';
        if (plain >= 0 && plain < ' ' && plain != '\n' && plain != '\t')
            return FAIL(context, at_line(name, line),
                        "control character 0x%02X where text was expected; save the file as "
                        "plain text",
                        (unsigned)plain);
        line += plain == '\n';
        if (plain >= 0)
            out += u8_uctomb(out, (ucs4_t)plain, length);
    }
    *out = '\0';
    return true;
}

bool text_decode(struct context *context, const struct file *file, struct text_lines *lines)
{
    const char *source = (const char *)file->bytes.data;
    size_t size = file->bytes.size;
    const char *encoding = encoding_of(file->bytes);
    char *text;
    if (encoding) {
        uint8_t *converted = u8_conv_from_encoding(encoding, iconveh_question_mark, source,
                                                   file->bytes.size, NULL, NULL, &size);
        if (!converted && errno == ENOMEM)
            xalloc_die();
        if (!converted)
            return FAIL(context, in_file(file->name), "not valid %s text; save the file as UTF-8",
                        encoding);
        text = arena_adopt(&context->arena, converted, size);
    } else {
        text = arena_strndup(&context->arena, source, size);
    }
    *lines = (struct text_lines){text, 0};
    return clean(context, file->name, (uint8_t *)text, size);
}

char *text_trim(char *text)
{
    while (c_isspace(*text))
        text++;
    char *end = text + strlen(text);
    while (end > text && c_isspace(end[-1]))
        *--end = '\0';
    return text;
}

char *text_next_line(struct text_lines *lines)
{
    char *line = lines->rest;
    if (!*line)
        return NULL;
    lines->rest += strcspn(line, "\n");
    if (*lines->rest)
        *lines->rest++ = '\0';
    lines->number++;
    return text_trim(line);
}
