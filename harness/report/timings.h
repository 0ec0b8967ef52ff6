/* What `bench` found, as a table. */
#ifndef HARNESS_REPORT_TIMINGS_H
#define HARNESS_REPORT_TIMINGS_H

#include "harness/bench/bench.h"
#include "harness/report/sheet.h"

void tabulate_timings(struct sheet *sheet, const struct bench *bench, enum format format);

#endif
