/* The HTML report around its cards: one page that needs no other file. */
#ifndef REPORT_HTML_PAGE_H
#define REPORT_HTML_PAGE_H

#include "report/summary.h"

void html_print_head(FILE *out, const struct totals *totals);
void html_print_tail(FILE *out);

#endif
