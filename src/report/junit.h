/* JUnit XML: one test suite, with a test case for each input. */
#ifndef REPORT_JUNIT_H
#define REPORT_JUNIT_H

#include "report/input_report.h"

void junit_print_head(FILE *out, const size_t cases[VERDICT_COUNT], int64_t microseconds);
void junit_print_case(FILE *out, const struct input_report *report);
void junit_print_tail(FILE *out);

#endif
