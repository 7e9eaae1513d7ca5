/* Names and messages hold whatever bytes a file does. These keep them text, wherever they go. */
#ifndef REPORT_ESCAPE_H
#define REPORT_ESCAPE_H

#include <stdio.h>

/* For a terminal or a log: control characters and bytes that are not UTF-8 are shown as ?. */
void print_clean(FILE *out, const char *text);

/* With its quotes. */
void print_json_string(FILE *out, const char *text);

/* For XML and HTML, inside an element or a quoted attribute. */
void print_markup(FILE *out, const char *text);

#endif
