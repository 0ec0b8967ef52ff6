/* The built-in algorithms, as `list` shows them. */
#ifndef HARNESS_PRESENT_REPORT_CATALOGUE_H
#define HARNESS_PRESENT_REPORT_CATALOGUE_H

#include "harness/present/report/sheet.h"
#include "impl/api/engine.h"

void tabulate_algorithm(struct sheet *sheet, const struct algorithm_info *info);

/* A paragraph, since a row is too wide for a terminal. `explained` gives each option a line. */
void catalogue_describe(GString *out, const struct algorithm_info *info, bool explained);

/* A row for each problem: its data, its own options, and the built-in algorithms for it. */
void tabulate_problems(struct sheet *sheet);

#endif
