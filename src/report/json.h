/* Statistics for programs: one JSON object on one line. Keys may be added, never changed. */
#ifndef REPORT_JSON_H
#define REPORT_JSON_H

#include "report/statistics.h"

void print_frame_json(FILE *out, const struct frame_report *report);

#endif
