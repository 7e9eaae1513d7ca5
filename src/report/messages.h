/* Errors and findings on standard error, one line each. */
#ifndef REPORT_MESSAGES_H
#define REPORT_MESSAGES_H

#include <stdio.h>

#include "base/context.h"

/* Names come from files, so control characters are shown as ?. */
void print_clean(FILE *out, const char *text);

void print_error(const char *message);
void print_findings(struct context *context, enum severity least);

#endif
